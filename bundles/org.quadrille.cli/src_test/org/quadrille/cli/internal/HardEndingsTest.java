package org.quadrille.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command line as a process of its own, which runs short of something or is stopped. */
class HardEndingsTest {
  @TempDir Path folder;
  @TempDir Path logs;
  private Path input;
  private Path output;

  @BeforeEach
  void writeAnInputAndAnOldOutput() throws IOException {
    input = Run.rectangle(folder.resolve("in.wkt"));
    output = Files.writeString(folder.resolve("out.msh"), "old");
  }

  @Test
  void outOfMemory() throws Exception {
    finish(start("-Xmx24m", "--cells", 2_000_000)).exits(1).complains("out of memory");
    assertUntouched();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void diskFull() throws Exception {
    finish(start("-Xmx256m", "--cells", 50, "--report", "/dev/full"))
        .exits(2)
        .complains("/dev/full: ");
    assertUntouched();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void stoppedWhileWriting() throws Exception {
    // Nobody reads the pipe, so the run waits there with its mesh written but not yet in place.
    Path pipe = logs.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process process = start("-Xmx256m", "--cells", 50, "--report", pipe);
    while (process.isAlive() && Run.namesIn(folder).size() == 2) {
      Thread.sleep(20);
    }
    // Any moment must do, but this one is most likely to find it waiting.
    Thread.sleep(500);
    process.destroy();
    finish(process).exits(143).complains("interrupted");
    assertUntouched();
  }

  @Test
  void theBytesDoNotDependOnTheNumberOfCores() throws Exception {
    input = Run.BRACKET;
    finish(start("-XX:ActiveProcessorCount=1", "--cells", 600)).exits(0);
    byte[] onOneCore = Files.readAllBytes(output);
    finish(start("-XX:ActiveProcessorCount=5", "--cells", 600)).exits(0);
    assertArrayEquals(onOneCore, Files.readAllBytes(output));
  }

  private Process start(String jvmOption, Object... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(jvmOption, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "mesh", "" + input, "-o", "" + output));
    Stream.of(options).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectOutput(logs.resolve("out").toFile())
        .redirectError(logs.resolve("err").toFile())
        .start();
  }

  private Run finish(Process process) throws Exception {
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the process hangs");
    } finally {
      process.destroyForcibly();
    }
    String out = Files.readString(logs.resolve("out"));
    return new Run(process.exitValue(), out, Files.readString(logs.resolve("err")));
  }

  private void assertUntouched() throws IOException {
    assertEquals("old", Files.readString(output));
    assertEquals(List.of("in.wkt", "out.msh"), Run.namesIn(folder));
  }
}
