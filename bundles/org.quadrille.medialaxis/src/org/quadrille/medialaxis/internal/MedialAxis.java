package org.quadrille.medialaxis.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Ints;

/**
 * The medial axis of some patches, approximated by the circumcentres of their Delaunay triangles
 * (Tam and Armstrong, 1991). Each chord is crossed by one piece of the axis. A branch counts if it
 * leads to a corner or round a hole, or reaches well beyond the circle that it leaves.
 */
final class MedialAxis {
  /** Stands for the corners and ends beyond a chord when the axis has a loop there. */
  static final int MANY = 1 << 20;

  /** In radii. The branch into a square corner reaches 0.41 beyond the circle. */
  private static final double PROMINENT = 0.22;

  private static final double PROMINENT_CELLS = 0.4;

  private final Regions regions;
  private final Vec2[] centres;
  private final double[] radii;
  private final double[] sizes;
  private final int[] corners;
  private final int[] ends;
  private final double[] reach;

  MedialAxis(Regions regions, SizeField size) {
    this.regions = regions;
    int count = regions.mesh().triangleCount();
    centres = new Vec2[count];
    radii = new double[count];
    sizes = new double[count];
    for (int triangle = 0; triangle < count; triangle++) {
      inscribe(triangle);
      sizes[triangle] = size.at(regions.mesh().centroid(triangle));
    }
    corners = new int[3 * count];
    ends = new int[3 * count];
    reach = new double[3 * count];
    sweepFromTheTips();
  }

  /** Where the outline is sampled too coarsely the circumcentre leaves the patch: hold it back. */
  private void inscribe(int triangle) {
    Triangulation mesh = regions.mesh();
    Vec2 origin = mesh.point(mesh.from(3 * triangle));
    Vec2 a = mesh.along(3 * triangle);
    Vec2 b = mesh.along(3 * triangle + 2).times(-1);
    Vec2 centre =
        origin.plus(a.times(b.dot(b)).minus(b.times(a.dot(a))).left().times(0.5 / a.cross(b)));
    if (!Double.isFinite(centre.length())) {
      centre = mesh.centroid(triangle);
    }
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      Vec2 start = mesh.point(mesh.from(side));
      if (!regions.isChord(side) && mesh.along(side).cross(centre.minus(start)) < 0) {
        centre = start.plus(mesh.along(side).times(0.5));
      }
    }
    centres[triangle] = centre;
    radii[triangle] = centre.distance(origin);
  }

  /** Sums up what lies beyond each side. Sides with a loop beyond them are never reached. */
  private void sweepFromTheTips() {
    Ints ready = new Ints();
    BitSet known = new BitSet();
    for (int side = 0; side < ends.length; side++) {
      if (regions.isChord(side)) {
        corners[side] = MANY;
        ends[side] = MANY;
        reach[side] = Double.POSITIVE_INFINITY;
      } else {
        ready.add(side);
      }
    }
    while (!ready.isEmpty()) {
      int side = ready.pop();
      known.set(side);
      int next = Triangulation.next(side);
      int previous = Triangulation.previous(side);
      if (known.get(next) && regions.isChord(previous)) {
        ready.add(passThrough(previous));
      }
      if (known.get(previous) && regions.isChord(next)) {
        ready.add(passThrough(next));
      }
    }
  }

  /** Hands what lies behind a chord to the triangle across it, and returns the side there. */
  private int passThrough(int chord) {
    int first = Triangulation.next(chord);
    int second = Triangulation.previous(chord);
    int apex = regions.startsAtCorner(second) ? 1 : 0;
    int side = regions.across(chord);
    int here = side / 3;
    corners[side] = corners[first] + corners[second] + apex;
    reach[side] =
        Math.max(reach[first], reach[second])
            + radii[chord / 3]
            + centres[here].distance(centres[chord / 3])
            - radii[here];
    boolean prominent =
        reach[side] > Math.max(PROMINENT * radii[here], PROMINENT_CELLS * sizes[here]);
    ends[side] = Math.max(ends[first] + ends[second] + apex, prominent ? 1 : 0);
    if (corners[side] == 0 && !prominent) {
      ends[side] = 0;
    }
    return side;
  }

  Regions regions() {
    return regions;
  }

  /** The corners strictly beyond a side. */
  int corners(int side) {
    return corners[side];
  }

  /** The C and T points beyond a side. */
  int ends(int side) {
    return ends[side];
  }

  /** How far the patch goes on beyond a chord, outside the circle there, in radii. */
  double reach(int side) {
    return reach[side] / radii[side / 3];
  }

  /** Whether a side is a chord across a branch that counts. */
  boolean isOnAxis(int side) {
    return ends[side] > 0 && ends[regions.across(side)] > 0;
  }

  PointClass classOf(int triangle) {
    int chords = 0;
    int branches = 0;
    int toCorners = 0;
    boolean atCorner = false;
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      chords += regions.isChord(side) ? 1 : 0;
      branches += isOnAxis(side) ? 1 : 0;
      toCorners += ends[side] == 1 && corners[side] == 1 ? 1 : 0;
      atCorner |= regions.startsAtCorner(side);
    }
    return switch (branches) {
      case 3 -> toCorners == 2 ? PointClass.E : PointClass.J;
      case 2 -> chords == 3 ? PointClass.FJ : PointClass.I;
      default -> atCorner ? PointClass.C : branches == 1 ? PointClass.T : PointClass.F;
    };
  }

  /**
   * The branches of a patch, each as its chords in order. They run on through I and FJ points, and
   * stop at a corner.
   */
  List<int[]> branches(int[] patch) {
    List<int[]> branches = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int seed : patch) {
      if (isFree(seed) && !seen.contains(seed)) {
        int[] back = follow(regions.across(seed));
        int[] branch = follow(regions.across(back[back.length - 1]));
        for (int chord : branch) {
          seen.addAll(List.of(chord, regions.across(chord)));
        }
        branches.add(branch);
      }
    }
    return branches;
  }

  private boolean isFree(int side) {
    return isOnAxis(side)
        && !regions.startsAtCorner(side)
        && !regions.startsAtCorner(Triangulation.next(side));
  }

  private int[] follow(int first) {
    Ints chords = new Ints();
    int chord = first;
    do {
      chords.add(chord);
      int entry = regions.across(chord);
      PointClass kind = classOf(entry / 3);
      int next = Triangulation.next(entry);
      chord = isOnAxis(next) ? next : Triangulation.previous(entry);
      if (kind != PointClass.I && kind != PointClass.FJ || !isFree(chord)) {
        break;
      }
    } while (chord != first);
    return chords.toArray();
  }

  /** The branches that count, for a picture. */
  Figure figure() {
    List<double[]> lines = new ArrayList<>();
    Triangulation mesh = regions.mesh();
    for (int side = 0; side < ends.length; side++) {
      if (isOnAxis(side) && side < regions.across(side)) {
        lines.add(line(centres[side / 3], centres[regions.across(side) / 3]));
      }
      if (regions.startsAtCorner(side) && classOf(side / 3) == PointClass.C) {
        lines.add(line(centres[side / 3], mesh.point(mesh.from(side))));
      }
    }
    return new Figure("medial-axis", "Medial axis", lines);
  }

  private static double[] line(Vec2 from, Vec2 to) {
    return new double[] {from.x(), from.y(), to.x(), to.y()};
  }
}
