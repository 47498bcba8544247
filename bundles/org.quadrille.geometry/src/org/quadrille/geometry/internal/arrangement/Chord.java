package org.quadrille.geometry.internal.arrangement;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/** A stretch of a piece that barely bends, with the segment between its ends standing in for it. */
final class Chord {
  private static final int MAX_STEPS = 60;

  final Piece piece;
  final double from;
  final double to;
  final Vec2 start;
  final Vec2 end;

  /** How far the curve may be from the segment. */
  final double error;

  Chord(Piece piece, double from, double to, Vec2 start, Vec2 end) {
    this.piece = piece;
    this.from = from;
    this.to = to;
    this.start = start;
    this.end = end;
    double deviation = 0;
    for (int i = 1; i <= 2 && !(piece.curve instanceof Line) && to - from > 1e-12; i++) {
      Vec2 probe = piece.curve.point(from + (to - from) * i / 3);
      deviation = Math.max(deviation, Segments.distance(probe, start, end));
    }
    error = 1.5 * deviation;
  }

  List<Chord> halves() {
    double middle = (from + to) / 2;
    Vec2 point = piece.curve.point(middle);
    return List.of(
        new Chord(piece, from, middle, start, point), new Chord(piece, middle, to, point, end));
  }

  Envelope envelope() {
    Envelope box = new Envelope(start.x(), end.x(), start.y(), end.y());
    box.expandBy(error);
    return box;
  }

  /** A lower bound on the distance from a point to the curve. */
  double clearance(Vec2 point) {
    return Segments.distance(point, start, end) - error;
  }

  /** The parameter of the nearest point, by Newton's method inside a shrinking bracket. */
  double nearest(Vec2 point) {
    double t = from + (to - from) * Segments.nearest(point, start, end);
    double low = from;
    double high = to;
    for (int step = 0; step < MAX_STEPS && !(piece.curve instanceof Line); step++) {
      Vec2 offset = point.minus(piece.curve.point(t));
      Vec2 velocity = piece.curve.derivative(t);
      double speed = velocity.dot(velocity);
      if (offset.dot(speed > 0 ? velocity : end.minus(start)) > 0) {
        low = t;
      } else {
        high = t;
      }
      double next = t + offset.dot(velocity) / speed;
      if (high - low < 1e-15 || Math.abs(next - t) < 1e-15) {
        break;
      }
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }

  /** The area between the curve and the rays to its ends from a point, by a Gauss rule. */
  double sweptArea(Vec2 origin) {
    if (piece.curve instanceof Line) {
      return start.minus(origin).cross(end.minus(origin)) / 2;
    }
    double sum = 0;
    for (int i = -1; i <= 1; i++) {
      double t = (from + to) / 2 + i * Math.sqrt(0.15) * (to - from);
      sum += (i == 0 ? 8 : 5) * piece.curve.point(t).minus(start).cross(piece.curve.derivative(t));
    }
    return sum * (to - from) / 36 + start.minus(origin).cross(end.minus(origin)) / 2;
  }
}
