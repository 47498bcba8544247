package org.quadrille.pipeline.internal.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Topology;
import org.quadrille.pipeline.Pipeline;
import org.quadrille.progress.Progress;

class SurfacesTest {
  private static final Nurbs CIRCLE = Arc.circle(Vec2.ZERO, 1).toNurbs();

  private static MeshResult run(List<Model.Part> parts, String... options) {
    Settings settings = Settings.DEFAULTS.with("method", "looping").with("cells", "300");
    for (String option : options) {
      settings = settings.with(option.split(" ")[0], option.split(" ")[1]);
    }
    return Pipeline.run(new Model(parts, List.of()), settings, Progress.NONE);
  }

  private static Model.Part whole(NurbsSurface surface) {
    return new Model.Part(Domain.ofLoops(List.of(PatchSides.rectangle(surface.range()))), surface);
  }

  /** A profile of radius and height, turned about the z axis. */
  private static NurbsSurface revolved(Curve curve) {
    Nurbs profile = curve.toNurbs();
    List<Vec3> points =
        profile.controlPoints().stream()
            .flatMap(
                p ->
                    CIRCLE.controlPoints().stream()
                        .map(c -> new Vec3(p.x() * c.x(), p.x() * c.y(), p.y())))
            .toList();
    double[] weights =
        Arrays.stream(profile.weights())
            .flatMap(w -> Arrays.stream(CIRCLE.weights()).map(c -> c * w))
            .toArray();
    return new NurbsSurface(2, profile.degree(), CIRCLE.knots(), profile.knots(), points, weights);
  }

  private static Model.Part flat(Vec3 origin, Vec3 u, Vec3 v) {
    double[] knots = {0, 0, 1, 1};
    return whole(
        new NurbsSurface(
            1,
            1,
            knots,
            knots,
            List.of(origin, origin.plus(u), origin.plus(v), origin.plus(u).plus(v)),
            new double[] {1, 1, 1, 1}));
  }

  private static Vec3 point(QuadMesh mesh, int node) {
    return new Vec3(mesh.x(node), mesh.y(node), mesh.z(node));
  }

  @Test
  void aSphereWithItsSeamAndPolesIsClosedAndFacesOutward() {
    QuadMesh mesh =
        run(List.of(whole(revolved(Arc.circular(Vec2.ZERO, 2, Math.PI / 2, -Math.PI)))), "order 2")
            .mesh();
    assertEquals(List.of(), new Topology(mesh).boundaryLoops());
    assertEquals(4 * mesh.cellCount() + 2, mesh.nodeCount());
    IntStream.range(0, mesh.nodeCount())
        .forEach(node -> assertEquals(2, point(mesh, node).length(), 1e-12));
    assertTrue(
        point(mesh, mesh.corner(0, 0))
                .cross(point(mesh, mesh.corner(0, 1)))
                .dot(point(mesh, mesh.corner(0, 2)))
            > 0);
    assertTrue(Quality.of(mesh).minScaledJacobian() > 0.3);
  }

  @Test
  void aTubeIsOneGridJoinedAlongItsSeam() {
    for (String method : List.of("coons", "bezier")) {
      QuadMesh mesh =
          run(
                  List.of(whole(revolved(new Line(new Vec2(1, 0), new Vec2(1, 3))))),
                  "method " + method)
              .mesh();
      assertEquals(2, new Topology(mesh).boundaryLoops().size());
      assertEquals(0, Quality.of(mesh).singular());
      assertTrue(Quality.of(mesh).minScaledJacobian() > 0.99 && Quality.of(mesh).aspect95() < 1.2);
    }
  }

  @Test
  void aStretchedUnevenParametrisationWithAHoleStillGetsSquareCellsOfTheSizeAsked() {
    double[] xs = {0, 0.02, 0.05, 4};
    List<Vec3> net =
        IntStream.range(0, 12)
            .mapToObj(k -> new Vec3(xs[k % 4], k / 4, k / 4 == 1 ? 0.8 : 0))
            .toList();
    NurbsSurface surface =
        new NurbsSurface(
            3,
            2,
            new double[] {0, 0, 0, 0, 1000, 1000, 1000, 1000},
            new double[] {0, 0, 0, 0.01, 0.01, 0.01},
            net,
            DoubleStream.generate(() -> 1).limit(12).toArray());
    Curve hole = new Arc(new Vec2(780, 0.005), new Vec2(70, 0), new Vec2(0, 0.002), 0, 2 * Math.PI);
    Domain region = Domain.ofLoops(List.of(PatchSides.rectangle(surface.range()), List.of(hole)));
    QuadMesh mesh = run(List.of(new Model.Part(region, surface)), "size 0.15").mesh();
    Quality quality = Quality.of(mesh);
    assertEquals(2, new Topology(mesh).boundaryLoops().size());
    assertTrue(
        quality.meanScaledJacobian() > 0.9 && quality.aspect95() < 2.2 && quality.sizeSpread() < 2,
        quality.toString());
    assertEquals(8.2 / (0.15 * 0.15), mesh.cellCount(), 90);
  }

  @Test
  void facesThatMeetInATShareTheirNodesWhicheverWayTheyFace() {
    Vec3 x = new Vec3(1, 0, 0);
    Vec3 z = new Vec3(0, 0, 1);
    MeshResult result =
        run(
            List.of(
                flat(Vec3.ZERO, x.times(2), new Vec3(0, 1, 0)),
                flat(Vec3.ZERO, x.times(0.7), z),
                flat(x.times(0.7), z, x.times(1.3))));
    assertEquals(1, new Topology(result.mesh()).boundaryLoops().size());
    assertEquals(3, result.facts().get("sharedEdges"));
  }

  @Test
  void aGridOnEachFaceIsJoinedToo() {
    Vec3 x = new Vec3(2, 0, 0);
    QuadMesh mesh =
        run(
                List.of(
                    flat(Vec3.ZERO, x, new Vec3(0, 1, 0)), flat(Vec3.ZERO, x, new Vec3(0, 0, 1))),
                "method gregory",
                "grid 2")
            .mesh();
    assertEquals(45, mesh.nodeCount());
  }

  @Test
  void planarOptionsAreRefused() {
    assertThrows(
        InputException.class,
        () -> run(List.of(whole(revolved(new Line(new Vec2(1, 0), new Vec2(1, 1))))), "pin 0,0"));
  }
}
