package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Smoothing;
import org.quadrille.mesh.Verifier;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.CoarseToFine;

/** One run of the method: deform, mesh the deformed region, map back, and smooth. */
final class PolyQuad {
  static final Parameter DIRECTIONS =
      new Parameter(
          "directions",
          "Directions",
          "How many directions, N, the sides of the deformed region may take: from 3 to 360.",
          Parameter.Kind.INTEGER,
          "4");
  static final Parameter KERNEL =
      new Parameter(
          "kernel",
          "Kernel width",
          "Details of the outline shorter than this many edges, k, are smoothed away by the deformation.",
          Parameter.Kind.INTEGER,
          "4");
  static final Parameter WIDEST =
      new Parameter(
          "widest-corner",
          "Widest corner",
          "The widest angle, in degrees, of a lone cell on the outline. A wider one gives way to a singular vertex.",
          Parameter.Kind.NUMBER,
          "155");

  private final MeshRequest request;
  private final String inner;
  private final Mesher mesher;
  private final int directions;
  private final int kernel;
  private final double widest;
  private final Polygons polygons;

  /** The loops to align in one attempt, and how that differs from what was asked. */
  private record Plan(int kernel, List<Rim> rims, String change) {}

  private PolyQuad(MeshRequest request, String inner) {
    this.request = request;
    this.inner = inner;
    mesher = Meshers.get(inner);
    directions = (int) within(DIRECTIONS, 3, 360);
    kernel = (int) within(KERNEL, 1, 1000);
    widest = Math.toRadians(within(WIDEST, 90, 180));
    polygons = new Polygons(request);
  }

  /** Meshes under a method's name, in front of the registered mesher with the inner id. */
  static MeshResult mesh(MeshRequest request, String method, String inner, Progress progress) {
    return CoarseToFine.mesh(
        request, coarse -> new PolyQuad(coarse, inner).mesh(method, progress), progress);
  }

  private double within(Parameter parameter, int least, int most) {
    double value = request.settings().number(parameter);
    if (value < least || value > most) {
      throw parameter.refuse(request.settings().text(parameter), "from " + least + " to " + most);
    }
    return value;
  }

  /**
   * The mesh. If the deformation hides more than cells can follow, it is tried with narrower
   * kernels, and then without the loops that have spikes or slits. A warning says so.
   */
  private MeshResult mesh(String method, Progress progress) {
    Sheet sheet = Sheet.of(polygons, progress);
    String cause = "";
    for (Plan plan : plans(sheet)) {
      try {
        MeshResult result = attempt(sheet, plan, progress).withMethod(method);
        return cause.isEmpty()
            ? result
            : result.withWarning(plan.change() + ", since otherwise " + cause);
      } catch (MeshingException e) {
        cause = cause.isEmpty() ? String.valueOf(e.getMessage()) : cause;
      }
    }
    throw new MeshingException(
        "the %s method found no valid mesh with %s directions: %s; try other directions, or the %s method"
            .formatted(method, directions, cause, inner));
  }

  private List<Plan> plans(Sheet sheet) {
    List<Plan> plans = new ArrayList<>();
    for (int width : IntStream.of(kernel, (kernel + 1) / 2, 1).distinct().toArray()) {
      List<Rim> rims = Rim.all(polygons, sheet.xy(), width);
      plans.add(new Plan(width, rims, "kernel width " + width + " was used"));
    }
    List<Rim> all = plans.get(0).rims();
    List<Rim> blunt = all.stream().filter(rim -> !rim.hasNeedle()).toList();
    if (blunt.size() < all.size()) {
      String count = (all.size() - blunt.size()) + " of " + all.size();
      plans.add(
          new Plan(kernel, blunt, "loops with spikes or slits (" + count + ") were not aligned"));
    }
    return plans;
  }

  private MeshResult attempt(Sheet sheet, Plan plan, Progress progress) {
    progress.report("deforming", 0.05);
    long start = System.nanoTime();
    Deformation deformation = Deformer.deform(polygons, sheet, plan.rims(), directions, progress);
    double seconds = (System.nanoTime() - start) / 1e9;
    MapBack map = new MapBack(deformation);
    progress.report("meshing the deformed region", 0.3);
    MeshRequest deformed =
        new DeformedRegion(deformation).request(request, map.pull(request.size()));
    MeshResult found = meshDeformed(deformed, progress);
    progress.report("mapping back", 0.7);
    // The inner mesher's warnings and patches are about the deformed region, and are left behind.
    MeshResult result =
        new MeshResult(finish(found.mesh(), deformed.domain(), map, progress), inner);
    if (found.fallback()) {
      result = result.asFallback().withWarning("the deformed region was meshed by the last resort");
    }
    for (Figure figure : found.figures()) {
      result = result.withFigure(map.apply(figure));
    }
    return result
        .withFigure(new Figure("triangulation", "Triangulation", sheet.edges(sheet.xy())))
        .withFigure(new Figure("deformed", "Deformed region", sheet.edges(deformation.xy())))
        .withFact("directions", directions)
        .withFact("kernel", plan.kernel())
        .withFact("inner", inner)
        .withFact("sides", deformation.sideCount())
        .withSeconds("deformation", seconds);
  }

  private MeshResult meshDeformed(MeshRequest deformed, Progress progress) {
    try {
      return mesher.mesh(deformed, progress.silent());
    } catch (MeshingException | InputException e) {
      throw new MeshingException("in the deformed region, " + e.getMessage());
    }
  }

  private QuadMesh finish(QuadMesh mesh, Domain deformed, MapBack map, Progress progress) {
    Binding binding = Binding.of(mesh, deformed);
    if (!binding.faults().isEmpty()) {
      throw new MeshingException("in the deformed region, " + binding.faults().get(0));
    }
    Vec2[] points = new Vec2[mesh.nodeCount()];
    Arrays.setAll(points, node -> map.apply(mesh.point(node)));
    BitSet fixed = new BitSet();
    binding
        .feet()
        .forEach(
            (node, foot) ->
                points[node] = polygons.exact(polygons.links().get(foot.edge()), foot.t()));
    binding
        .vertexNodes()
        .forEach(
            (vertex, node) -> {
              points[node] = polygons.points().get(vertex);
              fixed.set(node);
            });
    Doubles xy = new Doubles();
    Arrays.stream(points).forEach(point -> xy.add(point.x(), point.y()));
    QuadMesh mended =
        FlatCorners.mend(new QuadMesh(2, xy.toArray(), mesh.corners()), fixed, widest);
    QuadMesh smooth = Smoothing.improve(mended, request, progress);
    List<String> faults = Verifier.faults(smooth, request);
    if (!faults.isEmpty()) {
      throw new MeshingException(faults.get(0));
    }
    return smooth;
  }
}
