package org.quadrille.mapping.internal.sides;

import java.util.Optional;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** The numbers of cells that the user asks for in each block. */
public record GridSize(int columns, int rows) {
  public static final Parameter PARAMETER =
      new Parameter(
          "grid",
          "Grid",
          "M or MxN: the cells in each block, with M along the first side. It overrides the size.",
          Parameter.Kind.TEXT,
          "");

  private static final long MAX_CELLS = 20_000_000;

  /** The size that the settings give to each of some blocks, if they give one. */
  public static Optional<GridSize> of(Settings settings, int blocks) {
    String text = settings.text(PARAMETER).strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (!text.matches("[1-9]\\d{0,7}([xX×][1-9]\\d{0,7})?")) {
      throw PARAMETER.refuse(text, "a positive count such as 20, or two such as 30x10");
    }
    String[] counts = text.split("[xX×]", 2);
    GridSize size =
        new GridSize(Integer.parseInt(counts[0]), Integer.parseInt(counts[counts.length - 1]));
    if ((long) size.columns * size.rows * blocks > MAX_CELLS) {
      throw PARAMETER.refuse(text, "small enough to give at most " + MAX_CELLS + " cells");
    }
    return Optional.of(size);
  }
}
