package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Tracks;

/**
 * The request that the inner mesher gets. Edge i of its domain is link i of the polygons. Edge
 * names change at every vertex that must be a node, which makes any mesher put one there.
 */
final class DeformedRegion {
  private final Deformation deformation;
  private final Polygons polygons;
  private final Tracks tracks;
  private final List<List<EdgeUse>> usesOfTrack = new ArrayList<>();
  private final Map<EdgeUse, List<EdgeUse>> images = new HashMap<>();

  DeformedRegion(Deformation deformation) {
    this.deformation = deformation;
    polygons = deformation.polygons();
    tracks = polygons.tracks();
    tracks.all().forEach(track -> usesOfTrack.add(new ArrayList<>()));
    for (int link = 0; link < polygons.links().size(); link++) {
      usesOfTrack.get(polygons.links().get(link).track()).add(new EdgeUse(link, true));
    }
    for (int track = 0; track < tracks.count(); track++) {
      List<EdgeUse> backwards = new ArrayList<>(usesOfTrack.get(track));
      backwards.replaceAll(EdgeUse::reversed);
      Collections.reverse(backwards);
      // The first edge of a track stands for all of it.
      EdgeUse first = tracks.run(track).uses().get(0);
      images.put(first, usesOfTrack.get(track));
      images.put(first.reversed(), backwards);
    }
  }

  /** The image of a request that has no cuts, with these sizes. */
  MeshRequest request(MeshRequest original, SizeField size) {
    Map<Integer, double[]> fixed = new HashMap<>();
    IntStream.range(0, polygons.links().size())
        .filter(polygons::isFrozen)
        .forEach(link -> fixed.put(link, new double[] {0, 1}));
    List<Vec2> pinned = new ArrayList<>(original.pinned().stream().map(this::vertexNear).toList());
    for (int track = 0; track < tracks.count(); track++) {
      double[] pins = polygons.pins().on(track);
      // One name all round a loop cannot mark its only pin.
      if (pins.length == 1) {
        pinned.add(vertexNear(tracks.track(track).point(pins[0])));
      }
    }
    return new MeshRequest(domain(), size, original.settings(), fixed, pinned, List.of());
  }

  private Vec2 vertexNear(Vec2 point) {
    return deformation.point(polygons.vertexNear(point));
  }

  private Domain domain() {
    BitSet aligned = new BitSet();
    for (Labels labels : deformation.loops()) {
      IntStream.range(0, labels.rim().size()).map(labels.rim()::vertex).forEach(aligned::set);
    }
    List<Edge> edges = new ArrayList<>();
    int stretch = 0;
    for (Link link : polygons.links()) {
      stretch += polygons.isPinned(link.from()) ? 1 : 0;
      boolean straight = polygons.isBoundary(link) && aligned.get(link.from());
      edges.add(
          new Edge(curve(link, straight), link.from(), link.to(), List.of("stretch " + stretch)));
    }
    return new Domain(
        IntStream.range(0, polygons.points().size()).mapToObj(deformation::point).toList(),
        edges,
        tracks.domain().faces().stream().map(this::face).toList());
  }

  /** A link that was carried along keeps its bulge, so that a round hole gains no corners. */
  private Curve curve(Link link, boolean straight) {
    Vec2 from = deformation.point(link.from());
    Vec2 to = deformation.point(link.to());
    Vec2 middle = polygons.exact(link, 0.5);
    double half =
        middle
            .minus(polygons.points().get(link.from()))
            .angleTo(polygons.points().get(link.to()).minus(middle));
    return straight || Math.abs(half) < 0.02 || Math.abs(half) > 0.6
        ? new Line(from, to)
        : Arc.between(from, to, 2 * half);
  }

  private Face face(Face face) {
    List<Integer> embedded =
        face.embeddedEdges().stream()
            .flatMap(edge -> image(new EdgeUse(edge, true)))
            .map(EdgeUse::edge)
            .toList();
    return new Face(
        face.names(),
        face.loops().stream().map(loop -> loop.stream().flatMap(this::image).toList()).toList(),
        embedded,
        face.embeddedVertices().stream()
            .map(vertex -> polygons.vertexNear(tracks.domain().vertices().get(vertex)))
            .toList());
  }

  private Stream<EdgeUse> image(EdgeUse use) {
    return images.getOrDefault(use, List.of()).stream();
  }
}
