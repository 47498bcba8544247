package org.quadrille.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked outside the checkout into a read-only folder with a space in its path. */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
  private User user;
  private Path installed;
  private Path launcher;
  private String listing;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    user = new User(folder);
    installed = Files.createDirectory(folder.resolve("Program Files"));
    Path archive = User.PRODUCTS.resolve("quadrille-linux.gtk.x86_64.tar.gz");
    assertEquals("", user.run("tar", "-xzf", archive, "-C", installed).err());
    user.run("chmod", "-R", "a-w", installed);
    launcher = installed.resolve("quadrille/quadrille");
    listing = user.run("ls", "-lRA", "--full-time", installed).out();
  }

  /** Permissions do not stop root, so look as well. */
  @AfterEach
  void nothingWasWrittenThere() {
    assertEquals(listing, user.run("ls", "-lRA", "--full-time", installed).out());
    user.run("chmod", "-R", "u+w", installed);
  }

  @Test
  void theCommandLineAndTheWorkbenchWriteTheSameMesh() throws IOException {
    Path bracket = installed.resolve("quadrille/examples/bracket.geo");
    user.run(launcher, "convert", bracket, "-o", "bracket.quadrille");
    assertEquals("", user.run(launcher, "mesh", "bracket.quadrille", "-o", "line.msh", "-q").err());
    user.useWorkbench(launcher, "bracket.quadrille", "auto", "bench.msh", "");
    assertEquals(-1, Files.mismatch(user.file("line.msh"), user.file("bench.msh")));
  }

  @Test
  void formatsFindTheirLibraries() throws IOException {
    Files.writeString(
        user.file("a.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg'><path transform='scale(2)' d='M0 0h9a5 5 0 0 1 0 9H0z'/></svg>");
    Files.writeString(
        user.file("b.geojson"),
        "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[2,0],[1,2],[0,0]]]}");
    user.run(launcher, "mesh", "a.svg", "b.geojson", "--cells", 200, "-o", ".", "-o", "{name}.png");
    assertTrue(user.run(launcher, "check", "a.msh").out().contains("a.msh: valid"));
  }

  @Test
  void theExamplePlugInBuildsAgainstTheSiteAndWorksInBoth() throws IOException {
    user.run("cp", "-R", User.CHECKOUT.resolve("example-plugin"), ".");
    Path site = User.CHECKOUT.resolve("releng/org.quadrille.site/target/repository");
    user.run(
        User.CHECKOUT.resolve("tools/mvn39"),
        "-f",
        "example-plugin/pom.xml",
        "package",
        "-Dquadrille.site=" + site.toUri());
    Path jar = user.dropins().resolve("rings.jar");
    Files.copy(user.file("example-plugin/target/com.example.rings-1.0.0.jar"), jar);
    String washer = "example-plugin/washer.geo";

    assertTrue(user.run(launcher, "mesh", "--help").out().contains("--rings N"));
    user.run(launcher, "mesh", washer, "--method", "rings", "-o", "line.tsv");
    user.run(
        launcher,
        "mesh",
        washer,
        "--method",
        "rings",
        "--rings",
        3,
        "-o",
        "few.tsv",
        "-o",
        "few.svg");
    int cells = Files.readAllLines(user.file("line.tsv")).size() - 1;
    assertEquals(cells / 2, Files.readAllLines(user.file("few.tsv")).size() - 1);
    assertTrue(Files.readString(user.file("few.svg")).contains("#ff00ff"));

    user.useWorkbench(launcher, washer, "rings", "bench.tsv", "-Dprobe.colour=0xFF00FF");
    assertEquals(cells, Files.readAllLines(user.file("bench.tsv")).size() - 1);

    Files.delete(jar);
    assertFalse(user.run(launcher, "mesh", "--help").out().contains("--rings"));
  }

  @Test
  void theOtherArchivesHoldTheirLaunchersAndToolkits() throws IOException {
    String mac =
        user.run("tar", "-tvzf", User.PRODUCTS.resolve("quadrille-macosx.cocoa.aarch64.tar.gz"))
            .out();
    for (String script : List.of("MacOS/quadrille", "Eclipse/quadrille")) {
      assertTrue(
          mac.lines().anyMatch(line -> line.startsWith("-rwx") && line.endsWith(script)), script);
    }
    assertTrue(
        mac.contains("Quadrille.app/Contents/Info.plist") && mac.contains("swt.cocoa.macosx"));
    try (ZipFile windows =
        new ZipFile(User.PRODUCTS.resolve("quadrille-win32.win32.x86_64.zip").toFile())) {
      assertNotNull(windows.getEntry("quadrille/quadrille.cmd"));
      assertTrue(windows.stream().anyMatch(entry -> entry.getName().contains("swt.win32")));
    }
  }
}
