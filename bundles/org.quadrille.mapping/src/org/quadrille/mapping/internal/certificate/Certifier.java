package org.quadrille.mapping.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Decides whether a map's Jacobian is positive everywhere: Theorems 3 and 4 and Algorithm 1 of
 * Randrianarivony and Brunnett (2025). Cells whose Bernstein coefficients are not all positive are
 * split in four, level by level, until none is left or a corner value is not positive. Coefficients
 * carry error bounds, and a cell with a doubtful corner is computed again in rational numbers.
 */
public final class Certifier {
  public static final int DEFAULT_DEPTH = 30;

  /** A Jacobian that touches zero along a line doubles the open cells with each level. */
  private static final int MAX_OPEN_CELLS = 4096;

  private static final int MAX_EXACT_CELLS = 32;

  private final PlaneMap map;
  private double lowerBound = Double.POSITIVE_INFINITY;
  private Certificate.@Nullable Witness witness;
  private int exactCells;

  /** The cell in column i and row j of a pair of spans that is split to some depth. */
  private record Cell(Span u, Span v, long i, long j, Bernstein<Ball> jacobian) {
    Ball corner(int k) {
      return jacobian.get((k & 1) * jacobian.degreeU(), (k >> 1) * jacobian.degreeV());
    }
  }

  private Certifier(PlaneMap map) {
    this.map = map;
  }

  /** The verdict on the Jacobian alone: it says nothing of the boundary. */
  public static Certificate decide(PlaneMap map, int maxDepth) {
    return new Certifier(map).run(maxDepth);
  }

  private Certificate run(int maxDepth) {
    List<Cell> open = new ArrayList<>();
    List<Span> spansU = map.spansU();
    for (Span v : map.spansV()) {
      for (Span u : spansU) {
        examine(new Cell(u, v, 0, 0, map.jacobian(Ball::of, u, v)), 0, open);
      }
    }
    int limit = MAX_OPEN_CELLS + open.size();
    for (int depth = 0; ; depth++) {
      Criterion criterion = depth == 0 ? Criterion.COEFFICIENTS : Criterion.SUBDIVISION;
      Certificate.Witness found = witness;
      if (found != null) {
        return Certificate.folded(criterion, depth, found);
      }
      if (open.isEmpty()) {
        return Certificate.regular(criterion, depth, Math.nextDown(lowerBound / map.denominator()));
      }
      if (depth >= maxDepth || open.size() > limit) {
        return new Certificate(
            Verdict.UNDECIDED, criterion, depth, 0, corner(open.get(0), 0, depth));
      }
      open = split(open, depth + 1);
    }
  }

  private List<Cell> split(List<Cell> cells, int depth) {
    List<Cell> open = new ArrayList<>();
    for (Cell cell : cells) {
      List<Bernstein<Ball>> columns = cell.jacobian.halvesU();
      for (int i = 0; i < 2; i++) {
        List<Bernstein<Ball>> rows = columns.get(i).halvesV();
        for (int j = 0; j < 2; j++) {
          examine(
              new Cell(cell.u, cell.v, 2 * cell.i + i, 2 * cell.j + j, rows.get(j)), depth, open);
        }
      }
    }
    return open;
  }

  private void examine(Cell rounded, int depth, List<Cell> open) {
    Cell cell =
        isDoubtful(rounded) && exactCells++ < MAX_EXACT_CELLS ? exact(rounded, depth) : rounded;
    double least = least(cell.jacobian);
    if (least > 0) {
      lowerBound = Math.min(lowerBound, least);
      return;
    }
    for (int k = 0; k < 4; k++) {
      if (cell.corner(k).upper() <= 0) {
        Certificate.Witness known = witness;
        Certificate.Witness found = corner(cell, k, depth);
        witness = known == null || found.jacobian() < known.jacobian() ? found : known;
      }
    }
    if (witness == null) {
      open.add(cell);
    }
  }

  /** A proven lower bound on a polynomial. */
  public static double least(Bernstein<Ball> polynomial) {
    double least = Double.POSITIVE_INFINITY;
    for (Ball coefficient : polynomial.coefficients()) {
      least = Math.min(least, coefficient.lower());
    }
    return least;
  }

  private boolean isDoubtful(Cell cell) {
    boolean doubtful = false;
    for (int k = 0; k < 4; k++) {
      if (cell.corner(k).upper() <= 0) {
        return false;
      }
      doubtful |= !(cell.corner(k).lower() > 0);
    }
    return doubtful && witness == null;
  }

  private Cell exact(Cell cell, int depth) {
    Bernstein<Exact> exact = map.jacobian(Exact::of, cell.u, cell.v);
    for (int bit = depth - 1; bit >= 0; bit--) {
      exact =
          exact.halvesU().get((int) (cell.i >> bit & 1)).halvesV().get((int) (cell.j >> bit & 1));
    }
    List<Ball> tight = exact.coefficients().stream().map(Exact::rounded).toList();
    return new Cell(
        cell.u,
        cell.v,
        cell.i,
        cell.j,
        new Bernstein<>(Ball::of, exact.degreeU(), exact.degreeV(), tight));
  }

  private Certificate.Witness corner(Cell cell, int k, int depth) {
    double u = cell.u.at(Math.scalb((double) (cell.i + (k & 1)), -depth));
    double v = cell.v.at(Math.scalb((double) (cell.j + (k >> 1)), -depth));
    PlaneMap.Frame frame = map.at(u, v);
    double value = map.denominator() == 1 ? cell.corner(k).centre() : frame.du().cross(frame.dv());
    return new Certificate.Witness(u, v, frame.point(), value);
  }
}
