package org.quadrille.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Runs Quadrille through its launcher, with output in a scratch folder. */
record Quadrille(Path launcher, Path scratch) {
  /** A timed {@code mesh} command and its report. */
  record Meshing(Timing timing, JsonObject report) {
    double number(String key) {
      return report.get(key).getAsDouble();
    }

    /** The stages that took a twentieth of a second or more. */
    String stages() {
      return report.getAsJsonObject("seconds").entrySet().stream()
          .filter(
              stage -> !stage.getKey().equals("total") && stage.getValue().getAsDouble() >= 0.05)
          .map(s -> String.format(Locale.ROOT, "%s %.2f", s.getKey(), s.getValue().getAsDouble()))
          .collect(Collectors.joining(", "));
    }
  }

  /** Meshes to a Gmsh file on disk. */
  Meshing mesh(int runs, Path input, Object... options) throws IOException, InterruptedException {
    Path report = scratch.resolve("report.json");
    List<Object> arguments = new ArrayList<>(List.of("mesh", input, "--report", report));
    arguments.addAll(List.of("-o", scratch.resolve("quadrille.msh")));
    arguments.addAll(List.of(options));
    Timing timing = run(runs, 0, arguments);
    return new Meshing(timing, JsonParser.parseString(Files.readString(report)).getAsJsonObject());
  }

  /** Times a command. Throws with the command's own words if its exit code is above the worst. */
  Timing run(int runs, int worstExitCode, List<?> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    arguments.forEach(argument -> command.add(String.valueOf(argument)));
    Path log = scratch.resolve("quadrille.log");
    Timing timing = Timing.median(runs, command, log);
    if (timing.exitCode() > worstExitCode) {
      throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
    }
    return timing;
  }
}
