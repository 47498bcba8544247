package probe;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Works the packaged workbench through its widgets: chooses a method, exports the mesh, waits for a
 * colour to show in the window, and quits. System properties say which method, file and colour.
 */
public final class Probe implements IStartup {
  private static final int POLL_MILLIS = 200;

  private final Display display = Display.getDefault();
  private final Path file = Path.of(System.getProperty("probe.file")).toAbsolutePath();
  private final Deque<Callable<Boolean>> steps =
      new ArrayDeque<>(
          List.of(
              () -> window().getActivePage().getActiveEditor() != null,
              this::chooseMethod,
              this::openExportWizard,
              this::finishExportWizard,
              () -> Files.exists(file) && wizard().isEmpty(),
              this::showsColour,
              this::quit));

  @Override
  public void earlyStartup() {
    display.asyncExec(this::advance);
  }

  /** Tries the next step until it says that it is done. */
  private void advance() {
    try {
      if (steps.element().call()) {
        steps.remove();
        System.out.println("probe: " + steps.size() + " steps to go");
      }
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
    if (!steps.isEmpty()) {
      display.timerExec(POLL_MILLIS, this::advance);
    }
  }

  private boolean chooseMethod() {
    String method = System.getProperty("probe.method");
    Optional<Combo> choice =
        all(Combo.class, window().getShell())
            .filter(combo -> combo.indexOf(method) >= 0)
            .findFirst();
    choice.ifPresent(
        combo -> {
          combo.select(combo.indexOf(method));
          combo.notifyListeners(SWT.Selection, new Event());
        });
    return choice.isPresent();
  }

  private boolean openExportWizard() {
    IHandlerService handlers = window().getService(IHandlerService.class);
    // The wizard is modal, so the call does not return until a later step has finished it.
    display.asyncExec(
        () -> {
          try {
            handlers.executeCommand("org.quadrille.workbench.export", null);
          } catch (CommandException e) {
            throw new IllegalStateException(e);
          }
        });
    return true;
  }

  private boolean finishExportWizard() {
    wizard()
        .ifPresent(
            shell -> {
              all(Text.class, shell)
                  .filter(text -> text.getEditable() && text.getText().contains(File.separator))
                  .findFirst()
                  .orElseThrow()
                  .setText(file.toString());
              display.asyncExec(
                  () -> shell.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
            });
    return wizard().isPresent();
  }

  private boolean showsColour() {
    Integer colour = Integer.getInteger("probe.colour");
    if (colour == null) {
      return true;
    }
    Point size = window().getShell().getSize();
    Image image = new Image(display, size.x, size.y);
    GC screen = new GC(display);
    screen.copyArea(
        image, window().getShell().getLocation().x, window().getShell().getLocation().y);
    ImageData pixels = image.getImageData();
    screen.dispose();
    image.dispose();
    RGB wanted = new RGB(colour >> 16, colour >> 8 & 255, colour & 255);
    return IntStream.range(0, size.x * size.y)
        .anyMatch(
            i -> pixels.palette.getRGB(pixels.getPixel(i % size.x, i / size.x)).equals(wanted));
  }

  private boolean quit() {
    window().getActivePage().closeAllEditors(false);
    display.asyncExec(PlatformUI.getWorkbench()::close);
    return true;
  }

  private Optional<Shell> wizard() {
    return Stream.of(display.getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals("Export"))
        .findFirst();
  }

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  private static <T> Stream<T> all(Class<T> type, Control root) {
    Stream<T> own = Stream.of(root).filter(type::isInstance).map(type::cast);
    return root instanceof Composite parent
        ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> all(type, child)))
        : own;
  }
}
