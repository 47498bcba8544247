package org.quadrille.mapping.internal.curved;

import org.quadrille.mapping.internal.certificate.Verdict;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.optimization.internal.Ints;

/** The cells of a mesh, of any order, whose Jacobian could not be proven positive. */
public record CellCertificates(int[] folded, int[] undecided) {
  private static final int MAX_DEPTH = 16;

  /** Certifies every cell. A cell in space is certified as seen along its mean normal. */
  public static CellCertificates of(QuadMesh mesh) {
    CellCertifier certifier = new CellCertifier(mesh.order(), MAX_DEPTH);
    Ints folded = new Ints();
    Ints undecided = new Ints();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      Verdict verdict = certifier.verdict(mesh, cell);
      if (verdict != Verdict.REGULAR) {
        (verdict == Verdict.FOLDED ? folded : undecided).add(cell);
      }
    }
    return new CellCertificates(folded.toArray(), undecided.toArray());
  }

  /** Whether every cell is proven fold-free. */
  public boolean allRegular() {
    return folded.length + undecided.length == 0;
  }
}
