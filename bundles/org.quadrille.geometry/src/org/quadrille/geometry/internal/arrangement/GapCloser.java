package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;

/**
 * Mends a network's loose ends as a draughtsman would: trims what overshoots, joins ends in pairs,
 * nearest first, and extends what is left to a curve just ahead.
 */
final class GapCloser {
  private final Network network;
  private final double gap;
  private final double unseen;
  private final Map<Integer, Piece> loose = new TreeMap<>();
  private final Map<Integer, Integer> moves = new HashMap<>();
  private final List<Piece> bridges = new ArrayList<>();
  private final Set<Piece> trimmed = new HashSet<>();

  private int count;
  private double widest;
  private Vec2 widestAt = Vec2.ZERO;

  /** Two loose ends. */
  private record Pair(int a, int b, double distance) {}

  /** Closes gaps up to a width. A curve's end is moved by no more than what goes unseen. */
  GapCloser(Network network, double gap, double unseen) {
    this.network = network;
    this.gap = gap;
    this.unseen = unseen;
  }

  /** Mends the network, and says what was done. */
  List<String> close() {
    for (int round = 0; round < 3 && gap > network.tolerance && findMends(); round++) {
      List<Piece> mended = new ArrayList<>();
      for (Piece piece : network.pieces) {
        int from = moves.getOrDefault(piece.from, piece.from);
        int to = moves.getOrDefault(piece.to, piece.to);
        if (from != piece.from || to != piece.to) {
          network.add(mended, piece, piece.curve, from, to);
        } else if (!trimmed.contains(piece)) {
          mended.add(piece);
        }
      }
      mended.addAll(bridges);
      network.pieces = mended;
      network.settle();
    }
    if (count == 0) {
      return List.of();
    }
    String gaps = count == 1 ? "a gap" : count + " gaps";
    return List.of(
        "closed "
            + gaps
            + " in the outline; the widest was "
            + Faults.length(widest)
            + " at "
            + widestAt);
  }

  private boolean findMends() {
    List.of(loose, moves).forEach(Map::clear);
    bridges.clear();
    trimmed.clear();
    int before = count;
    int[] degrees = network.degrees();
    for (Piece piece : network.pieces) {
      for (int end : new int[] {piece.from, piece.to}) {
        if (piece.embedded || degrees[end] != 1) {
          continue;
        }
        if (degrees[piece.other(end)] > 2 && piece.length() <= gap) {
          trimmed.add(piece);
          note(end, piece.length());
        } else {
          loose.put(end, piece);
        }
      }
    }
    if (!loose.isEmpty()) {
      ChordIndex index = new ChordIndex(network.pieces);
      joinPairs(index);
      if (count == before) {
        loose.forEach((end, piece) -> extend(end, piece, index));
      }
    }
    return count > before;
  }

  private void joinPairs(ChordIndex index) {
    List<Pair> pairs = new ArrayList<>();
    for (int end : loose.keySet()) {
      index.near(at(end), gap).stream()
          .flatMap(chord -> Stream.of(chord.piece.from, chord.piece.to))
          .filter(other -> other != end && loose.containsKey(other))
          .distinct()
          .map(other -> new Pair(end, other, at(end).distance(at(other))))
          .filter(pair -> pair.distance() <= gap)
          .sorted(Comparator.comparingDouble(Pair::distance))
          .limit(4)
          .forEach(pairs::add);
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    for (Pair pair : pairs) {
      Piece a = loose.get(pair.a());
      Piece b = loose.get(pair.b());
      if (a != null && b != null && (a != b || a.length() > 3 * pair.distance())) {
        join(pair, a, b);
        note(pair.a(), pair.distance());
        loose.remove(pair.a());
        loose.remove(pair.b());
      }
    }
  }

  private void join(Pair pair, Piece a, Piece b) {
    Vec2 p = at(pair.a());
    Vec2 q = at(pair.b());
    if (a.curve instanceof Line && b.curve instanceof Line) {
      Vec2 u = a.curve.derivative(0);
      Vec2 v = b.curve.derivative(0);
      Vec2 corner = p.plus(u.times(q.minus(p).cross(v) / u.cross(v)));
      if (Math.max(corner.distance(p), corner.distance(q)) <= Math.min(gap, 2 * pair.distance())) {
        moves.put(pair.a(), network.vertices.weld(corner));
        moves.put(pair.b(), network.vertices.weld(corner));
        return;
      }
    }
    if (reaches(a, q)) {
      moves.put(pair.a(), pair.b());
    } else if (reaches(b, p) || pair.distance() <= unseen || a == b && a.curve instanceof Arc) {
      moves.put(pair.b(), pair.a());
    } else {
      bridge(a, pair.a(), pair.b());
    }
  }

  /** Whether a piece is a line that would pass through a point if it were longer. */
  private boolean reaches(Piece piece, Vec2 point) {
    return piece.curve instanceof Line line
        && Math.abs(line.tangent(0).cross(point.minus(line.start()))) <= unseen;
  }

  private void bridge(Piece like, int end, int to) {
    boolean forward = like.to == end;
    int from = forward ? end : to;
    int last = forward ? to : end;
    network.add(bridges, like, new Line(at(from), at(last)), from, last);
  }

  private void extend(int end, Piece piece, ChordIndex index) {
    Vec2 point = at(end);
    Vec2 ahead = end == piece.to ? piece.curve.tangent(1) : piece.curve.tangent(0).times(-1);
    Vec2 best = point;
    double least = gap;
    for (Chord chord : index.near(point, gap)) {
      Vec2 target = chord.piece.curve.point(chord.nearest(point));
      double distance = target.distance(point);
      for (int vertex : new int[] {chord.piece.from, chord.piece.to}) {
        target = at(vertex).distance(target) <= distance ? at(vertex) : target;
      }
      boolean reachable = target.minus(point).dot(ahead) > -0.5 * distance;
      if (chord.piece != piece && !chord.piece.embedded && reachable && distance <= least) {
        least = distance;
        best = target;
      }
    }
    if (!best.equals(point)) {
      if (least <= unseen || piece.curve instanceof Line) {
        moves.put(end, network.vertices.weld(best));
      } else {
        bridge(piece, end, network.vertices.weld(best));
      }
      note(end, least);
    }
  }

  private void note(int end, double width) {
    count++;
    if (width > widest) {
      widest = width;
      widestAt = at(end);
    }
  }

  private Vec2 at(int vertex) {
    return network.vertices.get(vertex);
  }
}
