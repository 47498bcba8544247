package org.quadrille.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.io.Content;
import org.quadrille.io.Format;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Meshers;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          meshh a.geo                             | neither a command nor a file
          --cells 5                               | expected a command
          mesh                                    | name an input file
          mesh a.geo --cels 5                     | unknown option '--cels'
          mesh a.geo --cells                      | --cells
          mesh a.geo --cells many                 | --cells must be a whole number
          mesh a.geo --size 1,5                   | --size must be a number
          mesh a.geo --size 1 --cells 5           | not both
          mesh a.geo --method best                | --method must be one of
          mesh a.geo -o a.docx                    | a.docx: cannot write
          mesh a.geo -o a.msh --format best       | in the format 'best'
          mesh a.geo -o a.msh -o ./a.msh          | written twice
          mesh a.svg -o a.svg                     | would be overwritten
          mesh a.geo b.geo -o a.msh               | {name}
          mesh missing.geo                        | missing.geo: no such file
          check a.msh b.msh                       | expected one input
          check a.msh -o b.msh                    | unknown option '-o'
          convert a.geo                           | with -o
          smooth a.msh                            | with -o
          """)
  void badUsageExitsTwoAndNamesTheCause(String line, String cause) {
    Run run = Run.of((Object[]) line.split(" ")).exits(2).complains(cause);
    assertEquals("", run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mesh", "certify", "check", "smooth", "convert"})
  void everyCommandIsListedAndHasHelp(String command) {
    Run.of("--help").exits(0).says("quadrille " + command);
    Run help = Run.of(command, "--help").exits(0).says("Usage: quadrille " + command);
    assertEquals("", help.err());
    assertEquals(help, Run.of("help", command));
  }

  @Test
  void helpListsWhatEveryExtensionDeclares() {
    Run help = Run.of("mesh", "--help");
    for (Meshers.Entry mesher : Meshers.all()) {
      help.says(mesher.id());
      Meshers.get(mesher.id()).parameters().forEach(p -> help.says(p.key() + " "));
    }
    for (Format format : Formats.importers()) {
      if (format.content() == Content.GEOMETRY) {
        format.parameters().forEach(p -> help.says(p.key() + " "));
      }
    }
  }

  @Test
  void versionIsThatOfTheBundle() throws IOException {
    String version = Run.of("--version").exits(0).out().strip().replace("Quadrille ", "");
    String manifest = Files.readString(Path.of("META-INF/MANIFEST.MF"));
    assertTrue(manifest.contains("Bundle-Version: " + version + ".qualifier"), version);
  }

  @Test
  void flagsBecomeSettingsWithTheirValuesUntouched() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Arguments arguments = new Arguments(new MeshCommand(), new Terminal(nowhere, nowhere, false));
    arguments.parse(
        List.of(
            "--pin",
            "-1,0",
            "--pin=2,3",
            "--crack",
            "@0,1",
            "--no-refine",
            "--mirror",
            "--",
            "-a"));
    Invocation call = arguments.invocation();
    assertEquals(
        Map.of(
            "pin", List.of("-1,0", "2,3"),
            "crack", List.of("@0,1"),
            "refine", List.of("false"),
            "mirror", List.of("true")),
        call.settings().values());
    assertEquals(List.of(Path.of("-a")), call.inputs());
  }

  @Test
  void debugAddsTheStackTrace() {
    Run.of("mesh", "missing.geo", "--debug").complains("\tat org.quadrille.");
  }
}
