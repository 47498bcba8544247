package org.quadrille.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckAndSmoothTest {
  private static final String FOUR_CELLS = "1 2 5 4, 2 3 6 5, 4 5 8 7, 5 6 9 8";
  private static final String FOUR_CLOCKWISE = "4 5 2 1, 5 6 3 2, 7 8 5 4, 8 9 6 5";

  @TempDir Path folder;

  @Test
  void aGridIsValid() throws IOException {
    JsonObject report = Run.of("check", grid("1 1", FOUR_CELLS), "--json").exits(0).json();
    assertTrue(report.get("valid").getAsBoolean());
    assertEquals(1, report.get("minScaledJacobian").getAsDouble());
    assertEquals(1, report.get("blocks").getAsInt());
  }

  @Test
  void aClockwiseGridIsValidWithAWarning() throws IOException {
    Run.of("check", grid("1 1", FOUR_CLOCKWISE))
        .exits(0)
        .says("worst 1.000")
        .complains("clockwise");
  }

  @Test
  void faultsAreNamedAndPlaced() throws IOException {
    Run.of("check", grid("1.9 1.9", FOUR_CELLS)).exits(1).says("1 cell is inverted");
    Run.of("check", grid("1 1", "1 2 5 4, 2 3 6 5, 4 5 7")).exits(1).says("not quadrilateral");
    Run.of("check", grid("1 0.9999999", "1 2 5 4, 2 3 6 5, 4 6 9 7"))
        .exits(1)
        .says("1 hanging node, first at (1");
    Run.of("check", grid("1 1", FOUR_CELLS + ", 1 2 5 4")).exits(1).says("overlap");
    Run.of("check", grid("1 1", "1 2 5 4, 5 6 3 2")).exits(1).says("overlap");
    Path crossing = mesh("0 0, 2 0, 2 2, 0 2, 1 1, 3 1, 3 3, 1 3", "1 2 3 4, 5 6 7 8");
    Run.of("check", crossing).exits(1).says("crosses itself");
  }

  @Test
  void aCrackIsValidWithAWarning() throws IOException {
    Path cracked = mesh("0 0, 1 0, 1 1, 0 1, 1 0, 2 0, 2 1", "1 2 3 4, 5 6 7 3");
    Run.of("check", cracked).exits(0).complains("1 unjoined edge");
  }

  @Test
  void curvedCellsAreCertifiedInEitherSense() throws IOException {
    String nodes = "0 0, 2 0, 2 2, 0 2, 1 %s, 2 1, 1 2, 0 1, 1 1";
    for (String cell : List.of("1 2 3 4 5 6 7 8 9", "1 4 3 2 8 7 6 5 9")) {
      Run.of("check", mesh(nodes.formatted(-0.3), cell)).exits(0).says("proven fold-free");
      Run.of("check", mesh(nodes.formatted(1.2), cell)).exits(1).says("1 folded cell");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {FOUR_CELLS, FOUR_CLOCKWISE})
  void smoothingUntangles(String cells) throws IOException {
    Path smooth = folder.resolve("smooth.msh");
    Run.of("smooth", grid("2.5 1.9", cells), "-o", smooth).exits(0);
    Run check = Run.of("check", smooth, "--json").exits(0);
    assertEquals("", check.err());
    assertTrue(check.json().get("minScaledJacobian").getAsDouble() > 0.95);
    assertEquals(4, check.json().get("area").getAsDouble(), 1e-9);
  }

  @Test
  void aMeshThatCannotBeUntangledIsNotWritten() throws IOException {
    Path smooth = folder.resolve("smooth.msh");
    Run.of("smooth", mesh("0 0, 2 0, 0.5 0.5, 0 2", "1 2 3 4"), "-o", smooth).exits(1);
    assertFalse(Files.exists(smooth));
  }

  /** Three by three nodes, numbered row by row, with the middle one where it is asked for. */
  private Path grid(String middle, String cells) throws IOException {
    return mesh("0 0, 1 0, 2 0, 0 1, " + middle + ", 2 1, 0 2, 1 2, 2 2", cells);
  }

  private Path mesh(String nodeList, String cellList) throws IOException {
    String[] nodes = nodeList.split(", ");
    String[] cells = cellList.split(", ");
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
    text.append("$Nodes\n" + nodes.length + "\n");
    for (int i = 0; i < nodes.length; i++) {
      text.append(i + 1 + " " + nodes[i] + " 0\n");
    }
    text.append("$EndNodes\n$Elements\n" + cells.length + "\n");
    for (int i = 0; i < cells.length; i++) {
      int type = Map.of(3, 2, 4, 3, 9, 10).get(cells[i].split(" ").length);
      text.append(i + 1 + " " + type + " 0 " + cells[i] + "\n");
    }
    return Files.writeString(folder.resolve("in.msh"), text + "$EndElements\n");
  }
}
