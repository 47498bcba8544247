package org.quadrille.pipeline.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mapping.internal.curved.CellCertificates;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.progress.Progress;

/**
 * The mesh of one chart, carried onto its surface.
 *
 * @param sidesOnEdge for each edge of the chart's domain, the mesh's sides along it in order
 */
record Lifted(QuadMesh mesh, List<int[]> sidesOnEdge) {
  /** Nodes on the outline go to the trimming curves, and the rest through the chart. */
  static Lifted of(
      QuadMesh flat, Chart chart, Domain domain, IntFunction<Rim> rimOfEdge, Progress progress) {
    Tracks tracks = new Tracks(domain);
    Topology topology = new Topology(flat);
    BitSet onOutline = new BitSet();
    List<NavigableMap<Double, Integer>> along = new ArrayList<>();
    domain.edges().forEach(edge -> along.add(new TreeMap<>()));
    for (int side = 0; side < 4 * flat.cellCount(); side++) {
      if (topology.opposite(side) < 0) {
        for (int step = 0; step < flat.order(); step++) {
          onOutline.set(flat.sideNode(side, step));
        }
      }
    }
    Binding binding = new Binding(new QuadMesh(2, flat.coordinates(), flat.corners()), tracks);
    for (Link link : binding.links()) {
      Binding.Foot foot = foot(tracks, binding.curvePoint(link, 0.5));
      along.get(foot.edge()).put(foot.t(), binding.side(link));
    }
    double[] xyz = new double[3 * flat.nodeCount()];
    for (int node = 0; node < flat.nodeCount(); node++) {
      progress.checkCancelled();
      Binding.Foot foot = onOutline.get(node) ? foot(tracks, flat.point(node)) : null;
      Vec3 point =
          foot == null
              ? chart.lift(flat.point(node))
              : rimOfEdge.apply(foot.edge()).space().apply(foot.t());
      xyz[3 * node] = point.x();
      xyz[3 * node + 1] = point.y();
      xyz[3 * node + 2] = point.z();
    }
    return new Lifted(
        flat.withCoordinates(3, xyz),
        along.stream()
            .map(sides -> sides.values().stream().mapToInt(side -> side).toArray())
            .toList());
  }

  private static Binding.Foot foot(Tracks tracks, Vec2 point) {
    int segment = tracks.index().nearest(point, Double.POSITIVE_INFINITY, any -> true);
    int track = tracks.trackOf(segment);
    EdgeUse use = tracks.use(track, tracks.pieceOf(segment));
    double t = tracks.track(track).parameter(point, tracks.pieceOf(segment));
    return new Binding.Foot(use.edge(), use.forward() ? t : 1 - t);
  }

  Vec3 point(int node) {
    return new Vec3(mesh.x(node), mesh.y(node), mesh.z(node));
  }

  /** Whether every cell is valid on the surface, and proven so if it is curved. */
  boolean isValid() {
    return Quality.of(mesh).inverted() == 0
        && (mesh.order() == 1 || CellCertificates.of(mesh).allRegular());
  }
}
