package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;

/** A curve between two vertices, and the strokes that run along it. */
final class Piece {
  final Curve curve;
  final int from;
  final int to;

  /** The strokes, counted from 1, and negative for those that run the other way. */
  int[] traces;

  /** Whether the piece bounds nothing. */
  boolean embedded;

  private List<Chord> chords = List.of();

  Piece(Curve curve, int from, int to, int[] traces, boolean embedded) {
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.traces = traces;
    this.embedded = embedded;
  }

  List<Chord> chords() {
    if (chords.isEmpty()) {
      double[] t = curve.flatten(curve instanceof Line ? 0 : 4e-3 * roughBounds(curve).diagonal());
      List<Chord> made = new ArrayList<>(t.length - 1);
      for (int i = 1; i < t.length; i++) {
        Vec2 start = i == 1 ? curve.start() : made.get(i - 2).end;
        made.add(new Chord(this, t[i - 1], t[i], start, curve.point(t[i])));
      }
      chords = made;
    }
    return chords;
  }

  static Box roughBounds(Curve curve) {
    return Box.of(curve.polyline(Double.POSITIVE_INFINITY));
  }

  int other(int vertex) {
    return vertex == from ? to : from;
  }

  /** The length of the chords. */
  double length() {
    double length = 0;
    for (Chord chord : chords()) {
      length += chord.start.distance(chord.end);
    }
    return length;
  }

  /** The parameter of the nearest point. */
  double nearest(Vec2 point) {
    double bound = Double.POSITIVE_INFINITY;
    for (Chord chord : chords()) {
      bound = Math.min(bound, chord.clearance(point) + 2 * chord.error);
    }
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Chord chord : chords()) {
      if (chord.clearance(point) <= bound) {
        double t = chord.nearest(point);
        double distance = curve.point(t).distance(point);
        if (distance < least) {
          least = distance;
          best = t;
        }
      }
    }
    return best;
  }

  double distance(Vec2 point) {
    return curve.point(nearest(point)).distance(point);
  }

  /** The greatest distance of a chord's end from a point. */
  double reach(Vec2 point) {
    double reach = curve.start().distance(point);
    for (Chord chord : chords()) {
      reach = Math.max(reach, chord.end.distance(point));
    }
    return reach;
  }

  /** The direction from one end to where the curve first gets a distance away from it. */
  double exitAngle(boolean atStart, double radius) {
    Vec2 centre = atStart ? curve.start() : curve.end();
    double inside = atStart ? 0 : 1;
    double outside = 1 - inside;
    for (int i = 0; i < chords().size(); i++) {
      Chord chord = chords().get(atStart ? i : chords().size() - 1 - i);
      if ((atStart ? chord.end : chord.start).distance(centre) >= radius) {
        outside = atStart ? chord.to : chord.from;
        break;
      }
    }
    for (int step = 0; step < 45 && !(curve instanceof Line); step++) {
      double middle = (inside + outside) / 2;
      if (curve.point(middle).distance(centre) < radius) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return curve.point(outside).minus(centre).angle();
  }
}
