package org.quadrille.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The cost of one process, from its start to its exit.
 *
 * @param megabytes the peak resident memory, or 0 on a system without {@code /proc}
 */
record Timing(double seconds, double megabytes, int exitCode) {
  private static final long LIMIT_NANOS = TimeUnit.MINUTES.toNanos(15);
  private static final long POLL_MILLIS = 10;

  /** The run with the median time, out of several. The command's output goes to the log. */
  static Timing median(int runs, List<String> command, Path log)
      throws IOException, InterruptedException {
    List<Timing> timings = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      timings.add(of(command, log));
    }
    timings.sort(Comparator.comparingDouble(Timing::seconds));
    return timings.get(runs / 2);
  }

  private static Timing of(List<String> command, Path log)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    double peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
      if (System.nanoTime() - start > LIMIT_NANOS) {
        process.destroyForcibly();
      }
    }
    return new Timing((System.nanoTime() - start) / 1e9, peak, process.exitValue());
  }

  /** The launcher replaces itself by the JVM, so the process that was started is the one to ask. */
  private static double peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .sum();
    } catch (IOException exitedOrNotLinux) {
      return 0;
    }
  }
}
