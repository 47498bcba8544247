package org.quadrille.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Topology;

class CertifyCommandTest {
  private static final Path WAVE = Path.of("../../examples/wave.geo");
  private static final Path VANE = Path.of("../../examples/vane.geo");

  @TempDir Path folder;

  @Test
  void aFoldedMapExitsWithOneAndGivesAWitnessAndAPictureButNoPatch() throws IOException {
    JsonObject json =
        Run.of(
                "certify",
                WAVE,
                "--json",
                "-o",
                folder.resolve("j.svg"),
                "-o",
                folder.resolve("p.xml"))
            .exits(1)
            .complains("not written")
            .json();
    assertEquals("folded", json.get("verdict").getAsString());
    assertTrue(json.getAsJsonObject("witness").get("jacobian").getAsDouble() < 0);
    assertEquals(List.of("j.svg"), Run.namesIn(folder));
  }

  @Test
  void aFoldedMapIsNeverWrittenAsAMesh() throws IOException {
    Run.of("mesh", WAVE, "--method", "coons", "-o", folder.resolve("a.msh"))
        .exits(1)
        .complains("bezier");
    Run.of("certify", WAVE, "-o", folder.resolve("b.msh")).exits(2);
    assertEquals(List.of(), Run.namesIn(folder));
  }

  @Test
  void writtenPatchesAreCertifiedAgainFromTheFile() {
    Path file = folder.resolve("patch.xml");
    Run.of("certify", VANE, "--blending", "cubic", "-o", file).exits(0).says("is regular by");
    assertTrue(
        Run.of("certify", file, "--json").exits(0).json().get("lowerBound").getAsDouble() > 0);
    Run.of("mesh", WAVE, "--method", "bezier", "--grid", 10, "-o", file).exits(0);
    Run.of("certify", file).exits(0).says("The patch is regular");
    Run.of("mesh", "../../examples/gusset.geo", "--method", "gregory", "--grid", 4, "-o", file)
        .exits(0);
    Run.of("certify", file).exits(0).says("the worst of 5");
  }

  @Test
  void marginsAreFoundForAPointAConstantAndAMorph() throws IOException {
    Path square =
        Files.writeString(folder.resolve("square.wkt"), "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))");
    Path dart =
        Files.writeString(folder.resolve("dart.wkt"), "POLYGON ((0 0, 1 0, 0.2 0.2, 0 1, 0 0))");
    assertEquals(
        Math.sqrt(0.5), margin(Run.of("certify", square, "--json", "--move", "1,1")), 1e-5);
    assertEquals(
        1,
        margin(Run.of("certify", square, "--json", "--move", "1,1", "--direction", "0,-1")),
        1e-5);
    assertEquals(0.625, margin(Run.of("certify", square, "--json", "--morph", dart)), 1e-5);
    assertEquals(0.752, margin(Run.of("certify", WAVE, "--json", "--vary", "crest=0,1.4")), 1e-3);
  }

  private static double margin(Run run) {
    return run.json().getAsJsonObject("margin").get("regularUpTo").getAsDouble();
  }

  @Test
  void aRegionWithHolesHasNoMapToCertify() {
    Run.of("certify", Run.BRACKET).exits(2).complains("holes");
  }

  @Test
  void theTrimmedSurfaceExampleMeshesWithItsHole() {
    Path mesh = folder.resolve("hood.msh");
    Run.of(
            "mesh",
            "../../examples/hood.igs",
            "--method",
            "looping",
            "--cells",
            200,
            "--order",
            2,
            "-o",
            mesh)
        .exits(0);
    assertEquals(
        2,
        new Topology(Formats.read(mesh, Content.MESH, "", Settings.DEFAULTS).mesh())
            .boundaryLoops()
            .size());
  }
}
