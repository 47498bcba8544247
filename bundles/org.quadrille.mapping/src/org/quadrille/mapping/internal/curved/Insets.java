package org.quadrille.mapping.internal.curved;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.QuadMesh;

/**
 * Splits cells in five, a small one in a frame of four, which puts two cells at each corner. No
 * curved cell can fill a corner of 180°, such as a node of a smooth curve that has only one cell.
 */
final class Insets {
  private Insets() {}

  /** The mesh with these cells split. Nodes keep their numbers, and groups follow. */
  static QuadMesh split(QuadMesh mesh, int[] cells) {
    int[] corners = Arrays.copyOf(mesh.corners(), 4 * (mesh.cellCount() + 4 * cells.length));
    double[] xy = Arrays.copyOf(mesh.coordinates(), 2 * (mesh.nodeCount() + 4 * cells.length));
    for (int i = 0; i < cells.length; i++) {
      int cell = cells[i];
      int inner = mesh.nodeCount() + 4 * i;
      IntFunction<Vec2> corner = k -> mesh.point(mesh.corner(cell, k));
      Vec2 centre =
          corner
              .apply(0)
              .towards(corner.apply(2), 0.5)
              .towards(corner.apply(1).towards(corner.apply(3), 0.5), 0.5);
      for (int k = 0; k < 4; k++) {
        Grids.put(xy, inner + k, corner.apply(k).towards(centre, 0.5));
        corners[4 * cell + k] = inner + k;
        int[] frame = {
          mesh.corner(cell, k), mesh.corner(cell, k + 1), inner + (k + 1) % 4, inner + k
        };
        System.arraycopy(frame, 0, corners, 4 * (mesh.cellCount() + 4 * i + k), 4);
      }
    }
    IntUnaryOperator firstOfFrame = cell -> mesh.cellCount() + 4 * Arrays.binarySearch(cells, cell);
    IntPredicate whole = cell -> Arrays.binarySearch(cells, cell) < 0;
    return new QuadMesh(2, xy, corners)
        .withGroups(
            mapped(
                mesh.faceGroups(),
                cell ->
                    IntStream.concat(
                        IntStream.of(cell),
                        IntStream.range(0, whole.test(cell) ? 0 : 4)
                            .map(k -> firstOfFrame.applyAsInt(cell) + k))),
            mapped(
                mesh.edgeGroups(),
                side ->
                    IntStream.of(
                        whole.test(side / 4)
                            ? side
                            : 4 * (firstOfFrame.applyAsInt(side / 4) + side % 4))))
        .withPeriodicities(mesh.periodicities());
  }

  private static List<QuadMesh.Group> mapped(
      List<QuadMesh.Group> groups, IntFunction<IntStream> members) {
    return groups.stream()
        .map(
            group ->
                new QuadMesh.Group(
                    group.name(), Arrays.stream(group.members()).flatMap(members).toArray()))
        .toList();
  }
}
