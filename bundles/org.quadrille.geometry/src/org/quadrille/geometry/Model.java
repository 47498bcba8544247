package org.quadrille.geometry;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The geometry in one file: a planar domain, or trimmed surfaces.
 *
 * @param parts one planar part, or one part for each trimmed surface
 * @param patches planar spline patches that the file holds, which parametrise the domain
 */
public record Model(List<Part> parts, List<NurbsSurface> patches) {
  /** A domain in the plane or, if there is a surface, in that surface's parameters. */
  public record Part(Domain domain, @Nullable NurbsSurface surface) {}

  /** Copies the lists. */
  public Model {
    parts = List.copyOf(parts);
    patches = List.copyOf(patches);
  }

  public static Model planar(Domain domain) {
    return new Model(List.of(new Part(domain, null)), List.of());
  }

  public boolean isPlanar() {
    return parts.size() == 1 && parts.get(0).surface() == null;
  }

  /** The planar domain. Throws {@link InputException} for trimmed surfaces. */
  public Domain domain() {
    if (!isPlanar()) {
      throw new InputException("this needs a planar outline, but the input holds surfaces");
    }
    return parts.get(0).domain();
  }
}
