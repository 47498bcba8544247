package org.quadrille.mapping.internal.certificate;

import java.util.Locale;

/** Whether a map is regular. */
public enum Verdict {
  /** Proven to have a positive Jacobian everywhere. */
  REGULAR,
  /** The Jacobian is zero or negative at a known point, or the boundary meets itself there. */
  FOLDED,
  /** The limit on subdivision was reached with neither a proof nor a witness. */
  UNDECIDED;

  /** The word that reports use. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
