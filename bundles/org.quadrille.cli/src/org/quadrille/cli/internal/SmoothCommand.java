package org.quadrille.cli.internal;

import java.util.List;
import java.util.Locale;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.Imported;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Smoothing;

/** {@code smooth}: untangles and improves any planar quad mesh. */
final class SmoothCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "smooth",
        "MESH -o OUT",
        "Untangle and improve a planar quad mesh.",
        "Only nodes move: cells, names and the region that the mesh covers are kept.\n");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Destination.FORMAT);
  }

  @Override
  public void addExtensionOptions(OptionGroups groups) {
    groups.addImporters(Content.MESH);
    groups.addExporters(Content.MESH);
  }

  @Override
  public int run(Invocation call) {
    List<Destination> destinations = Destination.of(call.outputs(), call.settings());
    Imported imported = Formats.read(call.input(), Content.MESH, "", call.settings());
    imported.warnings().forEach(call::warn);
    if (imported.otherCells() > 0) {
      throw new InputException(call.input() + ": only all-quad meshes can be smoothed");
    }
    QuadMesh before = Winding.anticlockwise(imported.mesh());
    QuadMesh after = Smoothing.improve(before, call.progress());
    List<String> faults = new Inspection(Imported.of(after)).faults();
    if (!faults.isEmpty()) {
      throw new MeshingException(call.input() + ": smoothing cannot mend this: " + faults.get(0));
    }
    try (Outputs outputs = new Outputs()) {
      MeshResult result = new MeshResult(after, "smooth");
      Settings settings = imported.settings().overriddenBy(call.settings());
      Destination.write(destinations, result, settings, outputs).forEach(call::warn);
      outputs.commit();
    }
    call.terminal().summarise(change(call, Quality.of(before), Quality.of(after)));
    return 0;
  }

  private static String change(Invocation call, Quality before, Quality after) {
    return String.format(
        Locale.ROOT,
        "%s: smoothed%n  inverted cells: %d to 0%n"
            + "  scaled Jacobian: worst %.3f to %.3f, mean %.3f to %.3f%n  %s",
        call.input(),
        before.inverted(),
        before.minScaledJacobian(),
        after.minScaledJacobian(),
        before.meanScaledJacobian(),
        after.meanScaledJacobian(),
        Reports.wrote(call.outputs()));
  }
}
