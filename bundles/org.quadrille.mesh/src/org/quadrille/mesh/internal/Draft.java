package org.quadrille.mesh.internal;

import java.util.BitSet;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;

/**
 * A planar mesh being worked on. Nodes at the ends of links slide along their tracks; fixed nodes
 * do not move.
 */
public record Draft(double[] xy, int[] quads, List<Track> tracks, Link[] links, BitSet fixed) {
  /** The draft of a mesh that follows its tracks, with its boundary nodes moved onto them. */
  public static Draft of(QuadMesh mesh, Tracks tracks, MeshRequest request) {
    Binding binding = new Binding(mesh, tracks);
    if (!binding.faults().isEmpty()) {
      throw new MeshingException(binding.faults().get(0));
    }
    Draft draft =
        new Draft(
            mesh.coordinates().clone(),
            mesh.corners(),
            tracks.all(),
            binding.links().toArray(Link[]::new),
            new BitSet());
    binding
        .vertexNodes()
        .forEach(
            (vertex, node) -> {
              draft.fixed.set(node);
              draft.move(node, tracks.domain().vertices().get(vertex));
            });
    Pins pins = new Pins(tracks, request);

    for (Link link : draft.links) {
      Track track = tracks.track(link.track());
      double tolerance = tracks.tolerances().onCurve();
      double corner = track.sampleAt(track.nearestSample(link.start()));
      boolean onKink =
          track.between(link.start(), corner) < tolerance
              && Math.abs(track.turn(track.nearestSample(corner))) > Pins.CORNER;
      if (!draft.fixed.get(link.from())) {
        draft.move(link.from(), track.exact(link.start()));
        draft.fixed.set(
            link.from(),
            onKink
                || pins.frozenAt(link.track(), link.start()) >= 0
                || pins.isNear(link.track(), link.start(), tolerance));
      }
    }
    return draft;
  }

  public int nodeCount() {
    return xy.length / 2;
  }

  public int cellCount() {
    return quads.length / 4;
  }

  public Vec2 point(int node) {
    return new Vec2(xy[2 * node], xy[2 * node + 1]);
  }

  public void move(int node, Vec2 point) {
    xy[2 * node] = point.x();
    xy[2 * node + 1] = point.y();
  }

  public Vec2 centre(int cell) {
    return point(quads[4 * cell])
        .towards(point(quads[4 * cell + 2]), 0.5)
        .towards(point(quads[4 * cell + 1]).towards(point(quads[4 * cell + 3]), 0.5), 0.5);
  }

  public double area(int cell) {
    return point(quads[4 * cell + 2])
            .minus(point(quads[4 * cell]))
            .cross(point(quads[4 * cell + 3]).minus(point(quads[4 * cell + 1])))
        / 2;
  }

  public Topology topology() {
    return new Topology(nodeCount(), quads);
  }

  /** A draft with the same cells whose nodes move on their own. */
  public Draft copy() {
    return new Draft(xy.clone(), quads, tracks, links.clone(), (BitSet) fixed.clone());
  }

  /** Takes the node positions of a copy. */
  public void adopt(Draft copy) {
    System.arraycopy(copy.xy, 0, xy, 0, xy.length);
    System.arraycopy(copy.links, 0, links, 0, links.length);
    fixed.clear();
    fixed.or(copy.fixed);
  }

  /** The sine of the angle at the start of a side, negative if the corner is reflex. */
  public double sine(int side) {
    return Corners.sine(xy, quads, side);
  }

  public double scaledJacobian(int cell) {
    return Corners.leastSine(xy, quads, cell);
  }

  public double worst() {
    double least = 1;
    for (int side = 0; side < quads.length; side++) {
      least = Math.min(least, sine(side));
    }
    return least;
  }

  /** The nodes that lie on tracks. */
  public BitSet onTracks() {
    BitSet nodes = new BitSet();
    for (Link link : links) {
      nodes.set(link.from());
      nodes.set(link.to());
    }
    return nodes;
  }

  /** The area between the mesh's outline and the true one. */
  public double areaError() {
    double sum = 0;
    for (Link link : links) {
      sum += Math.abs(tracks.get(link.track()).bulge(link.start(), link.end()));
    }
    return sum;
  }

  /** The mesh, with the nodes of the links moved from the tracks' chords to the true curves. */
  public QuadMesh toMesh() {
    for (Link link : links) {
      Track track = tracks.get(link.track());
      if (track.isClosed() || link.start() > 0) {
        move(link.from(), track.exact(link.start()));
      }
    }
    return new QuadMesh(2, xy, quads);
  }
}
