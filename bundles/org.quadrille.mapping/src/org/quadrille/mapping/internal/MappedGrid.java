package org.quadrille.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.PlaneMap;
import org.quadrille.mapping.internal.sides.Corners;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mapping.internal.sides.Measure;
import org.quadrille.mapping.internal.sides.Outline;
import org.quadrille.mapping.internal.sides.SideNodes;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.internal.Sizing;
import org.quadrille.progress.Progress;

/** Samples a map of a four-sided region as a grid whose boundary nodes lie on the true sides. */
public final class MappedGrid {
  private final MeshRequest request;
  private final FourSides boundary;

  private final List<SideNodes> sides;
  private final List<Measure> measures;
  private final GridSize size;

  /**
   * Chooses the sides and their nodes. Throws {@link MeshingException} if the region has no grid.
   */
  public MappedGrid(MeshRequest request) {
    this.request = request;
    Optional<GridSize> grid = GridSize.of(request.settings(), 1);
    Outline outline = new Outline(request.domain());
    boundary =
        FourSides.of(
            outline.sides(
                Candidacy.applies(request)
                    ? Candidacy.corners(outline, request, count -> count == 4)
                    : Corners.four(outline, request.settings())));
    sides = boundary.sides().stream().map(side -> new SideNodes(side, request)).toList();
    measures =
        boundary.sides().stream()
            .map(side -> grid.isPresent() ? Measure.UNIFORM : Measure.of(side, request.size()))
            .toList();
    size = grid.orElseGet(() -> fitting(sides, measures));
  }

  public FourSides boundary() {
    return boundary;
  }

  /** Counts in the proportion of the sides, whose product is the number of cells that is wanted. */
  private GridSize fitting(List<SideNodes> sides, List<Measure> measures) {
    double along = measures.get(0).total() + measures.get(2).total();
    double across = measures.get(1).total() + measures.get(3).total();
    double scale =
        Math.sqrt(new Sizing(request.domain()).estimate(request.size()) / (along * across));
    return new GridSize(
        count(sides.get(0), sides.get(2), scale * along),
        count(sides.get(1), sides.get(3), scale * across));
  }

  private static int count(SideNodes side, SideNodes opposite, double wanted) {
    int least = Math.max(side.least(), opposite.least());
    return side.isFixed() || opposite.isFixed() ? least : Math.max(least, (int) Math.round(wanted));
  }

  /**
   * The grid on a certified map. It is smoothed if it competes, or if straight edges spoil a cell.
   */
  public MeshResult mesh(String method, PlaneMap map, Certificate certificate, Progress progress) {
    QuadMesh mesh = sample(map, nodes(false), progress);
    int invalid = Finishing.invalidCells(mesh);
    if (invalid > 0 || Candidacy.applies(request)) {
      mesh =
          Finishing.withRetry(
              request,
              bends ->
                  Finishing.smooth(
                      sample(map, nodes(bends), progress), boundary.sides(), request, progress));
    }
    MeshResult result =
        Finishing.result(mesh, method, boundary.sides(), request)
            .withFact("certificate", certificate.facts())
            .withFact("fitTolerance", boundary.fitError());
    return invalid == 0 || Candidacy.applies(request)
        ? result
        : result.withWarning(
            "the map is regular, but straight edges made "
                + invalid
                + " of its cells invalid, so the grid was smoothed");
  }

  /** For each side in anticlockwise order, the parameters of its nodes. */
  private List<double[]> nodes(boolean bends) {
    List<double[]> nodes = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      Measure measure = bends ? measures.get(k).withTurning(sides.get(k).side()) : measures.get(k);
      nodes.add(sides.get(k).place(k % 2 == 0 ? size.columns() : size.rows(), measure));
    }
    return nodes;
  }

  private QuadMesh sample(PlaneMap map, List<double[]> nodes, Progress progress) {
    int columns = nodes.get(0).length - 1;
    int rows = nodes.get(1).length - 1;
    double[] xy = new double[2 * (columns + 1) * (rows + 1)];
    for (int j = 0; j <= rows; j++) {
      progress.checkCancelled();
      double left = 1 - nodes.get(3)[rows - j];
      double rise = nodes.get(1)[j] - left;
      for (int i = 1; i < columns && j > 0 && j < rows; i++) {
        // Where the line that joins the bottom and top nodes crosses the one from left to right.
        double bottom = nodes.get(0)[i];
        double run = 1 - nodes.get(2)[columns - i] - bottom;
        double u = (bottom + left * run) / (1 - run * rise);
        Grids.put(xy, j * (columns + 1) + i, map.at(u, left + u * rise).point());
      }
      Grids.put(xy, j * (columns + 1), onSide(nodes, 3, rows - j));
      Grids.put(xy, j * (columns + 1) + columns, onSide(nodes, 1, j));
    }
    for (int i = 0; i <= columns; i++) {
      Grids.put(xy, i, onSide(nodes, 0, i));
      Grids.put(xy, rows * (columns + 1) + i, onSide(nodes, 2, columns - i));
    }
    return new QuadMesh(2, xy, Grids.cells(columns, rows));
  }

  private Vec2 onSide(List<double[]> nodes, int side, int node) {
    return boundary.sides().get(side).point(nodes.get(side)[node]);
  }
}
