package org.quadrille.mapping.internal;

import java.util.List;
import org.quadrille.geometry.Domain;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.JacobianField;
import org.quadrille.mapping.internal.coons.Blending;
import org.quadrille.mapping.internal.coons.CoonsMap;
import org.quadrille.mapping.internal.coons.Regularity;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mesh.Settings;

/** What an editor shows of a four-sided region's Coons map while its control points are dragged. */
public record CoonsPreview(
    Certificate certificate, JacobianField field, List<double[]> controlNet) {
  private static final int CELLS = 40;
  private static final int DEPTH = 12;

  /** Throws {@link MeshingException} if the region is not four-sided. */
  public static CoonsPreview of(Domain domain, Settings settings) {
    FourSides boundary = FourSides.of(domain, settings);
    Blending blending = Blending.of(settings);
    CoonsMap map = new CoonsMap(boundary.splines(), blending);
    return new CoonsPreview(
        Regularity.of(boundary, blending, DEPTH),
        JacobianField.of(map, CELLS),
        map.net().figure().polylines());
  }
}
