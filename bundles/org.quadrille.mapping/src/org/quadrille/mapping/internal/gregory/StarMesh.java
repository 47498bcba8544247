package org.quadrille.mapping.internal.gregory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mapping.internal.sides.Measure;
import org.quadrille.mapping.internal.sides.Nearest;
import org.quadrille.mapping.internal.sides.Side;
import org.quadrille.mapping.internal.sides.SideNodes;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;

/** A {@link StarGrid} whose boundary nodes have their places on a region's sides. */
final class StarMesh {
  /** A boundary node's move fades over this many times its length. */
  private static final double REACH = 5;

  private final StarGrid grid;
  private final List<SideNodes> sides;
  private final List<double[]> parameters = new ArrayList<>();

  StarMesh(Star star, List<SideNodes> sides, List<Measure> measures) {
    this.sides = sides;
    for (int k = 0; k < sides.size(); k++) {
      parameters.add(sides.get(k).place(star.cellsOn(k), measures.get(k)));
    }
    grid = new StarGrid(star);
  }

  QuadMesh inPolygon() {
    return grid.mesh(grid.inPolygon());
  }

  /** The algebraic grid. Each side is parametrised so that equal steps lead from node to node. */
  double[] algebraic() {
    List<DoubleFunction<Vec2>> curves = new ArrayList<>();
    for (int k = 0; k < sides.size(); k++) {
      Side side = sides.get(k).side();
      Measure steps = Measure.ofNodes(parameters.get(k));
      curves.add(t -> side.point(steps.parameterAt(t * steps.total())));
    }
    GregoryPatch patch = new GregoryPatch(curves);
    QuadMesh polygon = inPolygon();
    Topology topology = new Topology(polygon);
    double[] xy = new double[2 * polygon.nodeCount()];
    for (int node = 0; node < polygon.nodeCount(); node++) {
      if (!topology.isBoundary(node)) {
        Grids.put(xy, node, patch.point(polygon.point(node)));
      }
    }
    return withInside(xy).coordinates();
  }

  /** The mesh with these inner nodes. */
  QuadMesh withInside(double[] inside) {
    double[] xy = inside.clone();
    for (int k = 0; k < sides.size(); k++) {
      int[] nodes = grid.side(k);
      for (int i = 0; i < nodes.length; i++) {
        Grids.put(xy, nodes[i], sides.get(k).side().point(parameters.get(k)[i]));
      }
    }
    return grid.mesh(xy);
  }

  /**
   * A finer grid that follows this one after smoothing, also where that slid the boundary nodes.
   */
  StarMesh refined(QuadMesh smoothed, Star finer) {
    List<Measure> measures = new ArrayList<>();
    for (int k = 0; k < sides.size(); k++) {
      Side side = sides.get(k).side();
      double[] samples = side.samples();
      double[] slid =
          Arrays.stream(grid.side(k))
              .mapToDouble(node -> Nearest.parameter(side::point, samples, smoothed.point(node)))
              .sorted()
              .toArray();
      slid[0] = 0;
      slid[slid.length - 1] = 1;
      // Each block's half of the side keeps to itself, whatever rounding did to their ratio.
      Measure halves =
          new Measure(
              new double[] {0, grid.star().firstHalf(k), slid.length - 1},
              new double[] {0, finer.firstHalf(k), finer.cellsOn(k)});
      measures.add(
          new Measure(
              slid, IntStream.range(0, slid.length).mapToDouble(halves::amountAt).toArray()));
    }
    return new StarMesh(finer, sides, measures);
  }

  /** This grid, with its inner nodes interpolated in the smoothed mesh of a coarser one. */
  QuadMesh following(StarMesh coarser, QuadMesh smoothed) {
    double[] plain = grid.interpolated(coarser.grid, smoothed.coordinates());
    QuadMesh mesh = withInside(plain);
    Topology topology = new Topology(mesh);
    for (int side = 0; side < 4 * mesh.cellCount(); side++) {
      if (topology.opposite(side) < 0) {
        carryInward(mesh, plain, topology, side);
      }
    }
    return mesh;
  }

  /**
   * A boundary node that moves from its chord onto the curve would pass the thin cells behind it.
   */
  private static void carryInward(QuadMesh mesh, double[] plain, Topology topology, int side) {
    Vec2 start = Grids.get(plain, topology.from(side));
    Vec2 shift = mesh.point(topology.from(side)).minus(start);
    int inward = topology.opposite(Topology.previous(side));
    while (inward >= 0
        && !topology.isBoundary(topology.to(inward))
        && topology.valence(topology.to(inward)) == 4) {
      int node = topology.to(inward);
      double share = 1 - Grids.get(plain, node).distance(start) / (REACH * shift.length());
      if (!(share > 0)) {
        return;
      }
      Grids.put(mesh.coordinates(), node, mesh.point(node).plus(shift.times(share)));
      inward = Topology.next(topology.opposite(Topology.next(inward)));
    }
  }
}
