package org.quadrille.pipeline.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;

/**
 * The two directions of each piece of a plan, and their order round the vertices. Half 2i runs
 * along piece i and half 2i + 1 against it; each belongs to the face on its left.
 */
public final class Halves {
  private final List<Piece> pieces;
  private final Map<Vec2, List<Integer>> leaving = new LinkedHashMap<>();
  private final Vec2[] directions;

  public Halves(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
    directions = new Vec2[count()];
    for (int half = 0; half < count(); half++) {
      leaving.computeIfAbsent(start(half), vertex -> new ArrayList<>()).add(half);
    }
    for (List<Integer> fan : leaving.values()) {
      // Short chords of one length, unlike tangents, also tell apart curves that meet in a cusp.
      double reach = 1e-3 * fan.stream().mapToDouble(half -> piece(half).length()).min().orElse(0);
      for (int half : fan) {
        Curve curve = piece(half).curve();
        Vec2 tip = half % 2 == 0 ? curve.start() : curve.end();
        directions[half] =
            curve instanceof Line
                ? end(half).minus(start(half)).unit()
                : point(half, reach).minus(tip).unit();
      }
      fan.sort(Comparator.comparingDouble(half -> directions[half].angle()));
    }
  }

  public int count() {
    return 2 * pieces.size();
  }

  /** The halves that have a face on their left. */
  public int[] inside() {
    return IntStream.range(0, count()).filter(half -> face(half) != Piece.OUTSIDE).toArray();
  }

  /** The piece of a half, in its own direction. */
  public Piece piece(int half) {
    return pieces.get(half / 2);
  }

  /** The piece of a half, in the half's direction. */
  public Piece along(int half) {
    return half % 2 == 0 ? piece(half) : piece(half).reversed();
  }

  public int face(int half) {
    return half % 2 == 0 ? piece(half).left() : piece(half).right();
  }

  public Vec2 start(int half) {
    return half % 2 == 0 ? piece(half).from() : piece(half).to();
  }

  public Vec2 end(int half) {
    return start(half ^ 1);
  }

  /** The point at a distance along a half. */
  public Vec2 point(int half, double distance) {
    double share = distance / piece(half).length();
    return piece(half).at(half % 2 == 0 ? share : 1 - share);
  }

  /** The unit vector in which a half sets out. */
  public Vec2 direction(int half) {
    return directions[half];
  }

  /** The half that follows round the same face. */
  public int next(int half) {
    return beside(half ^ 1, -1);
  }

  public int previous(int half) {
    return beside(half, 1) ^ 1;
  }

  /** The face's angle at the start of a half, above 0 and up to 2π. */
  public double angle(int half) {
    double turn = directions[half].angleTo(directions[previous(half) ^ 1]);
    return turn > 0 ? turn : turn + 2 * Math.PI;
  }

  /** Whether a half merely continues the one before: no branch, and a turn below a limit. */
  public boolean continues(int half, double turn) {
    return fan(half).size() == 2 && Math.abs(angle(half) - Math.PI) < turn;
  }

  /** The halves round a face, from this one on. */
  public List<Integer> loop(int first) {
    List<Integer> loop = new ArrayList<>(List.of(first));
    for (int half = next(first); half != first; half = next(half)) {
      loop.add(half);
    }
    return loop;
  }

  /** Each loop that holds one of some halves, once. */
  public List<List<Integer>> loops(int[] members) {
    List<List<Integer>> loops = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int half : members) {
      if (!seen.get(half)) {
        loops.add(loop(half));
        loops.get(loops.size() - 1).forEach(seen::set);
      }
    }
    return loops;
  }

  /** The area within a loop, which is negative if it runs clockwise. */
  public double area(List<Integer> loop) {
    Vec2 origin = start(loop.get(0));
    double twice = 0;
    for (int half : loop) {
      Vec2[] samples = piece(half).ruler().points();
      for (int i = 1; i < samples.length; i++) {
        twice +=
            (half % 2 == 0 ? 1 : -1) * samples[i - 1].minus(origin).cross(samples[i].minus(origin));
      }
    }
    return twice / 2;
  }

  /**
   * The unbroken chain round a half, in order. The test says whether a half joins the one before.
   */
  public List<Integer> chain(int member, IntPredicate joins) {
    int first = member;
    while (joins.test(first) && previous(first) != member) {
      first = previous(first);
    }
    first = joins.test(first) ? member : first;
    List<Integer> chain = new ArrayList<>(List.of(first));
    for (int half = next(first); half != first && joins.test(half); half = next(half)) {
      chain.add(half);
    }
    return chain;
  }

  private int beside(int half, int step) {
    List<Integer> fan = fan(half);
    return fan.get(Math.floorMod(fan.indexOf(half) + step, fan.size()));
  }

  private List<Integer> fan(int half) {
    return leaving.getOrDefault(start(half), List.of());
  }
}
