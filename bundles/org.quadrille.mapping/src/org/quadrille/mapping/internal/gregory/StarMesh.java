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
  QuadMesh refined(QuadMesh smoothed, Star finer) {
    List<Measure> measures = new ArrayList<>();
    for (int k = 0; k < sides.size(); k++) {
      Side side = sides.get(k).side();
      double[] samples = side.samples();
      double[] slid =
          Arrays.stream(grid.side(k))
              .mapToDouble(node -> Nearest.parameter(side::point, samples, smoothed.point(node)))
              .sorted()
              .toArray();
      // Each block's half of the side keeps to itself, whatever rounding did to their ratio.
      Measure halves =
          new Measure(
              new double[] {0, grid.star().firstHalf(k), slid.length - 1},
              new double[] {0, finer.firstHalf(k), finer.cellsOn(k)});
      measures.add(
          new Measure(
              slid, IntStream.range(0, slid.length).mapToDouble(halves::amountAt).toArray()));
    }
    StarMesh fine = new StarMesh(finer, sides, measures);
    return fine.withInside(fine.grid.interpolated(grid, smoothed.coordinates()));
  }
}
