package org.quadrille.mapping.internal.curved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.PatchSides;

/**
 * Spline patches and how they meet. The sides of a patch are numbered 0 to 3: the least v, the
 * greatest u, the greatest v and the least u.
 */
public record MultiPatch(
    List<NurbsSurface> patches, List<Joint> interfaces, List<Border> boundary) {
  /** Two sides that are one curve, and whether their parameters run the same way. */
  public record Joint(int patch, int side, int otherPatch, int otherSide, boolean aligned) {}

  /** A side that meets no other, with the names that hold along all of it. */
  public record Border(int patch, int side, List<String> names) {}

  /** Planar patches, joined wherever two sides have the same control points. */
  public static MultiPatch of(List<NurbsSurface> patches) {
    Map<List<Vec2>, Border> open = new LinkedHashMap<>();
    List<Joint> interfaces = new ArrayList<>();
    for (int patch = 0; patch < patches.size(); patch++) {
      List<Nurbs> sides = PatchSides.of(patches.get(patch));
      for (int side = 0; side < 4; side++) {
        List<Vec2> points = sides.get(side).controlPoints();
        boolean aligned = open.containsKey(points);
        Border twin = open.remove(aligned ? points : sides.get(side).reversed().controlPoints());
        if (twin == null) {
          open.put(points, new Border(patch, side, List.of()));
        } else {
          interfaces.add(new Joint(twin.patch, twin.side, patch, side, aligned));
        }
      }
    }
    return new MultiPatch(patches, interfaces, List.copyOf(open.values()));
  }
}
