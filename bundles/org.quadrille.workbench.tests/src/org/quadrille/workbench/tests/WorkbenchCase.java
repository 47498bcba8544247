package org.quadrille.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.quadrille.workbench.internal.wizards.NewSketchWizard;

/** Gives each test a folder, and fails it if it leaves anything in the error log. */
abstract class WorkbenchCase {
  @TempDir Path folder;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  @BeforeEach
  void watchLog() {
    Platform.addLogListener(listener);
  }

  @AfterEach
  void checkLog() {
    Driver.page().closeAllEditors(false);
    Driver.settle();
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged);
  }

  /** Makes an empty document with the New wizard. The view is then 100 units wide. */
  Driver newSketch() throws CoreException {
    Path file = folder.resolve("plate.quadrille");
    Driver.finish(new NewSketchWizard(), "File:", file.toString());
    return new Driver(file);
  }

  /** A plate of 80 by 60 with a hole of radius 10 at (40, 30). */
  Driver plate() throws CoreException {
    Driver user = newSketch();
    user.click("Rectangle", 0, 0, 80, 60);
    user.click("Circle", 40, 30, 50, 30);
    return user;
  }
}
