package org.quadrille.visualization;

import org.quadrille.visualization.internal.Colours;

/** Opaque colours, as 0xAARRGGBB, for the numbers from 0 to 1. */
public final class ColourMap {
  /** Red through yellow to a calm blue, for a scaled Jacobian. It needs no red-green vision. */
  public static final ColourMap QUALITY =
      new ColourMap(
          0xa50f26, 0xc22a2a, 0xd9482f, 0xea6b3f, 0xf58e52, 0xfbb16b, 0xfdd28a, 0xfdecae, 0xeff3d6,
          0xd3e9ec, 0xadd3e8);

  /** Dark violet through teal to pale yellow, for a magnitude. */
  public static final ColourMap MAGNITUDE =
      new ColourMap(0x4b3a82, 0x3f6fa3, 0x3a9fa5, 0x7cc99a, 0xc9e59b, 0xfbf6c0);

  private static final int STEPS = 50;

  private final int[] table = new int[STEPS + 1];

  /** A map through two or more equally spaced colours, given as 0xRRGGBB. */
  public ColourMap(int... stops) {
    if (stops.length < 2) {
      throw new IllegalArgumentException("a colour map needs two colours or more");
    }
    for (int i = 0; i <= STEPS; i++) {
      double place = (double) i * (stops.length - 1) / STEPS;
      int low = Math.min((int) place, stops.length - 2);
      table[i] = Colours.mix(stops[low], stops[low + 1], place - low) | 0xff000000;
    }
  }

  /** The colour of a number, in fifty steps. Numbers out of range take the nearer end's. */
  public int at(double value) {
    return table[Math.max(0, Math.min(STEPS, (int) (value * STEPS + 0.5)))];
  }
}
