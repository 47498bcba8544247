package org.quadrille.io.internal.gismo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Xml;
import org.quadrille.mapping.internal.curved.MultiPatch;
import org.quadrille.mesh.Settings;

/**
 * Reads G+Smo XML: a PlanarDomain, loose boundary curves, or tensor patches. Planar patches are
 * kept and their outer sides make the outline. Patches in space are surfaces.
 */
public final class GismoReader implements Importer {
  /** With this key in the settings no outline is built, so a patch may cross its own boundary. */
  public static final String PATCHES_ONLY = "patches-only";

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Xml root = Xml.read(source);
    List<SplineElement> found = new ArrayList<>();
    collect(root, found);
    if (found.isEmpty()) {
      throw Failures.onLine(
          root.line(), "this is not G+Smo geometry: <" + root.name() + "> holds no <Geometry>");
    }
    List<NurbsSurface> patches =
        found.stream().filter(SplineElement::isPatch).map(SplineElement::patch).toList();
    boolean planar =
        isPlanar(found.stream().flatMap(splines -> splines.points().stream()).toList());
    if (!patches.isEmpty() && (!planar || settings.values().containsKey(PATCHES_ONLY))) {
      return Imported.of(
          new Model(
              patches.stream().map(GismoReader::untrimmed).toList(), planar ? patches : List.of()));
    }
    if (!planar) {
      throw new InputException("the curves do not lie in a plane of constant z");
    }
    DomainBuilder builder = new DomainBuilder();
    if (patches.isEmpty()) {
      found.forEach(splines -> builder.outline(splines.curve(), List.of()));
    }
    for (MultiPatch.Border border : MultiPatch.of(patches).boundary()) {
      builder.outline(PatchSides.of(patches.get(border.patch())).get(border.side()), List.of());
    }
    Imported imported =
        Imported.of(new Model(List.of(new Model.Part(builder.build(), null)), patches))
            .withWarnings(builder.warnings());
    int skipped = patches.isEmpty() ? 0 : found.size() - patches.size();
    return skipped == 0
        ? imported
        : imported.withWarnings(List.of("skipped " + skipped + " curves beside the patches"));
  }

  private static void collect(Xml parent, List<SplineElement> found) {
    for (Xml child : parent.children()) {
      if (child.name().equals("Geometry")) {
        found.add(new SplineElement(child));
      } else if (child.name().equals("TrimSurface")) {
        throw Failures.onLine(
            child.line(), "<TrimSurface> is not supported; trimmed surfaces are read from IGES");
      } else {
        collect(child, found);
      }
    }
  }

  private static boolean isPlanar(List<Vec3> points) {
    double size =
        points.stream().map(PatchSides::flat).reduce(Box.EMPTY, Box::with, Box::union).diagonal();
    return points.stream()
        .allMatch(point -> Math.abs(point.z() - points.get(0).z()) <= 1e-9 * size);
  }

  private static Model.Part untrimmed(NurbsSurface patch) {
    return new Model.Part(Domain.ofLoops(List.of(PatchSides.rectangle(patch.range()))), patch);
  }
}
