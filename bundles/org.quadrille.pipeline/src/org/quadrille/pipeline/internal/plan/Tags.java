package org.quadrille.pipeline.internal.plan;

/**
 * Private names that mark pieces for a stage. As names they follow a piece through every
 * alteration, and they make the mesher put a node where the marked stretch ends.
 */
public final class Tags {
  /** On a piece whose number of cells the user has fixed. */
  public static final String COUNTED = of("counted");

  /** Starts a tag that two fronts share if they stand on the same nodes. */
  public static final String TWIN = of("twin ");

  private Tags() {}

  /** A name that no file holds. */
  public static String of(String purpose) {
    return "\0" + purpose;
  }

  public static boolean isTag(String name) {
    return name.startsWith("\0");
  }
}
