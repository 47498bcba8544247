package org.quadrille.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.Imported;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.pipeline.Pipeline;
import org.quadrille.pipeline.internal.Options;
import org.quadrille.progress.Progress;

/** Reads, meshes and writes one input of {@code mesh}. */
final class MeshJob {
  /** What became of an input, and how to tell the user. */
  record Outcome(int exitCode, Map<String, Object> report, Consumer<Terminal> printing) {}

  private final Invocation call;
  private final Path input;
  private final List<Destination> meshFiles;
  private final @Nullable Path reportFile;
  private final List<Path> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Object> report = new LinkedHashMap<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private long started;

  MeshJob(Invocation call, Path input, List<Destination> meshFiles, @Nullable Path reportFile) {
    this.call = call;
    this.input = input;
    this.meshFiles = meshFiles;
    this.reportFile = reportFile;
    meshFiles.forEach(destination -> files.add(destination.file()));
    if (reportFile != null) {
      files.add(reportFile);
    }
    report.put("input", input.toString());
  }

  Outcome run() {
    try {
      String summary = meshAndWrite(call.terminal().progress(prefix()));
      return outcome(0, terminal -> terminal.summarise(summary));
    } catch (RuntimeException | VirtualMachineError | LinkageError thrown) {
      Failure failure = Failure.of(thrown).in(input, files);
      report.keySet().retainAll(List.of("input"));
      report.put("error", failure.message());
      return outcome(failure.exitCode(), terminal -> terminal.fail(failure));
    }
  }

  private String meshAndWrite(Progress progress) {
    started = System.nanoTime();
    progress.report("reading", 0);
    Imported imported =
        timed("read", () -> Formats.read(input, Content.GEOMETRY, "", call.settings()));
    warnings.addAll(imported.warnings());
    Settings settings = settingsFor(imported);
    MeshResult result = timed("mesh", () -> Pipeline.run(imported.model(), settings, progress));
    result.seconds().forEach((stage, time) -> seconds.putIfAbsent(stage, rounded(time)));
    warnings.addAll(result.warnings());
    warnings.addAll(idleOptions(settings, result.method()));

    progress.report("writing", 1);
    QuadMesh mesh = result.mesh();
    CompletableFuture<Map<String, Object>> figures =
        CompletableFuture.supplyAsync(() -> Reports.measure(mesh, Quality.of(mesh), true));
    try (Outputs outputs = new Outputs()) {
      warnings.addAll(
          timed("write", () -> Destination.write(meshFiles, result, settings, outputs)));
      fillReport(imported, result, figures.join());
      Path json = reportFile;
      if (json != null) {
        outputs.add(json, Json.text(report).getBytes(StandardCharsets.UTF_8));
      }
      outputs.commit();
    }
    return summary(result);
  }

  /** The file's own settings lie under the user's, whose cell count also displaces a size. */
  private Settings settingsFor(Imported imported) {
    Settings carried = imported.settings();
    if (call.settings().has(Options.CELLS)) {
      carried = carried.with(Options.SIZE.key());
    }
    return carried.overriddenBy(call.settings());
  }

  /** Warnings about options that belong to some other method or format. */
  private List<String> idleOptions(Settings settings, String method) {
    List<Parameter> read = new ArrayList<>(List.of(Destination.FORMAT, MeshCommand.REPORT));
    read.addAll(Pipeline.parameters());
    for (String id : List.of(settings.text(Options.method()), method)) {
      for (Parameter parameter : parametersOf(id)) {
        read.add(parameter);
        // A method that stands in front of another names it in an option.
        if (parameter.kind() == Parameter.Kind.TEXT) {
          read.addAll(parametersOf(settings.text(parameter)));
        }
      }
    }
    read.addAll(Formats.importer(input, Content.GEOMETRY, "").parameters());
    meshFiles.forEach(destination -> read.addAll(destination.format().parameters()));
    return call.settings().values().keySet().stream()
        .filter(key -> read.stream().noneMatch(parameter -> parameter.key().equals(key)))
        .map(key -> "--" + key + " has no effect with the method " + method + " and these files")
        .toList();
  }

  private static List<Parameter> parametersOf(String method) {
    return Meshers.find(method).map(Mesher::parameters).orElse(List.of());
  }

  private void fillReport(Imported imported, MeshResult result, Map<String, Object> figures) {
    seconds.put("total", rounded((System.nanoTime() - started) / 1e9));
    report.put("method", result.method());
    report.put("fallback", result.fallback());
    report.putAll(figures);
    report.put("warnings", warnings);
    report.put("seconds", seconds);
    imported.facts().forEach(report::putIfAbsent);
    result.facts().forEach(report::putIfAbsent);
  }

  private String summary(MeshResult result) {
    return String.format(
        Locale.ROOT,
        "%s: meshed by %s%s in %.1f s%n%s%n  %s",
        input,
        result.method(),
        result.fallback() ? " (the last resort)" : "",
        seconds.get("total"),
        Reports.summary(report),
        files.isEmpty() ? "wrote nothing: name a file with -o" : Reports.wrote(files));
  }

  private Outcome outcome(int exitCode, Consumer<Terminal> ending) {
    Consumer<Terminal> warning = terminal -> warnings.forEach(w -> terminal.warn(prefix() + w));
    return new Outcome(exitCode, report, warning.andThen(ending));
  }

  private String prefix() {
    return call.inputs().size() > 1 ? input + ": " : "";
  }

  private <T> T timed(String stage, Supplier<T> work) {
    long start = System.nanoTime();
    T value = work.get();
    seconds.put(stage, rounded((System.nanoTime() - start) / 1e9));
    return value;
  }

  private static double rounded(double time) {
    return Math.round(1000 * time) / 1000.0;
  }
}
