package org.quadrille.optimization.internal;

import java.util.Arrays;

/** A growable list of primitive doubles. */
public final class Doubles {
  private double[] items = new double[8];
  private int size;

  public void add(double value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = value;
  }

  public void add(double first, double second) {
    add(first);
    add(second);
  }

  public double get(int index) {
    return items[index];
  }

  public void set(int index, double value) {
    items[index] = value;
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
