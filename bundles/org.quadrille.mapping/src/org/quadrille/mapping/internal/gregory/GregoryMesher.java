package org.quadrille.mapping.internal.gregory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrille.mapping.internal.Candidacy;
import org.quadrille.mapping.internal.Finishing;
import org.quadrille.mapping.internal.sides.Corners;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mapping.internal.sides.Measure;
import org.quadrille.mapping.internal.sides.Outline;
import org.quadrille.mapping.internal.sides.Side;
import org.quadrille.mapping.internal.sides.SideNodes;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.Sizing;
import org.quadrille.progress.Progress;

/**
 * Meshes a region of three or more sides with one block for each corner: the Gregory grid and
 * optimisation of Wang and Tang (2004), then untangling and smoothing, because their energy lets
 * concave cells through. All this is done on a coarse grid, which is then doubled and smoothed
 * until it has its size.
 */
public final class GregoryMesher implements Mesher {
  private static final String ID = "gregory";

  /** The most cells in a block of the first grid. Nodes slide far more freely on a coarse one. */
  private static final int COARSE_BLOCK = 60;

  /** The same for a second attempt, since a coarse grid may miss a narrow passage. */
  private static final int FINE_BLOCK = 400;

  private static final Parameter PROGRESSIVE =
      new Parameter(
          "progressive",
          "Progressive",
          "Deform a regular polygon's grid into the region in strides, rather than optimise the"
              + " Gregory grid at once.",
          Parameter.Kind.FLAG,
          "true");

  @Override
  public List<Parameter> parameters() {
    return List.of(GridSize.PARAMETER, Corners.PARAMETER, PROGRESSIVE);
  }

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    Outline outline = new Outline(request.domain());
    List<Side> sides =
        outline.sides(
            Candidacy.applies(request)
                ? Candidacy.corners(outline, request, n -> n == 3 || n == 5 || n == 6)
                : Corners.any(outline, request.settings()));
    List<SideNodes> nodes = sides.stream().map(side -> new SideNodes(side, request)).toList();
    Optional<GridSize> grid = GridSize.of(request.settings(), sides.size());
    List<Measure> measures =
        sides.stream()
            .map(
                side ->
                    Measure.of(
                        side, grid.isPresent() ? SizeField.uniform(side.length()) : request.size()))
            .toList();
    Star star =
        grid.isPresent()
            ? new StarCounts(nodes).of(grid.get())
            : new StarCounts(nodes)
                .of(
                    measures.stream().mapToDouble(Measure::total).toArray(),
                    new Sizing(request.domain()).estimate(request.size()));

    return Finishing.withRetry(
        request,
        bends -> {
          List<Measure> spacing =
              IntStream.range(0, sides.size())
                  .mapToObj(
                      k -> bends ? measures.get(k).withTurning(sides.get(k)) : measures.get(k))
                  .toList();
          return mesh(
              request,
              levels(star, nodes, bends ? FINE_BLOCK : COARSE_BLOCK),
              nodes,
              spacing,
              progress);
        });
  }

  private static MeshResult mesh(
      MeshRequest request,
      List<Star> levels,
      List<SideNodes> nodes,
      List<Measure> measures,
      Progress progress) {
    List<Side> sides = nodes.stream().map(SideNodes::side).toList();
    StarMesh level = new StarMesh(levels.get(0), nodes, measures);
    Progression progression = new Progression(level.inPolygon(), level.algebraic());
    progress.report("Optimising the Gregory grid", 0.1);
    double[] optimised = progression.run(request.settings().flag(PROGRESSIVE), progress);
    progress.report("Untangling and smoothing", 0.4);
    QuadMesh mesh = Finishing.smooth(level.withInside(optimised), sides, request, progress);
    for (Star finer : levels.subList(1, levels.size())) {
      StarMesh next = level.refined(mesh, finer);
      mesh = Finishing.smooth(next.following(level, mesh), sides, request, progress);
      level = next;
    }
    MeshResult result =
        Finishing.result(mesh, ID, sides, request)
            .withFact("gregory", progression.facts(optimised));
    return withNotches(result, levels.get(0), sides);
  }

  /** Grids that double up to the one wanted, from the coarsest that has room for every kink. */
  private static List<Star> levels(Star star, List<SideNodes> nodes, int blockCells) {
    List<Star> levels = new ArrayList<>(List.of(star));
    boolean free = nodes.stream().noneMatch(SideNodes::hasFixedNodes);
    for (double factor = 0.5;
        free && levels.get(0).cells() > blockCells * nodes.size();
        factor /= 2) {
      Star coarse = star.scaled(factor);
      if (IntStream.range(0, nodes.size())
          .anyMatch(k -> nodes.get(k).least() > coarse.cellsOn(k))) {
        break;
      }
      levels.add(0, coarse);
    }
    return levels;
  }

  private static MeshResult withNotches(MeshResult result, Star star, List<Side> sides) {
    int n = sides.size();
    List<String> corners =
        IntStream.range(0, n)
            .filter(k -> star.notches()[k] > 0)
            .mapToObj(
                k ->
                    Math.round(
                            180 - Math.toDegrees(sides.get((k + n - 1) % n).turnInto(sides.get(k))))
                        + "° at "
                        + sides.get(k).point(0))
            .toList();
    MeshResult counted = result.withFact("reflexCorners", corners.size());
    return corners.isEmpty()
        ? counted
        : counted.withWarning(
            "extra cells were added at reflex or flat corners, which one cell cannot fill: "
                + String.join(", ", corners));
  }
}
