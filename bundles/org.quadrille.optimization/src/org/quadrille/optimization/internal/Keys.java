package org.quadrille.optimization.internal;

/** Hash keys for pairs of indices. */
public final class Keys {
  private Keys() {}

  /** A key for an edge, the same in both directions, that spreads well in a hash table. */
  public static long edge(int a, int b) {
    return ((long) Math.min(a, b) << 32 | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
  }
}
