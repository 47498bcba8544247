package org.quadrille.quadmesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;

/** Turns the user's cuts into embedded edges, which every mesher follows. */
final class CutEmbedding {
  private final List<Vec2> vertices;
  private final List<Edge> edges;
  private final List<Face> faces;
  private final Set<Integer> frozen;

  private CutEmbedding(MeshRequest request) {
    vertices = new ArrayList<>(request.domain().vertices());
    edges = new ArrayList<>(request.domain().edges());
    faces = new ArrayList<>(request.domain().faces());
    frozen = request.fixedNodes().keySet();
  }

  /** The request without cuts. The domain's edges keep their indices. */
  static MeshRequest apply(MeshRequest request) {
    CutEmbedding embedding = new CutEmbedding(request);
    request.cuts().forEach(embedding::add);
    return new MeshRequest(
        embedding.domain(),
        request.size(),
        request.settings(),
        request.fixedNodes(),
        request.pinned(),
        List.of());
  }

  private Domain domain() {
    return new Domain(vertices, edges, faces);
  }

  private void add(Line cut) {
    Tracks before = new Tracks(domain());
    Vec2 start = vertices.get(vertexNear(cut.start()));
    Vec2 end = vertices.get(vertexNear(cut.end()));
    Map<Double, Vec2> stops = new TreeMap<>(Map.of(0.0, start, 1.0, end));
    SegmentIndex index = before.index();
    index.near(
        start,
        end,
        0,
        segment -> {
          Vec2 along = index.end(segment).minus(index.start(segment));
          double across = end.minus(start).cross(along);
          if (across != 0 && Segments.meet(start, end, index.start(segment), index.end(segment))) {
            double t = index.start(segment).minus(start).cross(along) / across;
            stops.put(t, start.towards(end, t));
          }
        });
    int from = -1;
    for (Vec2 stop : stops.values()) {
      int to = vertexNear(stop);
      if (from >= 0 && from != to) {
        embed(from, to, before);
      }
      from = to;
    }
  }

  /** Adds the piece of a cut between two vertices, if it runs through a face. */
  private void embed(int from, int to, Tracks before) {
    Line line = new Line(vertices.get(from), vertices.get(to));
    int number = before.faceAt(line.point(0.5));
    if (number >= 0
        && before.index().nearest(line.point(0.5), 10 * before.tolerances().gap(), segment -> true)
            < 0) {
      Face face = faces.get(number);
      List<Integer> embedded = new ArrayList<>(face.embeddedEdges());
      embedded.add(edges.size());
      edges.add(new Edge(line, from, to, List.of()));
      faces.set(number, new Face(face.names(), face.loops(), embedded, face.embeddedVertices()));
    }
  }

  /** The vertex at the nearest point of the outline, made by splitting an edge if need be. */
  private int vertexNear(Vec2 point) {
    Tracks tracks = new Tracks(domain());
    Tracks.Place place = tracks.nearest(point);
    Track track = tracks.track(place.track());
    int piece = track.pieceAt(place.s());
    EdgeUse use = tracks.use(place.track(), piece);
    double t = track.parameter(track.point(place.s()), piece);
    Edge edge = edges.get(use.edge());
    Vec2 foot = edge.curve().point(use.forward() ? t : 1 - t);
    for (int vertex : new int[] {edge.from(), edge.to()}) {
      if (foot.distance(vertices.get(vertex)) < 10 * tracks.tolerances().gap()) {
        return vertex;
      }
    }
    if (frozen.contains(use.edge())) {
      throw new InputException(
          "a cut meets an edge with fixed nodes at " + foot + "; move the cut or free the edge",
          foot);
    }
    split(use.edge(), use.forward() ? t : 1 - t);
    return vertices.size() - 1;
  }

  private void split(int number, double t) {
    Edge edge = edges.get(number);
    int added = edges.size();
    edges.set(
        number, new Edge(edge.curve().part(0, t), edge.from(), vertices.size(), edge.names()));
    edges.add(new Edge(edge.curve().part(t, 1), vertices.size(), edge.to(), edge.names()));
    vertices.add(edge.curve().point(t));
    faces.replaceAll(
        face -> {
          List<List<EdgeUse>> loops = new ArrayList<>();
          for (List<EdgeUse> loop : face.loops()) {
            List<EdgeUse> uses = new ArrayList<>();
            for (EdgeUse use : loop) {
              uses.add(use);
              if (use.edge() == number) {
                uses.add(uses.size() - (use.forward() ? 0 : 1), new EdgeUse(added, use.forward()));
              }
            }
            loops.add(uses);
          }
          List<Integer> embedded = new ArrayList<>(face.embeddedEdges());
          if (embedded.contains(number)) {
            embedded.add(added);
          }
          return new Face(face.names(), loops, embedded, face.embeddedVertices());
        });
  }
}
