package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/** A simple closed chain of half-edges. Half-edge 2i runs along piece i, and 2i + 1 runs back. */
final class Loop {
  final int[] halves;
  final Envelope envelope = new Envelope();

  /** Positive if the loop runs anticlockwise. */
  final double area;

  final double length;

  private final List<Chord> chords = new ArrayList<>();
  private @Nullable SortedPackedIntervalRTree byHeight;

  Loop(List<Piece> pieces, int[] chain) {
    int first = 0;
    double sum = 0;
    double perimeter = 0;
    Vec2 origin = pieces.get(chain[0] / 2).curve.start();
    for (int i = 0; i < chain.length; i++) {
      first = chain[i] < chain[first] ? i : first;
      perimeter += pieces.get(chain[i] / 2).length();
      for (Chord chord : pieces.get(chain[i] / 2).chords()) {
        chords.add(chord);
        envelope.expandToInclude(chord.envelope());
        sum += chain[i] % 2 == 0 ? chord.sweptArea(origin) : -chord.sweptArea(origin);
      }
    }
    area = sum;
    length = perimeter;
    // Start with the piece that was given first, so that sides keep the order of the input.
    halves = new int[chain.length];
    for (int i = 0; i < chain.length; i++) {
      halves[i] = chain[(first + i) % chain.length];
    }
  }

  /** Whether the true curves enclose a point, by the parity of their crossings with a ray. */
  boolean contains(Vec2 point, Vertices vertices) {
    SortedPackedIntervalRTree tree = byHeight;
    if (tree == null) {
      tree = new SortedPackedIntervalRTree();
      for (Chord chord : chords) {
        double one = start(chord, vertices).y();
        double other = end(chord, vertices).y();
        tree.insert(Math.min(one, other) - chord.error, Math.max(one, other) + chord.error, chord);
      }
      byHeight = tree;
    }
    int[] count = {0};
    tree.query(
        point.y(), point.y(), chord -> count[0] += crossings((Chord) chord, point, vertices, 0));
    return count[0] % 2 == 1;
  }

  private static int crossings(Chord chord, Vec2 point, Vertices vertices, int depth) {
    if (depth < 20 && chord.clearance(point) < 0) {
      return chord.halves().stream()
          .mapToInt(half -> crossings(half, point, vertices, depth + 1))
          .sum();
    }
    Vec2 a = start(chord, vertices);
    Vec2 b = end(chord, vertices);
    boolean rises = b.y() > point.y();
    return a.y() > point.y() != rises && Segments.side(a, b, point) > 0 == rises ? 1 : 0;
  }

  /** An arc ends a rounding error off its vertex, and a ray must not slip through there. */
  private static Vec2 start(Chord chord, Vertices vertices) {
    return chord.from == 0 ? vertices.get(chord.piece.from) : chord.start;
  }

  private static Vec2 end(Chord chord, Vertices vertices) {
    return chord.to == 1 ? vertices.get(chord.piece.to) : chord.end;
  }
}
