package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.CurveEdits;
import org.quadrille.geometry.internal.Segments;

/**
 * A drawing's curves as pieces that meet only at their ends. Ends within the tolerance are welded,
 * a piece is split where a vertex lies on it or another piece meets it, and pieces that run
 * together become one.
 */
final class Network {
  private static final int MAX_ROUNDS = 12;
  private static final int MAX_CONTACTS = 1_000_000;

  final Vertices vertices;
  final double tolerance;

  /** The vertices at which curves cross that may not. */
  final Set<Integer> crossings = new LinkedHashSet<>();

  List<Piece> pieces = new ArrayList<>();
  int duplicates;
  int specks;
  double widestWeld;

  private final Drawing drawing;
  private final double slack;
  private final Set<Integer> loneVertices = new HashSet<>();
  private int contactCount;

  /** A place at which a piece is to be split. */
  private record Cut(double t, int vertex) {}

  Network(Drawing drawing, double tolerance, double slack) {
    this.drawing = drawing;
    this.tolerance = tolerance;
    this.slack = slack;
    vertices = new Vertices(tolerance);
    // Curves choose the vertices first, because a line loses nothing when its end moves.
    for (Drawing.Stroke stroke : drawing.strokes) {
      if (!(stroke.curve() instanceof Line)) {
        vertices.weld(stroke.curve().start());
        vertices.weld(stroke.curve().end());
      }
    }
    for (int i = 0; i < drawing.strokes.size(); i++) {
      Drawing.Stroke stroke = drawing.strokes.get(i);
      int before = pieces.size();
      for (Curve part : CurveEdits.smoothParts(stroke.curve())) {
        Piece like = new Piece(part, -1, -1, new int[] {i + 1}, stroke.owner() == Drawing.EMBEDDED);
        add(pieces, like, part, vertices.weld(part.start()), vertices.weld(part.end()));
        widestWeld = Math.max(widestWeld, Math.max(offVertex(part.start()), offVertex(part.end())));
      }
      specks += pieces.size() == before ? 1 : 0;
    }
    drawing.points.forEach(point -> loneVertices.add(vertices.weld(point)));
    settle();
  }

  /** Adds a piece like another but along this curve, between these vertices, if it has a length. */
  void add(List<Piece> list, Piece like, Curve curve, int from, int to) {
    if (from != to || Piece.roughBounds(curve).diagonal() > 4 * tolerance) {
      Curve fitted = CurveEdits.withEnds(curve, vertices.get(from), vertices.get(to), slack);
      list.add(new Piece(fitted, from, to, like.traces, like.embedded));
    }
  }

  /** Splits and merges until the pieces meet only at their ends. */
  void settle() {
    for (int round = 0; ; round++) {
      mergeDuplicates();
      ChordIndex index = new ChordIndex(pieces);
      Map<Piece, List<Cut>> cuts = cutsAtVertices(index);
      if (cuts.isEmpty()) {
        cuts = cutsAtContacts(index);
      }
      if (cuts.isEmpty()) {
        return;
      }
      if (round == MAX_ROUNDS) {
        Vec2 place = vertices.get(cuts.values().iterator().next().get(0).vertex());
        throw new InputException("curves are too tangled to tell apart at " + place, place);
      }
      split(cuts);
    }
  }

  /** For each vertex, how many ends of pieces that are not embedded lie on it. */
  int[] degrees() {
    int[] degrees = new int[vertices.count()];
    for (Piece piece : pieces) {
      degrees[piece.from] += piece.embedded ? 0 : 1;
      degrees[piece.to] += piece.embedded ? 0 : 1;
    }
    return degrees;
  }

  private double offVertex(Vec2 point) {
    return vertices.get(vertices.weld(point)).distance(point);
  }

  private void mergeDuplicates() {
    Map<Long, List<Piece>> byEnds = new HashMap<>();
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : pieces) {
      long key = Vertices.key(Math.min(piece.from, piece.to), Math.max(piece.from, piece.to));
      List<Piece> parallel = byEnds.computeIfAbsent(key, k -> new ArrayList<>(1));
      if (parallel.stream().noneMatch(other -> absorbs(other, piece))) {
        parallel.add(piece);
        kept.add(piece);
      }
    }
    pieces = kept;
  }

  private boolean absorbs(Piece kept, Piece copy) {
    for (double t : new double[] {0.5, 0.13, 0.31, 0.71, 0.89}) {
      if (kept.distance(copy.curve.point(t)) > 2 * tolerance) {
        return false;
      }
    }
    boolean sameWay =
        kept.from == kept.to
            ? kept.nearest(copy.curve.point(0.31)) < kept.nearest(copy.curve.point(0.71))
            : kept.from == copy.from;
    if (drawing.owns(Drawing.OUTLINE, kept) && drawing.owns(Drawing.OUTLINE, copy)) {
      duplicates++;
    }
    int count = kept.traces.length;
    kept.traces = Arrays.copyOf(kept.traces, count + copy.traces.length);
    for (int trace : copy.traces) {
      kept.traces[count++] = sameWay ? trace : -trace;
    }
    kept.embedded &= copy.embedded;
    return true;
  }

  private Map<Piece, List<Cut>> cutsAtVertices(ChordIndex index) {
    BitSet used = new BitSet();
    loneVertices.forEach(used::set);
    for (Piece piece : pieces) {
      used.set(piece.from);
      used.set(piece.to);
    }
    Map<Piece, List<Cut>> cuts = new LinkedHashMap<>();
    for (int vertex = used.nextSetBit(0); vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
      Vec2 point = vertices.get(vertex);
      for (Chord chord : index.near(point, tolerance)) {
        Piece piece = chord.piece;
        if (piece.from != vertex && piece.to != vertex) {
          double t = chord.nearest(point);
          if (piece.curve.point(t).distance(point) <= tolerance) {
            cut(cuts, piece, t, vertex);
          }
        }
      }
    }
    return cuts;
  }

  private Map<Piece, List<Cut>> cutsAtContacts(ChordIndex index) {
    Map<Piece, List<Cut>> cuts = new LinkedHashMap<>();
    int next = 0;
    for (Piece piece : pieces) {
      Map<Piece, Contacts> neighbours = new LinkedHashMap<>();
      for (Chord chord : piece.chords()) {
        for (int i : index.near(chord.envelope(), tolerance)) {
          Chord other = index.chords.get(i);
          if (i > next && other.piece != piece) {
            neighbours
                .computeIfAbsent(other.piece, p -> new Contacts(piece, p, tolerance))
                .search(chord, other);
          } else if (i > next + 1 && loopsBack(chord, other)) {
            // Cut the loop open; the next round finds where its halves cross.
            double t = (chord.to + other.from) / 2;
            cut(cuts, piece, t, vertices.weld(piece.curve.point(t)));
          }
        }
        next++;
      }
      neighbours.forEach((other, contacts) -> cutBoth(cuts, piece, other, contacts.found()));
    }
    return cuts;
  }

  private boolean loopsBack(Chord a, Chord b) {
    boolean seam = a.from == 0 && b.to == 1 && a.piece.from == a.piece.to;
    return !seam
        && a.end.distance(b.start) > tolerance
        && Segments.meet(a.start, a.end, b.start, b.end);
  }

  private void cutBoth(Map<Piece, List<Cut>> cuts, Piece a, Piece b, List<Contacts.Contact> found) {
    for (Contacts.Contact contact : found) {
      if (++contactCount > MAX_CONTACTS) {
        throw new InputException(
            "past the limit of a million crossings, at " + contact.point(), contact.point());
      }
      int vertex = vertices.weld(contact.point());
      if (contact.crossing() && drawing.forbidsCrossing(a, b)) {
        crossings.add(vertex);
      }
      for (Piece piece : List.of(a, b)) {
        double t = piece.nearest(contact.point());
        if (piece.from != vertex && piece.to != vertex) {
          cut(cuts, piece, t, vertex);
        }
      }
    }
  }

  private static void cut(Map<Piece, List<Cut>> cuts, Piece piece, double t, int vertex) {
    if (t > 0 && t < 1) {
      cuts.computeIfAbsent(piece, p -> new ArrayList<>()).add(new Cut(t, vertex));
    }
  }

  private void split(Map<Piece, List<Cut>> cuts) {
    List<Piece> result = new ArrayList<>();
    for (Piece piece : pieces) {
      List<Cut> own = cuts.get(piece);
      if (own == null) {
        result.add(piece);
        continue;
      }
      own.sort(Comparator.comparingDouble(Cut::t));
      own.add(new Cut(1, piece.to));
      Cut last = new Cut(0, piece.from);
      for (Cut cut : own) {
        Curve part =
            cut.t() > last.t()
                ? piece.curve.part(last.t(), cut.t())
                : new Line(Vec2.ZERO, Vec2.ZERO);
        add(result, piece, part, last.vertex(), cut.vertex());
        last = cut;
      }
    }
    pieces = result;
  }
}
