package org.quadrille.workbench.internal.canvas;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.workbench.internal.Ui;

/** Computes in the background, skipping every request that a newer one overtakes. */
final class Latest<T> {
  private final AtomicReference<@Nullable Supplier<T>> wanted = new AtomicReference<>();
  private final Job job;

  /** The receiver is called on the UI thread. */
  Latest(String name, Consumer<T> receiver) {
    job =
        Job.createSystem(
            name,
            (IProgressMonitor monitor) -> {
              Supplier<T> work = wanted.getAndSet(null);
              if (work != null) {
                T value = work.get();
                Ui.later(() -> receiver.accept(value));
              }
            });
    job.setPriority(Job.INTERACTIVE);
  }

  void request(Supplier<T> work) {
    wanted.set(work);
    job.schedule();
  }
}
