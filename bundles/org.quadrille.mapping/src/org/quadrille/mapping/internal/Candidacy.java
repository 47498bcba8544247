package org.quadrille.mapping.internal;

import java.util.List;
import java.util.function.IntPredicate;
import org.quadrille.mapping.internal.sides.Corners;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mapping.internal.sides.Outline;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Settings;

/**
 * The stricter terms on which a structured map competes with other methods. Asked for by name, it
 * makes the best of any outline; as a candidate, it withdraws at once unless the shape suits it.
 */
public final class Candidacy {
  private static final int MAX_JOINTS = 200;

  private Candidacy() {}

  /** Whether the user chose neither a method nor a grid nor corners. */
  public static boolean applies(MeshRequest request) {
    Settings settings = request.settings();
    return !settings.has(GridSize.PARAMETER)
        && !settings.has(Corners.PARAMETER)
        && settings.values().getOrDefault("method", List.of()).stream().allMatch("auto"::equals);
  }

  /** The sharp corners, if all are convex and their number suits. Otherwise it throws. */
  public static List<Outline.Place> corners(
      Outline outline, MeshRequest request, IntPredicate suits) {
    if (!request.pinned().isEmpty() || !request.cuts().isEmpty()) {
      throw new MeshingException("a structured map cannot follow pinned corners or cuts");
    }
    List<Outline.Joint> sharp = Corners.sharp(outline);
    if (sharp.stream().anyMatch(joint -> joint.turn() < 0)) {
      throw new MeshingException("the outline has a concave corner");
    }
    if (!suits.test(sharp.size()) || outline.joints().size() > MAX_JOINTS) {
      throw new MeshingException(
          "the outline has "
              + sharp.size()
              + " corners and "
              + outline.curves().size()
              + " curves");
    }
    return Corners.places(sharp);
  }
}
