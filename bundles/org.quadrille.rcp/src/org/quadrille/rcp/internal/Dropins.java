package org.quadrille.rcp.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * Loads the plug-in jars in the folders that the launcher names. Equinox removes them again at the
 * next start, since they are not part of the product, so a jar can simply be replaced or deleted.
 */
final class Dropins {
  private Dropins() {}

  static void install() {
    BundleContext context = FrameworkUtil.getBundle(ILog.class).getBundleContext();
    List<Bundle> installed = new ArrayList<>();
    for (File jar : jars()) {
      try {
        installed.add(context.installBundle(jar.toURI().toString()));
      } catch (BundleException e) {
        report(jar.toString(), e);
      }
    }
    // Only now, because one may require another. Starting resolves a bundle or says what it lacks.
    for (Bundle bundle : installed) {
      try {
        if (bundle.getHeaders().get("Fragment-Host") == null) {
          bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        }
      } catch (BundleException e) {
        report(bundle.getLocation(), e);
      }
    }
  }

  private static List<File> jars() {
    List<File> jars = new ArrayList<>();
    for (String folder : System.getProperty("quadrille.dropins", "").split(File.pathSeparator)) {
      File[] found = new File(folder).listFiles((parent, name) -> name.endsWith(".jar"));
      if (found != null) {
        Arrays.stream(found).sorted().forEach(jars::add);
      }
    }
    return jars;
  }

  private static void report(String jar, BundleException cause) {
    String message = "The plug-in " + jar + " was not loaded: " + cause.getMessage();
    System.err.println(message);
    ILog.of(Dropins.class).error(message, cause);
  }
}
