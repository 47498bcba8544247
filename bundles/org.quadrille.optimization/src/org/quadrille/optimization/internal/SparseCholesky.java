package org.quadrille.optimization.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * The factors of a sparse symmetric positive definite matrix, by EJML after a nested dissection
 * along breadth-first fronts. Solving is thread-safe.
 */
public final class SparseCholesky {
  private static final int SMALL = 12;

  private final int[] rank;
  private final DMatrixSparseCSC lower;

  /**
   * Factors the matrix with this diagonal and these off-diagonal entries, each given once as a pair
   * of indices and a value. Repeated pairs add up.
   *
   * @throws ArithmeticException if the matrix is not positive definite
   */
  public SparseCholesky(double[] diagonal, int[] pairs, double[] values) {
    int size = diagonal.length;
    Ints[] entries = new Ints[size];
    Arrays.setAll(entries, i -> new Ints());
    for (int end = 0; end < pairs.length; end++) {
      entries[pairs[end]].add(end ^ 1);
    }
    int[] order = new Dissection(entries, pairs).order();
    rank = new int[size];
    for (int i = 0; i < size; i++) {
      rank[order[i]] = i;
    }
    DMatrixSparseCSC upper = new DMatrixSparseCSC(size, size, size + values.length);
    int filled = 0;
    for (int column = 0; column < size; column++) {
      int first = filled;
      Ints ends = entries[order[column]];
      for (int i = 0; i < ends.size(); i++) {
        int row = rank[pairs[ends.get(i)]];
        if (row < column) {
          int slot = first;
          while (slot < filled && upper.nz_rows[slot] != row) {
            slot++;
          }
          filled = Math.max(filled, slot + 1);
          upper.nz_rows[slot] = row;
          upper.nz_values[slot] += values[ends.get(i) / 2];
        }
      }
      upper.nz_rows[filled] = column;
      upper.nz_values[filled++] = diagonal[order[column]];
      upper.col_idx[column + 1] = filled;
    }
    upper.nz_length = filled;
    CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    if (!cholesky.decompose(upper)) {
      throw new ArithmeticException("the matrix is not positive definite");
    }
    lower = cholesky.getL();
  }

  /** The x for which the matrix times x is the right-hand side. */
  public double[] solve(double[] rightHandSide) {
    double[] work = new double[rank.length];
    for (int i = 0; i < rank.length; i++) {
      work[rank[i]] = rightHandSide[i];
    }
    TriangularSolver_DSCC.solveL(lower, work);
    TriangularSolver_DSCC.solveTranL(lower, work);
    double[] solution = new double[rank.length];
    for (int i = 0; i < rank.length; i++) {
      solution[i] = work[rank[i]];
    }
    return solution;
  }

  /**
   * The product of a vector, the inverse of the matrix and the vector again. For a vector with few
   * entries this is far quicker than solving.
   */
  public double inverseForm(int[] indices, double[] values) {
    double[] work = new double[rank.length];
    for (int i = 0; i < indices.length; i++) {
      work[rank[indices[i]]] += values[i];
    }
    double sum = 0;
    for (int column = 0; column < work.length; column++) {
      if (work[column] != 0) {
        double x = work[column] / lower.nz_values[lower.col_idx[column]];
        sum += x * x;
        for (int i = lower.col_idx[column] + 1; i < lower.col_idx[column + 1]; i++) {
          work[lower.nz_rows[i]] -= lower.nz_values[i] * x;
        }
      }
    }
    return sum;
  }

  /** Orders the unknowns so that each separator comes after the parts that it separates. */
  private static final class Dissection {
    private final Ints[] entries;
    private final int[] pairs;
    private final int[] stamp;
    private final int[] level;
    private final Ints order = new Ints();
    private int clock;

    Dissection(Ints[] entries, int[] pairs) {
      this.entries = entries;
      this.pairs = pairs;
      stamp = new int[entries.length];
      level = new int[entries.length];
    }

    int[] order() {
      dissectParts(IntStream.range(0, entries.length).toArray());
      return order.toArray();
    }

    private void dissectParts(int[] nodes) {
      int mark = ++clock;
      for (int node : nodes) {
        stamp[node] = mark;
      }
      for (int node : nodes) {
        if (stamp[node] == mark) {
          int[] part = sweep(node);
          dissect(sweep(part[part.length - 1]));
        }
      }
    }

    private void dissect(int[] part) {
      if (part.length <= SMALL) {
        order.addAll(part);
        return;
      }
      int front = level[part[part.length / 2]];
      Ints rest = new Ints();
      Ints separator = new Ints();
      for (int node : part) {
        (level[node] == front ? separator : rest).add(node);
      }
      dissectParts(rest.toArray());
      order.addAll(separator.toArray());
    }

    private int[] sweep(int seed) {
      int mark = stamp[seed];
      Ints queue = new Ints();
      queue.add(seed);
      stamp[seed] = ++clock;
      level[seed] = 0;
      for (int head = 0; head < queue.size(); head++) {
        Ints ends = entries[queue.get(head)];
        for (int i = 0; i < ends.size(); i++) {
          int next = pairs[ends.get(i)];
          if (stamp[next] == mark) {
            stamp[next] = clock;
            level[next] = level[queue.get(head)] + 1;
            queue.add(next);
          }
        }
      }
      return queue.toArray();
    }
  }
}
