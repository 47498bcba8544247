package org.quadrille.mapping.internal.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.progress.Progress;

/**
 * Raises a valid straight mesh to a higher order, with every cell certified.
 *
 * <ol>
 *   <li>A cell that would have a corner of 180° is split.
 *   <li>Sides on the domain's edges get nodes on the curves, and their bulge is carried inward.
 *   <li>A cell that folds is untangled together with its neighbours, with their corners held.
 *   <li>If that fails, the nodes of its curved sides are shifted along the curves.
 *   <li>Then the corners may move too.
 *   <li>At last, those sides are drawn toward their chords, which is reported.
 * </ol>
 */
public final class Curving {
  private static final int MAX_RESTARTS = 4;
  private static final double FLAT = Math.toRadians(3);
  private static final double[] SKEWS = {0.3, -0.3, 0.6, -0.6};
  private static final double[] EASINGS = {0.9, 0.7, 0.4, 0};

  private final CurvedDraft draft;
  private final SideCurves curves;
  private final Repair repair;
  private final Progress progress;
  private final BitSet periodic = new BitSet();
  private final List<Vec2> eased = new ArrayList<>();

  /**
   * A certified mesh.
   *
   * @param split how many cells were split in five
   * @param repaired how many cells folded at first
   * @param eased a point of each side whose nodes had to leave the curve
   */
  public record Outcome(QuadMesh mesh, int split, int repaired, List<Vec2> eased) {}

  /** The sides in the set are left straight. */
  private Curving(QuadMesh mesh, Domain domain, int order, BitSet straight, Progress progress) {
    this.progress = progress;
    curves = new SideCurves(mesh, domain);
    draft = new CurvedDraft(mesh, order);
    repair = new Repair(draft, progress);
    for (QuadMesh.Periodicity pair : mesh.periodicities()) {
      IntStream.concat(Arrays.stream(pair.masterNodes()), Arrays.stream(pair.copyNodes()))
          .forEach(periodic::set);
    }
    for (int side : curves.sides()) {
      place(side, 0, 1);
      if (straight.get(side) && canChange(side)) {
        place(side, 0, 0);
        eased.add(draft.control(side, 0));
      }
    }
  }

  /** Throws {@link MeshingException} if some cell cannot be certified. */
  public static Outcome raise(QuadMesh mesh, Domain domain, int order, Progress progress) {
    BitSet straight = new BitSet();
    Curving curving = new Curving(mesh, domain, order, straight, progress);
    int[] flat =
        Arrays.stream(curving.curves.sides())
            .filter(curving::startsFlat)
            .map(side -> side / 4)
            .distinct()
            .toArray();
    QuadMesh split = flat.length == 0 ? mesh : Insets.split(mesh, flat);
    curving = flat.length == 0 ? curving : new Curving(split, domain, order, straight, progress);
    for (int restart = 0; ; restart++) {
      int[] folded = curving.bend();
      int[] left = curving.mend(folded);
      if (left.length == 0) {
        QuadMesh curved = PeriodicSides.matched(curving.draft.mesh, curving.draft.topology);
        return new Outcome(curved, flat.length, folded.length, curving.eased);
      }
      if (restart == MAX_RESTARTS) {
        throw new MeshingException(
            "the curved cell at "
                + split.point(split.corner(left[0], 0))
                + " cannot be made fold-free; use smaller cells or a lower order");
      }
      for (int cell : left) {
        curving.repair.round(cell, restart).forEach(near -> straight.set(4 * near, 4 * near + 4));
      }
      curving = new Curving(split, domain, order, straight, progress);
    }
  }

  private boolean startsFlat(int side) {
    int before = Topology.previous(side);
    Vec2 ahead = draft.control(side, 1).minus(draft.control(side, 0));
    Vec2 behind = draft.control(side, 0).minus(draft.control(before, draft.order - 1));
    return curves.has(before) && behind.dot(ahead) > 0 && behind.angleTo(ahead) < FLAT;
  }

  /** Bends the cells, and returns those that fold. */
  private int[] bend() {
    for (int side : curves.sides()) {
      Bending.carry(draft, curves, side);
    }
    int cells = draft.mesh.cellCount();
    IntStream.range(0, cells).forEach(draft::fill);
    return IntStream.range(0, cells).filter(cell -> !isSound(cell)).toArray();
  }

  /** Tries each remedy on every cell before the next, and returns the cells that still fold. */
  private int[] mend(int[] folded) {
    int[] left = folded;
    for (IntPredicate remedy :
        List.<IntPredicate>of(repair::mendInside, this::shift, repair::mend, this::ease)) {
      repair.expect(left.length);
      left = Arrays.stream(left).filter(cell -> !isSound(cell) && !remedy.test(cell)).toArray();
    }
    return Arrays.stream(left).filter(cell -> !isSound(cell)).toArray();
  }

  private boolean isSound(int cell) {
    progress.checkCancelled();
    return repair.isSound(cell);
  }

  private boolean shift(int cell) {
    for (int side : ownSides(cell)) {
      for (double skew : SKEWS) {
        if (tryShape(cell, new int[] {side}, skew, 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean ease(int cell) {
    int[] sides = ownSides(cell);
    for (int k = 0; k < EASINGS.length && sides.length > 0; k++) {
      if (tryShape(cell, sides, 0, EASINGS[k])) {
        Arrays.stream(sides).forEach(side -> eased.add(draft.control(side, 0)));
        return true;
      }
    }
    return false;
  }

  private int[] ownSides(int cell) {
    return IntStream.range(4 * cell, 4 * cell + 4).filter(this::canChange).toArray();
  }

  private boolean canChange(int side) {
    return curves.has(side)
        && !(periodic.get(draft.topology.from(side)) && periodic.get(draft.topology.to(side)))
        && IntStream.range(1, draft.order)
            .anyMatch(step -> draft.bulge(side, step).length() > 1e-9 * draft.chord(side).length());
  }

  private boolean tryShape(int cell, int[] sides, double skew, double easing) {
    double[] control = draft.control.clone();
    double[] nodes = draft.mesh.coordinates().clone();
    int[] touched =
        Arrays.stream(sides)
            .flatMap(side -> IntStream.of(cell, draft.topology.opposite(side) >> 2))
            .filter(c -> c >= 0)
            .distinct()
            .toArray();
    int[] wanted =
        Arrays.stream(touched).filter(other -> other == cell || repair.isSound(other)).toArray();
    Arrays.stream(sides).forEach(side -> place(side, skew, easing));
    Arrays.stream(touched).forEach(draft::fill);
    if (Arrays.stream(wanted).allMatch(easing == 1 ? repair::mendInside : repair::mend)) {
      return true;
    }
    System.arraycopy(control, 0, draft.control, 0, control.length);
    System.arraycopy(nodes, 0, draft.mesh.coordinates(), 0, nodes.length);
    return false;
  }

  private void place(int side, double skew, double easing) {
    int order = draft.order;
    Vec2 from = draft.control(side, 0);
    Vec2 to = draft.control(side, order);
    List<Vec2> nodes = curves.nodes(side, from, to, order, skew);
    draft.setSide(
        side,
        easing == 1
            ? nodes
            : IntStream.rangeClosed(0, order)
                .mapToObj(i -> from.towards(to, (double) i / order).towards(nodes.get(i), easing))
                .toList());
  }
}
