package org.quadrille.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solutions are checked by multiplying back. */
class SparseCholeskyTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void solvesRandomLaplacians(int seed) {
    Random random = new Random(seed);
    int size = 40 * seed;
    double[] diagonal = random.doubles(size, 0.1, 1).toArray();
    int[] pairs = new int[2 * size];
    double[] values = random.doubles(size, -2, 0).toArray();
    for (int i = 0; i < size; i++) {
      pairs[2 * i] = random.nextInt(size);
      pairs[2 * i + 1] = (pairs[2 * i] + 1 + random.nextInt(5)) % size;
      diagonal[pairs[2 * i]] -= values[i];
      diagonal[pairs[2 * i + 1]] -= values[i];
    }
    double[] load = new double[size];
    load[3] = 1;
    load[17] = -2;
    SparseCholesky factors = new SparseCholesky(diagonal, pairs, values);
    double[] x = factors.solve(load);
    double[] product = new double[size];
    Arrays.setAll(product, i -> diagonal[i] * x[i]);
    for (int end = 0; end < pairs.length; end++) {
      product[pairs[end]] += values[end / 2] * x[pairs[end ^ 1]];
    }
    assertArrayEquals(load, product, 1e-10);
    assertEquals(
        x[3] - 2 * x[17], factors.inverseForm(new int[] {3, 17}, new double[] {1, -2}), 1e-10);
  }

  @Test
  void refusesAnIndefiniteMatrix() {
    assertThrows(
        ArithmeticException.class,
        () -> new SparseCholesky(new double[] {1, 1}, new int[] {0, 1}, new double[] {2}));
  }
}
