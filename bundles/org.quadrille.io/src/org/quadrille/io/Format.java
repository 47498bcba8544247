package org.quadrille.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IConfigurationElement;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.internal.Extensions;

/** A registered importer or exporter. Its class is loaded when it is first needed. */
public final class Format {
  private final IConfigurationElement element;

  Format(IConfigurationElement element) {
    this.element = element;
  }

  /** The value of {@code --format} that chooses it. */
  public String id() {
    return Extensions.attribute(element, "id");
  }

  /** The name for people. */
  public String name() {
    return Extensions.attribute(element, "name");
  }

  /** File extensions in lower case, without dots. May be empty. */
  public List<String> extensions() {
    return Arrays.stream(Extensions.attribute(element, "extensions").split(","))
        .map(extension -> extension.trim().toLowerCase(Locale.ROOT))
        .filter(extension -> !extension.isEmpty())
        .toList();
  }

  public Content content() {
    String content = Extensions.attribute(element, "content");
    return content.equals("geometry") || content.isEmpty() && isImporter()
        ? Content.GEOMETRY
        : Content.MESH;
  }

  /** Whether the file's name has one of the extensions, in any letter case. */
  public boolean matches(Path file) {
    String name = "." + String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /** The options that the format reads. Several formats may declare the same one. */
  public List<Parameter> parameters() {
    if (isImporter()) {
      List<Parameter> all = new ArrayList<>(create(Importer.class).parameters());
      all.add(Source.ENCODING);
      return all;
    }
    return content() == Content.MESH
        ? create(Exporter.class).parameters()
        : create(GeometryExporter.class).parameters();
  }

  <T> T create(Class<T> type) {
    return Extensions.create(element, type);
  }

  private boolean isImporter() {
    return element.getName().equals("importer");
  }
}
