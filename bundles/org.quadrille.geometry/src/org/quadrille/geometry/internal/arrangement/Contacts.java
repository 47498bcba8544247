package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/**
 * Finds where two pieces cross or touch, other than at a vertex that they share. Chords are halved
 * until they are straight to well within the tolerance. Tangent curves stay that close along a
 * stretch, which counts as one contact.
 */
final class Contacts {
  /** A point on both pieces. */
  record Contact(Vec2 point, boolean crossing) {}

  /**
   * A close approach at a parameter of the first piece. A shared vertex has a negative distance.
   */
  private record Approach(double t, double distance) {}

  private final Piece first;
  private final Piece second;
  private final double tolerance;
  private final List<Approach> approaches = new ArrayList<>();

  Contacts(Piece first, Piece second, double tolerance) {
    this.first = first;
    this.second = second;
    this.tolerance = tolerance;
  }

  /** Searches a chord of the first piece against one of the second. */
  void search(Chord a, Chord b) {
    Vec2 onA = closest(a, b);
    double distance = Segments.distance(onA, b.start, b.end);
    if (distance > a.error + b.error + tolerance / 2 || partAtJoint(a, b)) {
      return;
    }
    if (Math.max(a.error, b.error) <= tolerance / 4) {
      approaches.add(new Approach(a.nearest(onA), distance));
    } else if (a.error > b.error) {
      a.halves().forEach(half -> search(half, b));
    } else {
      b.halves().forEach(half -> search(a, half));
    }
  }

  /** One contact for each stretch along which the pieces are together. */
  List<Contact> found() {
    if (approaches.isEmpty()) {
      return List.of();
    }
    for (int end = 0; end < 2; end++) {
      int vertex = end == 0 ? first.from : first.to;
      if (vertex == second.from || vertex == second.to) {
        approaches.add(new Approach(end, -1));
      }
    }
    approaches.sort(Comparator.comparingDouble(Approach::t));
    List<Contact> contacts = new ArrayList<>();
    Approach best = approaches.get(0);
    for (int i = 1; i <= approaches.size(); i++) {
      boolean goesOn = i < approaches.size() && together(approaches.get(i - 1), approaches.get(i));
      if (!goesOn && best.distance() >= 0) {
        boolean crossing = side(best.t(), -1) * side(best.t(), 1) < 0;
        contacts.add(new Contact(polished(crossing ? best.t() : tangency(best.t())), crossing));
      }
      if (i < approaches.size() && (!goesOn || approaches.get(i).distance() < best.distance())) {
        best = approaches.get(i);
      }
    }
    return contacts;
  }

  /** Whether two chords leave a common end in directions too different for them to meet again. */
  private boolean partAtJoint(Chord a, Chord b) {
    for (int i = 0; i < 4; i++) {
      Vec2 joint = i < 2 ? a.start : a.end;
      int vertex = i < 2 ? first.from : first.to;
      boolean atEnds = (i < 2 ? a.from == 0 : a.to == 1) && (i % 2 == 0 ? b.from == 0 : b.to == 1);
      if (atEnds && vertex == (i % 2 == 0 ? second.from : second.to)) {
        Vec2 u = (i < 2 ? a.end : a.start).minus(joint);
        Vec2 v = (i % 2 == 0 ? b.end : b.start).minus(joint);
        return Math.abs(u.angleTo(v)) > 8 * (a.error / u.length() + b.error / v.length());
      }
    }
    return false;
  }

  private boolean together(Approach a, Approach b) {
    return offset(a.t() + 0.382 * (b.t() - a.t())) == 0 && offset((a.t() + b.t()) / 2) == 0;
  }

  /** The side of the second piece on which the first leaves a contact, going one way. */
  private double side(double t, int direction) {
    for (double step = 1e-9; step < 4; step *= 4) {
      double side = offset(Math.max(0, Math.min(1, t + direction * step)));
      if (side != 0) {
        return side;
      }
    }
    return 0;
  }

  /** 1 if a point of the first piece is left of the second, -1 if right, and 0 if on it. */
  private double offset(double t) {
    Vec2 point = first.curve.point(t);
    double s = second.nearest(point);
    Vec2 away = point.minus(second.curve.point(s));
    return away.length() <= 2 * tolerance
        ? 0
        : Math.copySign(1, second.curve.tangent(s).cross(away));
  }

  /** Where the tangents are parallel, so that all curves that touch at a point agree on it. */
  private double tangency(double guess) {
    double nearby = guess + (guess < 0.5 ? 1e-6 : -1e-6);
    double t = guess - skew(guess) * (nearby - guess) / (skew(nearby) - skew(guess));
    return t > 0 && t < 1 && Math.abs(t - guess) < 1e-2 && offset(t) == 0 ? t : guess;
  }

  private double skew(double t) {
    return first.curve.tangent(t).cross(second.curve.tangent(second.nearest(first.curve.point(t))));
  }

  /** The crossing to full precision, by Newton's method, and on the line if one piece is a line. */
  private Vec2 polished(double guess) {
    double t = guess;
    for (int step = 0; step < 2; step++) {
      Vec2 point = first.curve.point(t);
      double s = second.nearest(point);
      Vec2 along = second.curve.tangent(s);
      Vec2 velocity = first.curve.derivative(t);
      if (Math.abs(velocity.cross(along)) > 0.05 * velocity.length()) {
        t += second.curve.point(s).minus(point).cross(along) / velocity.cross(along);
        t = Math.max(0, Math.min(1, t));
      }
    }
    Vec2 point = first.curve.point(t);
    return second.curve instanceof Line ? second.curve.point(second.nearest(point)) : point;
  }

  /** The point of segment a that is nearest to segment b. */
  private static Vec2 closest(Chord a, Chord b) {
    Vec2 along = b.end.minus(b.start);
    double cross = a.end.minus(a.start).cross(along);
    if (cross != 0 && Segments.meet(a.start, a.end, b.start, b.end)) {
      double share = b.start.minus(a.start).cross(along) / cross;
      return a.start.towards(a.end, Math.max(0, Math.min(1, share)));
    }
    Vec2 best = a.start;
    for (Vec2 end : List.of(a.end, b.start, b.end)) {
      Vec2 point = a.start.towards(a.end, Segments.nearest(end, a.start, a.end));
      if (Segments.distance(point, b.start, b.end) < Segments.distance(best, b.start, b.end)) {
        best = point;
      }
    }
    return best;
  }
}
