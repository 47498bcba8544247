package org.quadrille.medialaxis.internal;

/** The kinds of point on a medial axis (Bai, definition 3.1.2 and section 3.2.2). */
enum PointClass {
  /** A junction of three branches that all count. */
  J,
  /** A point within a branch. */
  I,
  /** The end of a branch in a corner. */
  C,
  /** The end of a branch inside a round tip. */
  T,
  /** A point of a branch that leads only to flat outline, and does not count. */
  F,
  /** A junction that is none once its flat branch is left out. */
  FJ,
  /** A junction with two corners: the end of a strip. */
  E
}
