package org.quadrille.mapping.internal.gregory;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.ConjugateGradient;
import org.quadrille.progress.Progress;

/**
 * The optimisation of Wang and Tang (2004), sections 4.3 and 4.4. The grid of the regular polygon
 * is deformed toward the region in strides that overturn at most a fifth of the cells, and
 * optimised after each. All work is in the polygon's frame, into which the region is moved, turned
 * and scaled.
 */
final class Progression {
  /** The paper's τ. */
  private static final double TOLERATED = 0.2;

  private static final int MAX_STRIDES = 24;
  private static final double SHORTEST_STRIDE = 1e-3;
  private static final int ITERATIONS = 150;

  private final OverlapEnergy energy;
  private final double[] polygon;
  private final Affine toRegion;
  private final double[] algebraic;
  private final int cells;
  private int optimisations;
  private int iterations;

  /** Takes the same grid in the polygon and as the Gregory patch maps it. */
  Progression(QuadMesh inPolygon, double[] mapped) {
    energy = new OverlapEnergy(inPolygon);
    polygon = inPolygon.coordinates();
    cells = inPolygon.cellCount();
    toRegion = alignment(inPolygon, mapped);
    algebraic = transformed(mapped, toRegion.inverse());
  }

  /** The optimised grid, reached in strides or at once. Some cells may still be invalid. */
  double[] run(boolean progressive, Progress progress) {
    double[] target = algebraic.clone();
    double lambda = 0;
    while (lambda < 1) {
      double stride = 1 - lambda;
      while (progressive
          && optimisations < MAX_STRIDES
          && stride > SHORTEST_STRIDE
          && energy.overlapping(blend(target, lambda + stride)) > TOLERATED * cells) {
        stride /= 2;
      }
      lambda = stride == 1 - lambda ? 1 : lambda + stride;
      double[] grid = blend(target, lambda);
      energy.startAt(grid);
      iterations += ConjugateGradient.minimise(energy, grid, ITERATIONS, 1e-7, progress);
      optimisations++;
      for (int k = 0; k < grid.length; k++) {
        // Equation 17: from now on each node heads through its optimised place.
        target[k] = polygon[k] + (grid[k] - polygon[k]) / lambda;
      }
    }
    return transformed(target, toRegion);
  }

  /** What the optimisation did, for the report. */
  Map<String, Object> facts(double[] optimised) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("cells", cells);
    facts.put("overlappingBefore", energy.overlapping(algebraic));
    facts.put("overlappingAfter", energy.overlapping(optimised));
    facts.put("optimisations", optimisations);
    facts.put("iterations", iterations);
    return facts;
  }

  private double[] blend(double[] target, double lambda) {
    double[] grid = new double[target.length];
    Arrays.setAll(grid, k -> polygon[k] + lambda * (target[k] - polygon[k]));
    return grid;
  }

  /** The similarity that best lays the polygon's boundary nodes on the region's. */
  private static Affine alignment(QuadMesh inPolygon, double[] mapped) {
    int[] rim =
        IntStream.range(0, inPolygon.nodeCount())
            .filter(new Topology(inPolygon)::isBoundary)
            .toArray();
    Vec2 centre = Vec2.ZERO;
    for (int i = 0; i < rim.length; i++) {
      centre = centre.towards(Grids.get(mapped, rim[i]), 1.0 / (i + 1));
    }
    Vec2 turn = Vec2.ZERO;
    double spread = 0;
    for (int node : rim) {
      Vec2 offset = Grids.get(mapped, node).minus(centre);
      turn =
          turn.plus(
              new Vec2(inPolygon.point(node).dot(offset), inPolygon.point(node).cross(offset)));
      spread += offset.dot(offset) / rim.length;
    }
    double scale = Math.sqrt(spread);
    return Affine.rotation(turn.angle())
        .then(Affine.scaling(scale, scale))
        .then(Affine.translation(centre));
  }

  private static double[] transformed(double[] xy, Affine map) {
    return Grids.coordinates(
        IntStream.range(0, xy.length / 2).mapToObj(k -> map.apply(Grids.get(xy, k))).toList());
  }
}
