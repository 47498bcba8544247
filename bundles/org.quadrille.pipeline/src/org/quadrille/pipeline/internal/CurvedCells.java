package org.quadrille.pipeline.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.quadrille.geometry.Domain;
import org.quadrille.mapping.internal.curved.CellCertificates;
import org.quadrille.mapping.internal.curved.Curving;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.progress.Progress;

/** The last stage: cells of a higher order, each proven fold-free. */
public final class CurvedCells {
  private static final int HIGHEST = 6;

  public static final Parameter ORDER =
      new Parameter(
          "order",
          "Order",
          "The degree of the cells, from 1 for straight sides to " + HIGHEST + ".",
          Parameter.Kind.INTEGER,
          "1");

  private CurvedCells() {}

  /** The order that the settings ask for. Throws {@link InputException} if it is out of range. */
  public static int order(Settings settings) {
    int order = settings.integer(ORDER);
    if (order < 1 || order > HIGHEST) {
      throw ORDER.refuse(settings.text(ORDER), "from 1 to " + HIGHEST);
    }
    return order;
  }

  /** Curves a verified planar mesh onto its domain. Corner nodes keep their numbers. */
  public static MeshResult raise(MeshResult result, Domain domain, int order, Progress progress) {
    if (order == 1) {
      return result;
    }
    Curving.Outcome outcome = Curving.raise(result.mesh(), domain, order, progress);
    certify(outcome.mesh());
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("certified", true);
    facts.put("repaired", outcome.repaired());
    facts.put("split", outcome.split());
    facts.put("sidesOffCurve", outcome.eased().size());
    MeshResult curved = result.withMesh(outcome.mesh()).withFact("curvedCells", facts);
    return outcome.eased().isEmpty()
        ? curved
        : curved.withWarning(
            "to keep cells from folding, the inner nodes of "
                + outcome.eased().size()
                + " sides were drawn off the outline, the first at "
                + outcome.eased().get(0)
                + "; use smaller cells there");
  }

  /** Throws {@link MeshingException} unless every cell is proven fold-free. */
  public static void certify(QuadMesh mesh) {
    CellCertificates certificates = CellCertificates.of(mesh);
    if (!certificates.allRegular()) {
      throw new MeshingException(
          certificates.folded().length
              + certificates.undecided().length
              + " curved cells are not proven fold-free; use smaller cells or a lower order");
    }
  }
}
