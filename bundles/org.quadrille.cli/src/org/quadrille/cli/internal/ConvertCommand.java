package org.quadrille.cli.internal;

import java.util.List;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** {@code convert}: geometry to geometry, or mesh to mesh. */
final class ConvertCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "convert",
        "IN -o OUT",
        "Convert geometry to geometry, or a mesh to a mesh.",
        """
        Examples:
          quadrille convert plate.dxf -o plate.geo
          quadrille convert plate.msh -o plate.inp
        """);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Destination.FORMAT);
  }

  @Override
  public void addExtensionOptions(OptionGroups groups) {
    for (Content content : Content.values()) {
      groups.addImporters(content);
      groups.addExporters(content);
    }
  }

  @Override
  public int run(Invocation call) {
    Settings settings = call.settings();
    Formats.convert(call.input(), call.outputs(), settings.text(Destination.FORMAT), settings)
        .forEach(call::warn);
    call.terminal().summarise(Reports.wrote(call.outputs()));
    return 0;
  }
}
