package org.quadrille.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Content;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.Settings;
import org.quadrille.pipeline.Pipeline;
import org.quadrille.pipeline.internal.Options;

/** {@code mesh}: meshes each input, several at a time. One that fails does not stop the rest. */
final class MeshCommand implements Command {
  static final Parameter REPORT =
      new Parameter(
          "report",
          "Report",
          "A JSON file for the mesh's figures, its warnings and the time of each stage.",
          Kind.TEXT,
          "");

  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "mesh",
        "IN... [-o OUT]...",
        "Mesh outlines or trimmed surfaces.",
        """
        With several inputs, OUT is a folder or holds {name}, which stands for each input's name.

        Examples:
          quadrille mesh bracket.geo -o bracket.msh -o bracket.svg
          quadrille mesh plate.dxf --size 2.5 -o plate.inp --report plate.json
          quadrille mesh parts/*.svg --cells 5000 -o 'meshes/{name}.vtu'
        """);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Destination.FORMAT, REPORT);
  }

  @Override
  public void addExtensionOptions(OptionGroups groups) {
    groups.add("Meshing", Pipeline.parameters());
    groups.addMeshers();
    groups.addImporters(Content.GEOMETRY);
    groups.addExporters(Content.MESH);
  }

  @Override
  public int run(Invocation call) {
    Settings settings = call.settings();
    if (settings.has(Options.SIZE) && settings.has(Options.CELLS)) {
      throw new InputException("give --size or --cells, not both");
    }
    OutputNames names = new OutputNames(call);
    String report = settings.text(REPORT);
    boolean shared =
        settings.has(REPORT) && call.inputs().size() > 1 && !OutputNames.isPerInput(report);
    Path sharedReport = shared ? names.claim(report, call.input()) : null;
    List<MeshJob> jobs = new ArrayList<>();
    for (Path input : call.inputs()) {
      Path ownReport = settings.has(REPORT) && !shared ? names.claim(report, input) : null;
      jobs.add(new MeshJob(call, input, names.meshesOf(input), ownReport));
    }
    List<MeshJob.Outcome> outcomes = runAll(jobs, call.terminal());
    if (sharedReport != null) {
      try (Outputs outputs = new Outputs()) {
        String json = Json.text(outcomes.stream().map(MeshJob.Outcome::report).toList());
        outputs.add(sharedReport, json.getBytes(StandardCharsets.UTF_8));
        outputs.commit();
      }
    }
    if (jobs.size() > 1) {
      long meshed = outcomes.stream().filter(outcome -> outcome.exitCode() == 0).count();
      call.terminal().summarise("meshed " + meshed + " of " + jobs.size() + " inputs");
    }
    return outcomes.stream().mapToInt(MeshJob.Outcome::exitCode).max().orElse(0);
  }

  /** Outcomes are printed in the order of the inputs, whichever finishes first. */
  private static List<MeshJob.Outcome> runAll(List<MeshJob> jobs, Terminal terminal) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<MeshJob.Outcome>> running =
          jobs.stream().map(job -> CompletableFuture.supplyAsync(job::run, pool)).toList();
      List<MeshJob.Outcome> outcomes = new ArrayList<>();
      for (CompletableFuture<MeshJob.Outcome> job : running) {
        MeshJob.Outcome outcome = job.join();
        outcome.printing().accept(terminal);
        outcomes.add(outcome);
      }
      return outcomes;
    } finally {
      pool.shutdownNow();
    }
  }
}
