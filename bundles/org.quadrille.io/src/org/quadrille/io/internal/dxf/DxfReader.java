package org.quadrille.io.internal.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Outlines;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** Reads the loose curves of a DXF drawing. Nesting tells the holes, and layers name the edges. */
public final class DxfReader implements Importer {
  /** Drawings are made by eye, so ends may miss by a pixel or two of the whole view. */
  private static final double DEFAULT_GAP = 1.0 / 400;

  private static final Parameter LAYERS =
      new Parameter(
          "layers",
          "Layers",
          "NAME[,NAME...]: read only these layers of a DXF drawing.",
          Parameter.Kind.LIST,
          "");

  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters(LAYERS);
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Set<String> chosen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    settings
        .list(LAYERS)
        .forEach(list -> Arrays.stream(list.split(",")).map(String::strip).forEach(chosen::add));
    ModelSpace space = new ModelSpace(new Document(Groups.of(source)), chosen);
    String layers = LegalNames.oneLine(String.join(", ", space.layers.keySet()));
    for (String layer : chosen) {
      if (!space.layers.containsKey(layer)) {
        throw new InputException(
            "no curve is on the layer "
                + Failures.quoted(layer)
                + "; the layers with curves are "
                + layers);
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!space.skipped.isEmpty()) {
      warnings.add("skipped " + Outlines.tally(space.skipped));
    }
    if (space.builder.bounds().isEmpty()) {
      throw new InputException(
          "there is no line, arc, polyline or spline in model space"
              + (warnings.isEmpty() ? "" : "; " + warnings.get(0)));
    }
    if (space.slopes) {
      warnings.add("some lines are not level, and were projected onto the xy plane");
    }
    try {
      return Outlines.build(
              space.builder.gap(DEFAULT_GAP * space.builder.bounds().diagonal()), settings)
          .withWarnings(warnings)
          .withFact("layers", space.layers)
          .withFact("skipped", space.skipped);
    } catch (InputException e) {
      String hint = e.getMessage().contains("is open") ? "; see --gap and --open-curves" : "";
      hint += space.layers.size() > 1 ? "; --layers chooses from " + layers : "";
      throw e.places().isEmpty() ? e : new InputException(e.getMessage() + hint, e);
    }
  }
}
