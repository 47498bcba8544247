package org.quadrille.quadmesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.Verifier;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.progress.Progress;

/**
 * The verifier's invariants over seeded random regions. The whole campaign runs with {@code
 * -Dquadrille.regions=2000}.
 */
class RandomRegionsTest {
  private static final int CELLS = 600;

  /** Checks the verifier's verdict, and its invariants again by counting. */
  private static void assertSound(QuadMesh mesh, MeshRequest request, String label) {
    assertEquals(List.of(), Verifier.faults(mesh, request), label);
    Topology topology = new Topology(mesh);
    int loops = request.domain().faces().get(0).loops().size();
    assertEquals(loops, topology.boundaryLoops().size(), label);
    int edges =
        (4 * mesh.cellCount()
                + topology.boundaryLoops().stream().mapToInt(loop -> loop.length).sum())
            / 2;
    assertEquals(2 - loops, mesh.nodeCount() - edges + mesh.cellCount(), label);
    Draft cells =
        new Draft(mesh.coordinates(), mesh.corners(), List.of(), new Link[0], new BitSet());
    assertEquals(
        1,
        IntStream.range(0, mesh.cellCount()).mapToDouble(cells::area).sum()
            / request.domain().area(),
        0.03,
        label);
  }

  private static MeshRequest quick(Domain domain) {
    return MeshersTest.request(domain, CELLS)
        .withSettings(Settings.DEFAULTS.with("effort", "quick"));
  }

  @Test
  void everyRegionMeshesAndFewNeedTheLastResort() {
    int regions = Integer.getInteger("quadrille.regions", 40);
    Map<String, List<Integer>> seeds =
        IntStream.rangeClosed(1, regions)
            .parallel()
            .boxed()
            .collect(Collectors.groupingBy(RandomRegionsTest::outcome));
    int fallbacks = seeds.getOrDefault("fallback", List.of()).size();
    System.out.println(regions + " random regions, " + fallbacks + " by the last resort");
    seeds.keySet().removeAll(List.of("blocks", "fallback"));
    assertEquals(Map.of(), seeds);
    assertTrue(fallbacks <= 0.02 * regions);
  }

  /** How a seed's region was meshed, or what went wrong, so that one run finds every failure. */
  private static String outcome(int seed) {
    try {
      MeshRequest request = quick(RandomRegions.placed(seed));
      MeshResult result = Meshers.get("auto").mesh(request, Progress.NONE);
      assertSound(result.mesh(), request, "seed " + seed);
      assertFalse(result.facts().toString().contains(Trial.DEFECT), result.facts().toString());
      return result.fallback() ? "fallback" : "blocks";
    } catch (RuntimeException | AssertionError e) {
      return e.toString();
    }
  }

  @Test
  void theLastResortMeshesEveryRegion() {
    for (int seed = 101; seed <= 100 + Integer.getInteger("quadrille.regions", 200) / 10; seed++) {
      MeshRequest request = quick(RandomRegions.placed(seed));
      assertSound(LastResort.mesh(new Job(request), Progress.NONE), request, "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 13, 16, 24})
  void movingScalingAndMirroringChangeLittle(int seed) {
    Domain plain = RandomRegions.plain(seed);
    double mean = Quality.of(MeshersTest.mesh("auto", quick(plain))).meanScaledJacobian();
    for (Affine map :
        List.of(
            Affine.translation(new Vec2(1e6, -1e6)),
            Affine.scaling(1e-6, 1e-6),
            Affine.scaling(-1e6, 1e6))) {
      MeshRequest request = quick(plain.transformed(map));
      QuadMesh mesh = MeshersTest.mesh("auto", request);
      assertSound(mesh, request, map.toString());
      assertEquals(mean, Quality.of(mesh).meanScaledJacobian(), 0.015);
    }
  }

  @Test
  void theMeshDoesNotDependOnTheThreads() {
    MeshRequest request = MeshersTest.request(RandomRegions.plain(23), CELLS);
    List<QuadMesh> meshes = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      meshes.add(pool.submit(() -> MeshersTest.mesh("auto", request)).join());
      pool.shutdown();
    }
    assertArrayEquals(meshes.get(0).corners(), meshes.get(1).corners());
    assertArrayEquals(meshes.get(0).coordinates(), meshes.get(1).coordinates());
  }
}
