package org.quadrille.mapping.internal.bezier;

import java.util.List;
import org.quadrille.mapping.internal.Candidacy;
import org.quadrille.mapping.internal.MappedGrid;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.mapping.internal.sides.Corners;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Parameter;
import org.quadrille.progress.Progress;

/** Meshes a four-sided region with a grid on a patch that is optimised until it is certified. */
public final class BezierMesher implements Mesher {
  private static final String ID = "bezier";

  /** As one candidate among others, the method gives up on larger patches. */
  private static final int CANDIDATE_CONTROL_POINTS = 400;

  private static final Parameter OBJECTIVE =
      new Parameter(
          "objective",
          "Objective",
          "What the patch minimises: distortion, or the membrane energy of Lin et al., which"
              + " leaves flat cells along concave sides.",
          Parameter.Kind.CHOICE,
          "distortion",
          List.of("distortion", "membrane"));

  @Override
  public List<Parameter> parameters() {
    return List.of(GridSize.PARAMETER, Corners.PARAMETER, OBJECTIVE);
  }

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    MappedGrid grid = new MappedGrid(request);
    BezierMapping.Solution solution =
        new BezierMapping(
                grid.boundary(), !request.settings().text(OBJECTIVE).equals("membrane"), progress)
            .solve(Candidacy.applies(request) ? CANDIDATE_CONTROL_POINTS : Integer.MAX_VALUE);
    Net net = solution.net();
    return grid.mesh(ID, new PatchMap(net.patch()), solution.certificate(), progress)
        .withFigure(net.figure())
        .withPatches(List.of(net.patch()))
        .withFact("patchDegrees", List.of(net.u().degree(), net.v().degree()))
        .withFact("patchControlPoints", List.of(net.u().size(), net.v().size()))
        .withFact("patchSteps", solution.steps());
  }
}
