package org.quadrille.workbench.internal.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.MeshingException;
import org.quadrille.model.sketch.Document;
import org.quadrille.progress.Progress;
import org.quadrille.workbench.internal.Ui;

/** Meshes a session's document in a job, and keeps the last mesh. Used on the UI thread. */
public final class Meshing {
  /** The job family of every meshing job. */
  public static final Object FAMILY = new Object();

  private static final long POLL_MILLIS = 50;

  private final Session session;
  private @Nullable Job running;
  private Optional<Meshed> meshed = Optional.empty();
  private @Nullable Object meshedState;
  private Optional<Problem> failure = Optional.empty();
  private @Nullable Object failedState;
  private volatile String activity = "";
  private volatile double fraction;

  public Meshing(Session session) {
    this.session = session;
  }

  public Optional<Meshed> meshed() {
    return meshed;
  }

  /** Whether the document has changed since the mesh was made. */
  public boolean isStale() {
    return meshed.isPresent() && meshedState != session.state();
  }

  public boolean isRunning() {
    return running != null;
  }

  /** What the running job is doing. */
  public String activity() {
    return activity;
  }

  /** How much of the running job is done, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  /** Why the document as it stands could not be meshed. */
  public Optional<Problem> failure() {
    return failedState == session.state() ? failure : Optional.empty();
  }

  /** Takes a mesh that was read from a file. */
  public void adopt(Meshed read) {
    meshed = Optional.of(read);
    meshedState = session.state();
  }

  /** Meshes a copy of the document as it is now, in place of any run under way. */
  public void start(String name) {
    cancel();
    Job job = new MeshJob(name, EcoreUtil.copy(session.document()), session.state());
    running = job;
    failure = Optional.empty();
    activity = "";
    fraction = 0;
    job.schedule();
    session.fire(Session.Change.MESH);
  }

  public void cancel() {
    Job job = running;
    if (job != null) {
      running = null;
      job.cancel();
      session.fire(Session.Change.MESH);
    }
  }

  /** One run of the pipeline. */
  private final class MeshJob extends Job {
    private final Document document;
    private final Object state;
    private int reported;
    private volatile boolean cancelled;

    MeshJob(String name, Document document, Object state) {
      super("Meshing " + name);
      this.document = document;
      this.state = state;
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == FAMILY;
    }

    @Override
    protected void canceling() {
      cancelled = true;
      deliver(() -> failure = Optional.empty());
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      monitor.beginTask(getName(), 100);
      try {
        Meshed made = compute(monitor);
        deliver(
            () -> {
              meshed = Optional.of(made);
              meshedState = state;
            });
      } catch (CancellationException | InterruptedException e) {
        return Status.CANCEL_STATUS;
      } catch (ExecutionException e) {
        fail(explained(e.getCause()));
      }
      return Status.OK_STATUS;
    }

    /** Waits for a thread of its own, so that a mesher that is slow to stop cannot hold the job. */
    private Meshed compute(IProgressMonitor monitor)
        throws ExecutionException, InterruptedException {
      FutureTask<Meshed> task = new FutureTask<>(() -> Meshed.of(document, progress(monitor)));
      Thread worker = new Thread(task, getName());
      worker.setDaemon(true);
      worker.start();
      while (worker.isAlive()) {
        if (cancelled) {
          throw new CancellationException();
        }
        worker.join(POLL_MILLIS);
      }
      return task.get();
    }

    private Throwable explained(Throwable cause) {
      if (cause instanceof InputException || cause instanceof MeshingException || cancelled) {
        return cause;
      }
      if (cause instanceof OutOfMemoryError) {
        return new MeshingException(
            "there is not enough memory for this mesh; ask for fewer cells");
      }
      Ui.log(getName() + " failed", cause);
      return new MeshingException("the mesher failed; the error log has the details: " + cause);
    }

    private void fail(Throwable cause) {
      deliver(
          () -> {
            failure = Optional.of(Problem.error(cause));
            failedState = state;
          });
    }

    private void deliver(Runnable outcome) {
      Ui.later(
          () -> {
            if (running == this) {
              running = null;
              outcome.run();
              session.fire(Session.Change.MESH);
            }
          });
    }

    private Progress progress(IProgressMonitor monitor) {
      return new Progress() {
        @Override
        public boolean isCancelled() {
          return cancelled;
        }

        @Override
        public synchronized void report(String doing, double done) {
          if (!cancelled) {
            activity = doing;
            fraction = done;
            int percent = Math.max(reported, (int) (100 * done));
            monitor.subTask(doing);
            monitor.worked(percent - reported);
            reported = percent;
          }
        }
      };
    }
  }
}
