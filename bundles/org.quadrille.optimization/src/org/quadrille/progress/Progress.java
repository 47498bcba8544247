package org.quadrille.progress;

import java.util.concurrent.CancellationException;

/** The handle through which long work reports itself and is cancelled. Called from any thread. */
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress NONE = () -> false;

  /** Whether the caller wants the work to stop. Must be cheap: inner loops ask. */
  boolean isCancelled();

  /** Names the current activity and the share of the whole job, from 0 to 1, that is done. */
  default void report(String activity, double fraction) {
    // Listening is optional.
  }

  /** Throws {@link CancellationException} if the work is to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("cancelled");
    }
  }

  /** A handle for a sub-task: it cancels with this one and reports nothing. */
  default Progress silent() {
    return this::isCancelled;
  }
}
