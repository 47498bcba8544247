package org.quadrille.io.internal.geo;

import org.quadrille.geometry.Affine;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;

/**
 * A transform that keeps the xy plane level.
 *
 * @param zScale what z is multiplied by
 * @param zShift what is then added to z
 * @param angle for a rotation about the z axis, its angle; otherwise 0
 */
record Motion(Affine map, double zScale, double zShift, Vec2 centre, double angle) {
  /** Reads the braces after a transform's keyword. */
  static Motion read(String keyword, Expressions expressions) {
    double[] v = expressions.braced();
    Motion motion =
        switch (keyword) {
          case "Translate" ->
              new Motion(
                  Affine.translation(new Vec2(Functions.counted(keyword, v, 3)[0], v[1])),
                  1,
                  v[2],
                  Vec2.ZERO,
                  0);
          case "Rotate" -> rotation(Functions.counted(keyword, v, 7));
          case "Symmetry" -> mirror(Functions.counted(keyword, v, 4));
          case "Dilate" -> dilation(v.length == 4 ? v : Functions.counted(keyword, v, 6));
          default -> general(Functions.counted(keyword, v, 12, 16));
        };
    if (!(Math.abs(motion.map.determinant()) > 0)
        || !Double.isFinite(motion.map.e() + motion.map.f())) {
      throw new InputException(keyword + " has values that collapse the geometry");
    }
    return motion;
  }

  private static Motion rotation(double[] v) {
    Vec2 centre = new Vec2(v[3], v[4]);
    if (v[0] == 0 && v[1] == 0 && v[2] != 0) {
      double angle = v[6] * Math.signum(v[2]);
      return new Motion(about(centre, Affine.rotation(angle)), 1, 0, centre, angle);
    }
    requireLevel(v[2] == 0 && Math.abs(Math.sin(v[6])) < 1e-12);
    return Math.cos(v[6]) > 0
        ? new Motion(Affine.IDENTITY, 1, 0, Vec2.ZERO, 0)
        : new Motion(
            about(centre, reflection(new Vec2(v[0], v[1]).left())),
            -1,
            2 * v[5],
            centre,
            Double.NaN);
  }

  private static Motion mirror(double[] v) {
    Vec2 normal = new Vec2(v[0], v[1]);
    if (normal.length() == 0) {
      return new Motion(Affine.IDENTITY, -1, -2 * v[3] / v[2], Vec2.ZERO, 0);
    }
    requireLevel(v[2] == 0);
    return new Motion(
        about(normal.times(-v[3] / normal.dot(normal)), reflection(normal)), 1, 0, Vec2.ZERO, 0);
  }

  private static Motion dilation(double[] v) {
    double zScale = v[v.length - 1];
    Affine map = about(new Vec2(v[0], v[1]), Affine.scaling(v[3], v[v.length == 4 ? 3 : 4]));
    return new Motion(map, zScale, v[2] * (1 - zScale), Vec2.ZERO, 0);
  }

  private static Motion general(double[] v) {
    requireLevel(v[2] == 0 && v[6] == 0 && v[8] == 0 && v[9] == 0);
    return new Motion(new Affine(v[0], v[4], v[1], v[5], v[3], v[7]), v[10], v[11], Vec2.ZERO, 0);
  }

  private static Affine reflection(Vec2 normal) {
    Vec2 n = normal.unit();
    double mixed = -2 * n.x() * n.y();
    return new Affine(1 - 2 * n.x() * n.x(), mixed, mixed, 1 - 2 * n.y() * n.y(), 0, 0);
  }

  private static Affine about(Vec2 centre, Affine linear) {
    return Affine.translation(centre.times(-1)).then(linear).then(Affine.translation(centre));
  }

  static void requireLevel(boolean level) {
    if (!level) {
      throw new InputException("this leaves the xy plane; only planar geometry is read");
    }
  }
}
