package org.quadrille.mapping.internal.coons;

import java.util.List;
import org.quadrille.mapping.internal.MappedGrid;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.mapping.internal.sides.Corners;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.progress.Progress;

/** Meshes a four-sided region with a grid on its Coons map, if that is proven regular. */
public final class CoonsMesher implements Mesher {
  private static final String ID = "coons";

  @Override
  public List<Parameter> parameters() {
    return List.of(GridSize.PARAMETER, Corners.PARAMETER, Blending.PARAMETER);
  }

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    MappedGrid grid = new MappedGrid(request);
    Blending blending = Blending.of(request.settings());
    Certificate certificate = Regularity.of(grid.boundary(), blending, Certifier.DEFAULT_DEPTH);
    if (!certificate.isRegular()) {
      throw new MeshingException(
          "the Coons map is "
              + certificate.summary()
              + "; try --method bezier, which moves the inside until it is regular");
    }
    CoonsMap map = new CoonsMap(grid.boundary().splines(), blending);
    Net net = map.net();
    MeshResult result = grid.mesh(ID, map, certificate, progress).withFigure(net.figure());
    // The net is the map rounded, so it needs a proof of its own.
    boolean certified =
        Certifier.decide(new PatchMap(net.patch()), Certifier.DEFAULT_DEPTH).isRegular();
    return certified ? result.withPatches(List.of(net.patch())) : result;
  }
}
