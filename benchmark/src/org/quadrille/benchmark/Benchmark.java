package org.quadrille.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the benchmark's arguments and runs the sections that they name, or all. */
public final class Benchmark {
  private static final List<String> SECTIONS =
      List.of("gmsh", "growth", "gregory", "bezier", "certify", "batch");

  private final Path checkout;
  private final Path scratch;
  private final Sections sections;

  private Benchmark(Path checkout, Path scratch, boolean quick) {
    this.checkout = checkout;
    this.scratch = scratch;
    this.sections = new Sections(new Quadrille(checkout.resolve("quadrille"), scratch), quick);
  }

  /** The first argument is the checkout; the rest are the user's. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(args));
    Path checkout = Path.of(arguments.remove(0));
    boolean quick = arguments.remove("--quick");
    if (!arguments.isEmpty() && !SECTIONS.contains(arguments.get(0))) {
      System.err.println("usage: benchmark/run [--quick] [SECTION [FILE...]]...");
      System.err.println("sections: " + String.join(", ", SECTIONS));
      System.exit(2);
    }
    System.out.printf(
        "%s cores, Java %s, %s %s%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"));
    Benchmark benchmark = new Benchmark(checkout, Files.createTempDirectory("quadrille"), quick);
    System.exit(benchmark.runAll(plan(arguments.isEmpty() ? SECTIONS : arguments)) ? 0 : 1);
  }

  private static Map<String, List<Path>> plan(List<String> arguments) {
    Map<String, List<Path>> plan = new LinkedHashMap<>();
    List<Path> files = new ArrayList<>();
    for (String argument : arguments) {
      if (SECTIONS.contains(argument)) {
        files = plan.computeIfAbsent(argument, section -> new ArrayList<>());
      } else {
        files.add(Path.of(argument));
      }
    }
    return plan;
  }

  private boolean runAll(Map<String, List<Path>> plan) throws IOException, InterruptedException {
    boolean complete = true;
    for (Map.Entry<String, List<Path>> step : plan.entrySet()) {
      try {
        String section = step.getKey();
        run(section, step.getValue().isEmpty() ? ownInputs(section) : step.getValue());
      } catch (IOException e) {
        System.err.println("benchmark: " + step.getKey() + ": " + e.getMessage());
        complete = false;
      }
    }
    try (Stream<Path> files = Files.list(scratch)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(scratch);
    return complete;
  }

  private void run(String section, List<Path> inputs) throws IOException, InterruptedException {
    switch (section) {
      case "gmsh" -> sections.gmsh(inputs);
      case "growth" -> sections.growth(inputs);
      case "gregory" -> sections.map(section, 20, inputs);
      case "bezier" -> sections.map(section, 60, inputs);
      case "certify" -> sections.certify(inputs);
      default -> sections.batch(inputs);
    }
  }

  private List<Path> ownInputs(String section) throws IOException {
    Path bracket = example("bracket.geo");
    Path pentagon = Shapes.wavy(scratch, 5, 0.3);
    return switch (section) {
      case "gmsh" -> List.of(pentagon, bracket);
      case "growth" -> List.of(bracket);
      case "gregory" -> List.of(example("wang-tang-3.geo"), pentagon, Shapes.wavy(scratch, 7, 0.5));
      case "bezier", "certify" -> List.of(example("vane.geo"), example("wave.geo"));
      default ->
          List.of(bracket, pentagon, Shapes.perforated(scratch, 3, 2), Shapes.flower(scratch, 200));
    };
  }

  private Path example(String name) {
    return checkout.resolve("examples").resolve(name);
  }
}
