package org.quadrille.cli.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Content;
import org.quadrille.io.Format;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;

/** A command's options under their help headings. The first to declare a key gets the flag. */
final class OptionGroups {
  private final Terminal terminal;
  private final Set<String> keys = new HashSet<>(List.of("help", "debug", "quiet", "output"));
  private final Map<String, List<Parameter>> byHeading = new LinkedHashMap<>();

  OptionGroups(Terminal terminal) {
    this.terminal = terminal;
  }

  Map<String, List<Parameter>> byHeading() {
    return byHeading;
  }

  void add(String heading, List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      if (keys.add(parameter.key())) {
        byHeading.computeIfAbsent(heading, h -> new ArrayList<>()).add(parameter);
      }
    }
  }

  void addMeshers() {
    for (Meshers.Entry mesher : Meshers.all()) {
      addExtension("Options of single methods", () -> Meshers.get(mesher.id()).parameters());
    }
  }

  void addImporters(Content content) {
    addFormats("Reading", Formats.importers(), content);
  }

  void addExporters(Content content) {
    addFormats("Writing", Formats.exporters(), content);
  }

  private void addFormats(String heading, List<Format> formats, Content content) {
    for (Format format : formats) {
      if (format.content() == content) {
        addExtension(heading, format::parameters);
      }
    }
  }

  /** A plug-in that does not load must not take the other methods and formats with it. */
  private void addExtension(String heading, Supplier<List<Parameter>> declaration) {
    try {
      add(heading, declaration.get());
    } catch (InputException e) {
      terminal.warn(String.valueOf(e.getMessage()));
    }
  }
}
