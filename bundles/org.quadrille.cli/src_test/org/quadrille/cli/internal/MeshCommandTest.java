package org.quadrille.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrille.mesh.Meshers;

class MeshCommandTest {
  @TempDir Path folder;

  @Test
  void theBracketIsMeshedReportedAndValid() throws IOException {
    Path mesh = folder.resolve("bracket.msh");
    Path json = folder.resolve("report.json");
    Run.of("mesh", Run.BRACKET, "-o", mesh, "-o", folder.resolve("bracket.svg"), "--report", json)
        .exits(0)
        .says("scaled Jacobian: worst");

    assertEquals(List.of("bracket.msh", "bracket.svg", "report.json"), Run.namesIn(folder));
    JsonObject report = Run.jsonIn(json);
    JsonObject checked = Run.of("check", mesh, "--json").exits(0).json();
    for (String key :
        List.of("cells", "nodes", "singular", "minScaledJacobian", "meanScaledJacobian")) {
      assertEquals(checked.get(key).getAsDouble(), report.get(key).getAsDouble(), 1e-9, key);
    }
    assertEquals(4, checked.get("loops").getAsInt());
    assertEquals(
        Set.of("base", "fillet", "free", "pin", "bolts"),
        checked.getAsJsonObject("edges").keySet());
    assertFalse(report.get("fallback").getAsBoolean());
    assertTrue(Meshers.find(report.get("method").getAsString()).isPresent());
    assertTrue(report.get("blocks").getAsInt() > 1);
    assertEquals(new JsonArray(), report.get("warnings"));
    assertTrue(
        report.getAsJsonObject("seconds").keySet().containsAll(Set.of("read", "mesh", "write")));
  }

  @Test
  void theFormatOverridesTheExtensionButSparesAPicture() throws IOException {
    Path input = Run.rectangle(folder.resolve("in.wkt"));
    Path mesh = folder.resolve("old.msh");
    Path picture = folder.resolve("picture.svg");
    Run.of("mesh", input, "--cells", 8, "--format", "msh2", "-o", mesh, "-o", picture).exits(0);
    assertTrue(Files.readString(mesh).startsWith("$MeshFormat\n2.2"));
    assertTrue(Files.readString(picture).contains("<svg"));

    Run.of("mesh", input, "--cells", 8, "--format", "msh", "-o", picture).exits(0);
    assertTrue(Files.readString(picture).startsWith("$MeshFormat\n4.1"));
  }

  @Test
  void oneBadInputDoesNotStopTheRest() throws IOException {
    Path first = Run.rectangle(folder.resolve("first.wkt"));
    Path bad = Files.writeString(folder.resolve("bad.wkt"), "POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))");
    Path last = Run.rectangle(folder.resolve("last.wkt"));
    Path out = folder.resolve("out");
    Path json = folder.resolve("all.json");

    Run.of("mesh", first, bad, last, "--cells", 50, "-o", out + "/", "--report", json)
        .exits(2)
        .complains("bad.wkt: ")
        .says("meshed 2 of 3 inputs");

    assertEquals(List.of("first.msh", "last.msh"), Run.namesIn(out));
    JsonArray reports = JsonParser.parseString(Files.readString(json)).getAsJsonArray();
    assertTrue(reports.get(0).getAsJsonObject().has("cells"));
    assertTrue(reports.get(1).getAsJsonObject().has("error"));
    Path alone = folder.resolve("alone.msh");
    Run.of("mesh", last, "--cells", 50, "-o", alone).exits(0);
    assertEquals(-1, Files.mismatch(alone, out.resolve("last.msh")));
  }

  @Test
  void inputsWithOneStemKeepTheirExtensions() throws IOException {
    Path wkt = Run.rectangle(folder.resolve("a.wkt"));
    Path csv = Files.writeString(folder.resolve("a.csv"), "0,0\n1,0\n1,1\n0,1\n");
    Run.of("mesh", wkt, csv, "--cells", 8, "-o", folder + "/{name}.vtu").exits(0);
    assertEquals(List.of("a.csv", "a.csv.vtu", "a.wkt", "a.wkt.vtu"), Run.namesIn(folder));
  }

  @Test
  void aFailedOutputLeavesTheOthersAsTheyWere() throws IOException {
    Path input = Run.rectangle(folder.resolve("in.wkt"));
    Path old = Files.writeString(folder.resolve("old.msh"), "old");
    Run.of("mesh", input, "--cells", 8, "-o", old, "-o", folder.resolve("missing/new.vtu"))
        .exits(2)
        .complains("does not exist");
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("in.wkt", "old.msh"), Run.namesIn(folder));
  }

  @Test
  void anOptionOfAnotherMethodIsNamedInAWarning() throws IOException {
    Path input = Run.rectangle(folder.resolve("in.wkt"));
    Run run = Run.of("mesh", input, "--cells", 8, "--method", "medial", "--directions", 6, "-q");
    assertEquals("", run.exits(0).complains("--directions has no effect").out());
  }

  @Test
  void aMethodThatCannotMeshTheRegionExitsOneAndWritesNothing() throws IOException {
    Run.of("mesh", Run.BRACKET, "--method", "coons", "-o", folder.resolve("a.msh")).exits(1);
    assertEquals(List.of(), Run.namesIn(folder));
  }

  @Test
  void convertKeepsGeometryAndMeshes() throws IOException {
    Path geo = folder.resolve("out.geo");
    Path mesh = folder.resolve("out.msh");
    Path old = folder.resolve("old.msh");
    Run.of("convert", Run.rectangle(folder.resolve("in.wkt")), "-o", geo).exits(0);
    Run.of("mesh", geo, "--size", 0.25, "-o", mesh).exits(0);
    Run.of("convert", mesh, "-o", old, "--format", "msh2").exits(0);
    JsonObject checked = Run.of("check", old, "--json").exits(0).json();
    assertEquals(32, checked.get("cells").getAsInt());
    assertEquals(2, checked.get("area").getAsDouble(), 1e-12);
  }
}
