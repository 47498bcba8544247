package org.quadrille.optimization.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Ordering of indices by a key. */
public final class Selection {
  private Selection() {}

  /** Hoare's quickselect: no key before the given rank is larger than any key after it. */
  public static void partition(int[] items, int from, int to, int rank, IntToDoubleFunction key) {
    long state = rank;
    int low = from;
    int high = to - 1;
    while (low < high) {
      // Points along a loop rise and then fall, the worst case for a pivot in the middle.
      state = state * 6364136223846793005L + 1442695040888963407L;
      double pivot = key.applyAsDouble(items[low + (int) ((state >>> 33) % (high - low + 1))]);
      int i = low;
      int j = high;
      while (i <= j) {
        while (key.applyAsDouble(items[i]) < pivot) {
          i++;
        }
        while (key.applyAsDouble(items[j]) > pivot) {
          j--;
        }
        if (i <= j) {
          int held = items[i];
          items[i++] = items[j];
          items[j--] = held;
        }
      }
      if (rank <= j) {
        high = j;
      } else if (rank >= i) {
        low = i;
      } else {
        return;
      }
    }
  }

  /** The indices of the keys, from the smallest key up. Ties keep their order. */
  public static int[] ascending(double[] keys) {
    Integer[] boxed = new Integer[keys.length];
    Arrays.setAll(boxed, i -> i);
    Arrays.sort(boxed, (a, b) -> Double.compare(keys[a], keys[b]));
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> boxed[i]);
    return order;
  }
}
