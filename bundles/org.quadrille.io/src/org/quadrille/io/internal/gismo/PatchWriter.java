package org.quadrille.io.internal.gismo;

import java.io.IOException;
import java.util.List;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.mapping.internal.curved.BlockPatches;
import org.quadrille.mapping.internal.curved.MultiPatch;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * Writes a mesh's certified patches as a G+Smo MultiPatch: the patch that its method made or, for
 * any other mesh, one for each block.
 */
public final class PatchWriter implements Exporter {
  private static final Parameter TOLERANCE =
      new Parameter(
          "patch-tolerance",
          "Patch tolerance",
          "How far the side of a block's patch may stray from the curved cells under it, as a share"
              + " of the model's size.",
          Parameter.Kind.NUMBER,
          "5e-5");

  @Override
  public List<Parameter> parameters() {
    return List.of(TOLERANCE);
  }

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    if (result.mesh().dimension() != 2) {
      throw new InputException("G+Smo patches are written only for planar meshes");
    }
    double tolerance = settings.number(TOLERANCE);
    if (!(tolerance > 0)) {
      throw TOLERANCE.refuse(settings.text(TOLERANCE), "a positive number");
    }
    MultiPatch patches =
        result.patches().size() == 1
            ? BlockPatches.named(result.patches().get(0), result.mesh())
            : BlockPatches.fit(result.mesh(), result.domain(), tolerance);
    GismoText.write(target, text -> text.multiPatch(patches));
  }
}
