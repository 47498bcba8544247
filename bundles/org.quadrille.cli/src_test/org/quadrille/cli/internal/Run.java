package org.quadrille.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command line, in this process. */
record Run(int code, String out, String err) {
  static final Path BRACKET = Path.of("../../examples/bracket.geo");

  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    int code = Main.run(Stream.of(arguments).map(String::valueOf).toList(), terminal);
    terminal.finish();
    return new Run(code, out.toString(), err.toString());
  }

  /** Writes a rectangle two wide and one high. */
  static Path rectangle(Path file) throws IOException {
    return Files.writeString(file, "POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))");
  }

  static JsonObject jsonIn(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  Run exits(int expected) {
    assertEquals(expected, code, out + err);
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  Run says(String text) {
    assertTrue(out.contains(text), out);
    return this;
  }

  Run complains(String text) {
    assertTrue(err.contains(text), err);
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
