package org.quadrille.optimization.internal;

import java.util.Arrays;

/** A growable list of primitive ints. */
public final class Ints {
  private int[] items = new int[8];
  private int size;

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = value;
  }

  public void addAll(int... values) {
    for (int value : values) {
      add(value);
    }
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int pop() {
    return items[--size];
  }

  /** Drops all but the first count items. */
  public void truncate(int count) {
    size = count;
  }

  public int indexOf(int value) {
    for (int i = 0; i < size; i++) {
      if (items[i] == value) {
        return i;
      }
    }
    return -1;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
