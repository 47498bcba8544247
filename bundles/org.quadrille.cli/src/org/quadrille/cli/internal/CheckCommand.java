package org.quadrille.cli.internal;

import java.util.List;
import java.util.Map;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Parameter;

/** {@code check}: the validity and quality of any quad mesh. */
final class CheckCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "check",
        "MESH [--json]",
        "Report the validity and quality of a quad mesh.",
        "The exit code is 0 if the mesh is valid and 1 if it is not.\n");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Reports.JSON);
  }

  @Override
  public void addExtensionOptions(OptionGroups groups) {
    groups.addImporters(Content.MESH);
  }

  @Override
  public int run(Invocation call) {
    call.progress().report("checking", 0);
    Inspection inspection =
        new Inspection(Formats.read(call.input(), Content.MESH, "", call.settings()));
    Map<String, Object> report = inspection.report();
    boolean valid = inspection.faults().isEmpty();
    inspection.warnings().forEach(call::warn);
    if (call.settings().flag(Reports.JSON)) {
      call.out().print(Json.text(report));
    } else {
      call.out().println(call.input() + (valid ? ": valid" : ": not valid"));
      inspection.faults().forEach(fault -> call.out().println("  " + fault));
      call.out().println(Reports.summary(report));
      if (Boolean.TRUE.equals(report.get("certified"))) {
        call.out().println("  every cell of order " + report.get("order") + " is proven fold-free");
      }
    }
    return valid ? 0 : Failure.NO;
  }
}
