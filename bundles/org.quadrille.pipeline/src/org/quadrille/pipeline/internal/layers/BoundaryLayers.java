package org.quadrille.pipeline.internal.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.pipeline.internal.Options;
import org.quadrille.pipeline.internal.PeriodicPair;
import org.quadrille.pipeline.internal.Sizes;
import org.quadrille.pipeline.internal.plan.Fusing;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tags;
import org.quadrille.progress.Progress;

/**
 * Puts boundary layers round the mesh of any mesher. The layers are thinned until a collar half as
 * thick again would be sound, which leaves a third of every gap to the core.
 */
public record BoundaryLayers(List<Layers> layers, List<PeriodicPair> pairs, Mesher inner)
    implements Mesher {
  /** A wall that turns by more than this has a corner. */
  static final double CORNER = Math.toRadians(20);

  private static final double ROOM = 1.5;
  private static final int MOST_ROUNDS = 150;

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    long start = System.nanoTime();
    Plan plan = Plan.of(request);
    SizeField size = prepare(plan, request);
    Joints joints = new Joints(plan, pairs, piece -> asked(piece).map(Layers::count).orElse(0));
    Walls walls = new Walls(joints, this::asked, plan.tolerances().size() / 4, size);
    Collar collar = thinned(walls, plan, size, progress);
    Core core = new Core(collar, plan, request.withSize(size));
    long meshing = System.nanoTime();
    MeshResult result = inner.mesh(core.request, progress);
    long meshed = System.nanoTime();
    result =
        result.withMesh(new Extrusion(collar, core, result.mesh()).mesh()).withPatches(List.of());
    for (String warning : warnings(walls)) {
      result = result.withWarning(warning);
    }
    return result.withSeconds("layers", (meshing - start + System.nanoTime() - meshed) * 1e-9);
  }

  /** Makes each smooth stretch one piece, cuts wakes, and returns the sizes that the walls need. */
  private SizeField prepare(Plan plan, MeshRequest request) {
    List<Vec2> kept = new ArrayList<>(Fusing.plainKinks(plan.pieces(), request.size()::at));
    kept.addAll(plan.verticesAt(request.pinned(), request.cuts()));
    Fusing.fuse(plan, piece -> true, CORNER, kept);
    Predicate<Piece> layered = piece -> asked(piece).isPresent();
    Settings settings = request.settings();
    SizeField size =
        settings.flag(Options.REFINE)
            ? WallSizes.refined(
                request.size(), new Halves(plan.pieces()), layered, Sizes.slope(settings))
            : request.size();
    if (settings.flag(Options.WAKE)) {
      Wakes.cut(plan, layered, piece -> pairs.stream().anyMatch(pair -> pair.holds(piece)), size);
    }
    // The core is meshed apart on the two sides of an inner wall, so its nodes are chosen first.
    Joints joints = new Joints(plan, pairs, piece -> layered.test(piece) ? 1 : 0);
    for (int i = 0; i < joints.halves.count() / 2; i++) {
      Piece piece = plan.pieces().get(i);
      if (piece.isInner() && joints.isLayered(2 * i) && !piece.isFixed()) {
        plan.pieces().set(i, piece.spaced(size));
        if (piece.from().equals(piece.to())) {
          // Nodes are matched from end to end, so a loop needs ends.
          plan.verticesAt(List.of(piece.at(0.5)));
        }
      }
    }
    return size;
  }

  /** The last layers that were asked for on a piece. */
  private Optional<Layers> asked(Piece piece) {
    return layers.stream().filter(own -> piece.has(own.tag())).reduce((earlier, later) -> later);
  }

  private static Collar thinned(Walls walls, Plan plan, SizeField size, Progress progress) {
    Map<Collisions.Spot, Integer> blames = new HashMap<>();
    for (int round = 0; ; round++) {
      progress.checkCancelled();
      Set<Collisions.Spot> spots =
          Collisions.of(new Collar(walls, ROOM), plan.points().keySet(), size);
      Collar collar = new Collar(walls, 1);
      if (spots.isEmpty()) {
        spots = Collisions.of(collar, plan.points().keySet(), size);
      }
      if (spots.isEmpty()) {
        return collar;
      }
      if (round == MOST_ROUNDS) {
        Collisions.Spot spot = spots.iterator().next();
        throw new MeshingException(
            "there is no room for boundary layers at " + spot.wall().points[spot.sample()]);
      }
      for (Collisions.Spot spot : spots) {
        // Steps are small at first, so as not to overshoot, and grow where they do not suffice.
        spot.wall().thickness[spot.sample()] *=
            Math.max(0.75, 0.96 - 0.015 * blames.merge(spot, 1, Integer::sum));
      }
      walls.level();
    }
  }

  private List<String> warnings(Walls walls) {
    List<String> warnings = new ArrayList<>();
    walls.all().stream()
        .filter(wall -> wall.asked > 0)
        .flatMap(
            wall ->
                IntStream.rangeClosed(0, wall.last()).mapToObj(i -> new Collisions.Spot(wall, i)))
        .min(Comparator.comparingDouble(BoundaryLayers::share))
        .filter(spot -> share(spot) < 0.95)
        .ifPresent(
            spot ->
                warnings.add(
                    String.format(
                        Locale.ROOT,
                        "boundary layers are thinned to fit, to %.2g%% of their thickness at %s",
                        100 * share(spot),
                        spot.wall().points[spot.sample()])));
    walls.all().stream()
        .filter(
            wall ->
                wall.asked == 0
                    && !walls.halves.piece(wall.half).names().stream().anyMatch(Tags::isTag))
        .findFirst()
        .ifPresent(
            wall ->
                warnings.add(
                    "boundary layers go on along the edge at "
                        + wall.point(wall.length() / 2)
                        + ", since they can end only in a corner"));
    walls.all().stream()
        .filter(
            wall ->
                asked(walls.halves.piece(wall.half))
                    .filter(own -> own.count() != wall.count)
                    .isPresent())
        .findFirst()
        .ifPresent(
            wall ->
                warnings.add(
                    "the edge at "
                        + wall.point(wall.length() / 2)
                        + " gets the "
                        + wall.count
                        + " boundary layers of the edge that it joins"));
    return warnings;
  }

  private static double share(Collisions.Spot spot) {
    return spot.wall().thickness[spot.sample()] / spot.wall().asked;
  }
}
