package org.quadrille.rcp.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.quadrille.workbench.internal.Ui;

/** Starts the workbench with the files that the command line names. */
public final class Application implements IApplication {
  private static final int FAILED = 2;
  private static final int MAX_WORKSPACES = 20;

  @Override
  public Object start(IApplicationContext context) throws IOException {
    Display.setAppName("Quadrille");
    Display display = PlatformUI.createDisplay();
    try {
      if (!claimWorkspace()) {
        MessageDialog.openError(
            null,
            "Quadrille",
            "The workspace is in use or cannot be written to. Choose another with -data FOLDER.");
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return FAILED;
      }
      Dropins.install();
      int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor(files(context)));
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** The arguments that are neither options nor their values. */
  private static List<Path> files(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return IntStream.range(0, arguments.length)
        .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
        .mapToObj(i -> Path.of(arguments[i]))
        .toList();
  }

  /**
   * Locks the workspace. If the user has named none and the usual one is taken by another window, a
   * numbered one beside it serves, or failing that a temporary one.
   */
  private static boolean claimWorkspace() throws IOException {
    Location location = Platform.getInstanceLocation();
    if (location.isSet()) {
      return claim(location::lock);
    }
    String usual = location.getDefault().getPath().replaceFirst("/$", "");
    for (int number = 1; number <= MAX_WORKSPACES; number++) {
      URL folder = new URL("file", "", number == 1 ? usual : usual + "-" + number);
      if (claim(() -> location.set(folder, true))) {
        return true;
      }
    }
    return location.set(
        new URL("file", "", Files.createTempDirectory("quadrille").toString()), true);
  }

  /** An attempt to take a lock. */
  private interface Claim {
    boolean attempt() throws IOException;
  }

  private static boolean claim(Claim claim) {
    try {
      return claim.attempt();
    } catch (IOException unwritable) {
      return false;
    }
  }

  @Override
  public void stop() {
    Ui.later(() -> PlatformUI.getWorkbench().close());
  }
}
