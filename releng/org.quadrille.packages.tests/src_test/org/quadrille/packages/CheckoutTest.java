package org.quadrille.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a fresh copy of the sources whose path has a space. */
@EnabledOnOs(OS.LINUX)
class CheckoutTest {
  private static final String BUILDING = "Building the";

  @Test
  void theLauncherBuildsWhatIsNeededWhenItIsNeeded(@TempDir Path folder) throws IOException {
    User user = new User(folder);
    Path copy = Files.createDirectory(folder.resolve("my checkout"));
    user.run(
        "tar",
        "-cf",
        "sources.tar",
        "-C",
        User.CHECKOUT,
        "--exclude=target",
        "--exclude=src-gen",
        "--exclude=./build",
        "--exclude=.git",
        ".");
    user.run("tar", "-xf", "sources.tar", "-C", copy);
    Path link = Files.createSymbolicLink(user.file("q"), copy.resolve("quadrille"));
    Files.copy(copy.resolve("examples/bracket.geo"), user.file("bracket.geo"));

    CompletableFuture<User.Output> rival =
        CompletableFuture.supplyAsync(() -> user.run(link, "--version"));
    User.Output first =
        user.run(link, "mesh", "bracket.geo", "-o", "bracket.msh", "-o", "bracket.svg");
    assertTrue(first.out().startsWith("bracket.geo: meshed"), first.out());
    assertTrue(rival.join().out().startsWith("Quadrille "));
    assertNotEquals(first.err().contains(BUILDING), rival.join().err().contains(BUILDING));
    assertEquals("", user.run(link, "check", "bracket.msh").err());

    Path main = copy.resolve("bundles/org.quadrille.cli/src/org/quadrille/cli/internal/Main.java");
    Files.writeString(main, Files.readString(main).replace("\"Quadrille \"", "\"Changed \""));
    assertTrue(user.run(link, "--version").out().startsWith("Changed "));

    String benchmark = user.run(copy.resolve("benchmark/run"), "--quick", "certify").out();
    assertTrue(benchmark.contains("| vane.geo | yes |"), benchmark);

    user.useWorkbench(link, "bracket.geo", "auto", "bench.msh", "");
    user.run(link, "check", "bench.msh");
  }
}
