package org.quadrille.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Someone with a home folder of their own, who runs programs from it. */
final class User {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final Path PRODUCTS = CHECKOUT.resolve("releng/org.quadrille.product/target/products");

  private final Path home;
  private final AtomicInteger runs = new AtomicInteger();

  /** What a program printed. */
  record Output(String out, String err) {}

  User(Path folder) throws IOException {
    home = Files.createDirectories(folder.resolve("a user's home"));
  }

  Path file(String name) {
    return home.resolve(name);
  }

  Path dropins() throws IOException {
    return Files.createDirectories(file(".quadrille/dropins"));
  }

  /** Runs a program, which must succeed. */
  Output run(Object... command) {
    return runWith("", command);
  }

  /** Opens a file in the workbench, meshes it and exports it, with nothing in the error log. */
  void useWorkbench(Path launcher, String input, String method, String output, String options)
      throws IOException {
    installProbe();
    runWith(
        "-Dprobe.method=" + method + " -Dprobe.file=" + output + " " + options, launcher, input);
    Path log = file(".quadrille/workspace/.metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
  }

  private Output runWith(String javaOptions, Object... command) {
    Path out = file("out-" + runs.incrementAndGet() + ".log");
    Path err = Path.of(out + ".err");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.directory(home.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().put("QUADRILLE_USER_DIR", file(".quadrille").toString());
    builder.environment().put("QUADRILLE_JAVA_OPTS", javaOptions);
    try {
      Process process = builder.start();
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      process.destroyForcibly();
      Output output = new Output(Files.readString(out), Files.readString(err));
      assertTrue(ended && process.exitValue() == 0, builder.command() + " failed: " + output);
      return output;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(builder.command().toString(), e);
    }
  }

  private void installProbe() throws IOException {
    String classes = Files.createDirectories(file("probe")).toString();
    String jar = dropins().resolve("probe.jar").toString();
    try (Stream<Path> plugins =
        Files.list(PRODUCTS.resolve("quadrille/linux/gtk/x86_64/quadrille/plugins"))) {
      String path = plugins.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
      tool("javac", "-proc:none", "-cp", path, "-d", classes, "probe/src/probe/Probe.java");
    }
    tool(
        "jar",
        "cfm",
        jar,
        "probe/META-INF/MANIFEST.MF",
        "-C",
        classes,
        ".",
        "-C",
        "probe",
        "plugin.xml");
  }

  private static void tool(String name, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
  }
}
