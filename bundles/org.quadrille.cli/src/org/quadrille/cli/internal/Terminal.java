package org.quadrille.cli.internal;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.progress.Progress;

/** Standard output and standard error, shared by the threads of one command. */
final class Terminal {
  private static final long FIRST_PROGRESS_MILLIS = 3000;
  private static final long REDRAW_MILLIS = 250;
  private static final long LOG_MILLIS = 5000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private boolean quiet;
  private boolean debug;
  private boolean finished;
  private @Nullable Timer timer;
  private int shownLength;
  private volatile String status = "";
  private volatile boolean interrupted;

  /** If it is interactive, progress redraws one line; otherwise it adds a line now and then. */
  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  synchronized void configure(boolean beQuiet, boolean showTraces) {
    quiet = beQuiet;
    debug = showTraces;
  }

  /** The writer for results. Progress stays off the screen until there is more of it. */
  synchronized PrintWriter out() {
    clearProgress();
    return out;
  }

  /** Prints what a command has written, unless the user asked for quiet. */
  synchronized void summarise(String summary) {
    if (!quiet) {
      out().println(summary);
    }
  }

  synchronized void warn(String warning) {
    say("warning: " + warning);
  }

  synchronized void fail(Failure failure) {
    if (!interrupted) {
      say("quadrille: " + failure.message());
      if (debug) {
        failure.cause().printStackTrace(err);
      }
    }
  }

  /** A handle whose reports are shown behind the prefix. */
  synchronized Progress progress(String prefix) {
    if (timer == null && !quiet) {
      timer = startTimer();
    }
    status = prefix + "working";
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return interrupted;
      }

      @Override
      public void report(String activity, double fraction) {
        status = prefix + activity + " (" + Math.round(100 * fraction) + "%)";
      }
    };
  }

  /** Ends the command in the ordinary way. */
  synchronized void finish() {
    finished = true;
    clearProgress();
  }

  /** Called as the process ends, which before {@link #finish} means Ctrl-C or a signal. */
  synchronized void interrupt() {
    if (!finished) {
      interrupted = true;
      say("quadrille: interrupted; unfinished files were not written");
    }
  }

  private Timer startTimer() {
    long start = System.nanoTime();
    Timer started = new Timer("progress", true);
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            showProgress(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
          }
        };
    started.schedule(task, FIRST_PROGRESS_MILLIS, interactive ? REDRAW_MILLIS : LOG_MILLIS);
    return started;
  }

  private synchronized void showProgress(long seconds) {
    String current = status;
    if (current.isEmpty()) {
      return;
    }
    String text = seconds + " s: " + printable(current);
    if (interactive) {
      // A line that wraps could not be redrawn.
      text = text.substring(0, Math.min(text.length(), 78));
      err.print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())));
      err.flush();
      shownLength = text.length();
    } else {
      err.println(text);
    }
  }

  private void clearProgress() {
    status = "";
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }

  private void say(String message) {
    clearProgress();
    err.println(printable(message));
  }

  /** Messages quote files, whose control characters must not drive the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }
}
