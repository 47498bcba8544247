package org.quadrille.mesh.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.quadrille.geometry.InputException;

/** Reads extension points from Equinox or, on a flat class path, from every plugin.xml on it. */
public final class Extensions {
  private static final IExtensionRegistry REGISTRY = registry();

  private Extensions() {}

  /** The contributions to an extension point, sorted by id so that their order is repeatable. */
  public static List<IConfigurationElement> of(String point) {
    List<IConfigurationElement> elements =
        new ArrayList<>(Arrays.asList(REGISTRY.getConfigurationElementsFor(point)));
    elements.sort(Comparator.comparing(element -> attribute(element, "id")));
    return elements;
  }

  /** An attribute's value, or the empty string. */
  public static String attribute(IConfigurationElement element, String name) {
    String value = element.getAttribute(name);
    return value == null ? "" : value;
  }

  /** A new instance of the class that the contribution names. */
  public static <T> T create(IConfigurationElement element, Class<T> type) {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException e) {
      throw new InputException(
          "plug-in "
              + element.getContributor().getName()
              + " cannot supply '"
              + attribute(element, "id")
              + "': "
              + e.getMessage(),
          e);
    }
  }

  private static IExtensionRegistry registry() {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    if (running != null) {
      return running;
    }
    IExtensionRegistry flat = RegistryFactory.createRegistry(null, null, null);
    try {
      for (URL url :
          Collections.list(Extensions.class.getClassLoader().getResources("plugin.xml"))) {
        contribute(flat, url);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return flat;
  }

  private static void contribute(IExtensionRegistry registry, URL url) throws IOException {
    try (InputStream manifest = new URL(url, "META-INF/MANIFEST.MF").openStream();
        InputStream xml = url.openStream()) {
      String name = new Manifest(manifest).getMainAttributes().getValue("Bundle-SymbolicName");
      if (name != null && !name.startsWith("org.eclipse.")) {
        String id = name.split(";")[0].trim();
        registry.addContribution(
            xml, ContributorFactorySimple.createContributor(id), false, id, null, null);
      }
    }
  }
}
