package org.quadrille.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Content;
import org.quadrille.io.Format;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;

/** A command's options under their help headings. The first to declare a key gets the flag. */
final class OptionGroups {
  private final Terminal terminal;
  private final Map<String, Parameter> byKey = new LinkedHashMap<>();
  private final Map<String, List<Parameter>> byHeading = new LinkedHashMap<>();
  private final Map<String, List<Format>> formatsByHeading = new LinkedHashMap<>();

  OptionGroups(Terminal terminal) {
    this.terminal = terminal;
  }

  @Nullable
  Parameter find(String key) {
    return byKey.get(key);
  }

  Set<String> keys() {
    return byKey.keySet();
  }

  Map<String, List<Parameter>> byHeading() {
    return byHeading;
  }

  /** The formats whose options were added. */
  Map<String, List<Format>> formatsByHeading() {
    return formatsByHeading;
  }

  void add(String heading, List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      if (byKey.putIfAbsent(parameter.key(), parameter) == null) {
        byHeading.computeIfAbsent(heading, h -> new ArrayList<>()).add(parameter);
      }
    }
  }

  void addMeshers() {
    for (Meshers.Entry mesher : Meshers.all()) {
      addExtension("Options of particular methods", () -> Meshers.get(mesher.id()).parameters());
    }
  }

  void addImporters(Content content) {
    addFormats("Reading", "Reads ", Formats.importers(), content);
  }

  void addExporters(Content content) {
    addFormats("Writing", "Writes ", Formats.exporters(), content);
  }

  private void addFormats(String heading, String verb, List<Format> all, Content content) {
    List<Format> formats = all.stream().filter(format -> format.content() == content).toList();
    formatsByHeading.put(verb + (content == Content.MESH ? "meshes" : "geometry"), formats);
    formats.forEach(format -> addExtension(heading, format::parameters));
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
