package org.quadrille.io.internal;

import java.util.Locale;
import org.quadrille.geometry.InputException;

/** Bounds on input, well above real use, that keep a damaged file from exhausting the machine. */
public enum Limit {
  FILE_BYTES(256 << 20, "bytes in a geometry file"),
  MESH_BYTES(2_000_000_000, "bytes in a mesh file"),
  NESTING(100, "levels of nesting"),
  ENTITIES(2_000_000, "entities"),
  STEPS(50_000_000, "steps of a script"),
  DEGREE(30, "for the degree of a spline"),
  CELLS(20_000_000, "cells"),
  NODES(100_000_000, "nodes");

  private final int value;
  private final String unit;

  Limit(int value, String unit) {
    this.value = value;
    this.unit = unit;
  }

  public int value() {
    return value;
  }

  /** Refuses a count that is past the limit. */
  public void check(long count) {
    if (count > value) {
      throw new InputException(
          "past the limit of " + String.format(Locale.ROOT, "%,d", value) + " " + unit);
    }
  }
}
