package org.quadrille.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/**
 * A run of edges along which nodes may slide, measured by arc length s. A fine polyline stands in
 * for the curves until {@link #exact} is asked. On a closed track any s is taken round and round.
 */
public final class Track {
  private static final double CURVE_TOLERANCE = 5e-5;
  private static final int END_HALVINGS = 4;

  private final List<Curve> curves;
  private final boolean closed;
  private final Vec2[] points;
  private final Vec2[] directions;
  private final double[] lengths;
  private final double[] areas;
  private final int[] curveOfPiece;
  private final double[] parameters;

  /** Curves that follow each other. A closed track has no ends: nodes slide past its start. */
  public Track(List<Curve> curves, boolean closed, double chordTolerance) {
    this.curves = List.copyOf(curves);
    this.closed = closed;
    List<Vec2> samples = new ArrayList<>(List.of(curves.get(0).start()));
    Ints owners = new Ints();
    Doubles ranges = new Doubles();
    for (int index = 0; index < curves.size(); index++) {
      Curve curve = curves.get(index);
      double[] breaks = breaks(curve, chordTolerance);
      for (int i = 1; i < breaks.length; i++) {
        Vec2 point = curve.point(breaks[i]);
        if (point.distance(samples.get(samples.size() - 1)) > 0) {
          samples.add(point);
          owners.add(index);
          ranges.add(breaks[i - 1], breaks[i]);
        }
      }
    }
    points = samples.toArray(Vec2[]::new);
    curveOfPiece = owners.toArray();
    parameters = ranges.toArray();
    lengths = new double[points.length];
    areas = new double[points.length];
    directions = new Vec2[points.length - 1];
    for (int i = 1; i < points.length; i++) {
      directions[i - 1] = points[i].minus(points[i - 1]).unit();
      lengths[i] = lengths[i - 1] + points[i].distance(points[i - 1]);
      areas[i] =
          areas[i - 1] + points[i - 1].minus(points[0]).cross(points[i].minus(points[0])) / 2;
    }
  }

  /** Pieces halve towards a curve's ends, so that the two sides of a cusp do not cross. */
  private static double[] breaks(Curve curve, double chordTolerance) {
    if (curve instanceof Line || curve instanceof Nurbs spline && spline.degree() == 1) {
      return curve.flatten(0);
    }
    double[] even =
        curve.flatten(Math.min(10 * chordTolerance, CURVE_TOLERANCE * curve.bounds().diagonal()));
    double[] breaks = Arrays.copyOf(even, even.length + 2 * END_HALVINGS);
    for (int i = 0; i < END_HALVINGS; i++) {
      breaks[even.length + 2 * i] = even[1] / (2 << i);
      breaks[even.length + 2 * i + 1] = 1 - (1 - even[even.length - 2]) / (2 << i);
    }
    Arrays.sort(breaks);
    return breaks;
  }

  public boolean isClosed() {
    return closed;
  }

  public double length() {
    return lengths[points.length - 1];
  }

  /** The area inside a track that returns to its start; infinite for any other. */
  public double enclosedArea() {
    return points[0].distance(points[pieces()]) < 1e-6 * length()
        ? Math.abs(areas[pieces()])
        : Double.POSITIVE_INFINITY;
  }

  /** The number of straight pieces. Piece i runs from sample i to sample i + 1. */
  public int pieces() {
    return points.length - 1;
  }

  public Vec2 sample(int index) {
    return points[index];
  }

  public double sampleAt(int index) {
    return lengths[index];
  }

  /** The index of the curve that a piece stands for. */
  public int curveOf(int piece) {
    return curveOfPiece[piece];
  }

  public Curve curve(int index) {
    return curves.get(index);
  }

  /** The signed turn at a sample; 0 at the ends of an open track. */
  public double turn(int sample) {
    if (!closed && (sample == 0 || sample == pieces())) {
      return 0;
    }
    return direction((sample + pieces() - 1) % pieces()).angleTo(direction(sample % pieces()));
  }

  /** The unit vector along a piece. */
  public Vec2 direction(int piece) {
    return directions[piece];
  }

  /** The same place as s, from 0 to the length. */
  public double wrap(double s) {
    return closed ? s - length() * Math.floor(s / length()) : Math.max(0, Math.min(length(), s));
  }

  /** How far apart two places are along the track, the short way. */
  public double between(double s, double other) {
    double gap = Math.abs(wrap(s) - wrap(other));
    return closed ? Math.min(gap, length() - gap) : gap;
  }

  public int pieceAt(double s) {
    int found = Arrays.binarySearch(lengths, wrap(s));
    return Math.max(0, Math.min(pieces() - 1, found >= 0 ? found : -found - 2));
  }

  /** As {@link #pieceAt(double)}, but quick if the guess is right. */
  public int pieceAt(double s, int guess) {
    double place = wrap(s);
    return lengths[guess] <= place && place < lengths[guess + 1] ? guess : pieceAt(s);
  }

  public int nearestSample(double s) {
    int piece = pieceAt(s);
    return share(s, piece) < 0.5 ? piece : piece + 1;
  }

  public Vec2 point(double s) {
    return point(s, pieceAt(s));
  }

  /** The point at s, which lies on the given piece. */
  public Vec2 point(double s, int piece) {
    return points[piece].towards(points[piece + 1], share(s, piece));
  }

  private double share(double s, int piece) {
    double span = lengths[piece + 1] - lengths[piece];
    return span > 0 ? (wrap(s) - lengths[piece]) / span : 0;
  }

  /** The signed area that the ray from the first sample sweeps on the way to s. */
  public double swept(double s, int piece) {
    double laps = closed ? Math.floor(s / length()) : 0;
    return laps * areas[pieces()]
        + areas[piece]
        + share(s, piece) * (areas[piece + 1] - areas[piece]);
  }

  /** The area between the track and its chord, positive where the track bulges to the right. */
  public double bulge(double from, double to) {
    return swept(to, pieceAt(to))
        - swept(from, pieceAt(from))
        - point(from).minus(points[0]).cross(point(to).minus(points[0])) / 2;
  }

  /** The arc lengths of the samples strictly between two places, rising. */
  public double[] samplesBetween(double from, double to) {
    Doubles found = new Doubles();
    double lap = closed ? length() * Math.floor(from / length()) : 0;
    for (int i = pieceAt(from) + 1; lap + lengths[i] < to; i++) {
      if (lap + lengths[i] > from) {
        found.add(lap + lengths[i]);
      }
      if (i == pieces()) {
        if (!closed) {
          break;
        }
        lap += length();
        i = 0;
      }
    }
    return found.toArray();
  }

  /** The place between two others that is farthest from their chord; the middle, if none is far. */
  public double farthest(double from, double to) {
    Vec2 start = point(from);
    Vec2 end = point(to);
    double best = (from + to) / 2;
    double distance = Segments.distance(point(best), start, end);
    for (double s : samplesBetween(from, to)) {
      double here = Segments.distance(point(s), start, end);
      if (here > distance + 1e-7 * (to - from)) {
        distance = here;
        best = s;
      }
    }
    return best;
  }

  /** The place on a piece that is nearest to a point. */
  public double project(Vec2 point, int piece) {
    return lengths[piece]
        + Segments.nearest(point, points[piece], points[piece + 1])
            * (lengths[piece + 1] - lengths[piece]);
  }

  /** The parameter, on the piece's curve, of the foot of a point that is near the piece. */
  public double parameter(Vec2 point, int piece) {
    Curve curve = curves.get(curveOfPiece[piece]);
    double low = parameters[2 * piece];
    double high = parameters[2 * piece + 1];
    double t = low + Segments.nearest(point, points[piece], points[piece + 1]) * (high - low);
    for (int step = 0; step < 50 && !(curve instanceof Line); step++) {
      Vec2 slope = curve.derivative(t);
      double ahead = point.minus(curve.point(t)).dot(slope);
      double next = t + ahead / slope.dot(slope);
      if (Math.abs(next - t) < 1e-12 || high - low < 1e-13) {
        break;
      }
      // Newton's step, kept inside a bracket for curves whose speed drops to zero.
      low = ahead > 0 ? t : low;
      high = ahead < 0 ? t : high;
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }

  /** The point of the true curve that stands for s. */
  public Vec2 exact(double s) {
    int piece = pieceAt(s);
    double share = share(s, piece);
    if (share < 1e-9 || share > 1 - 1e-9) {
      return points[share < 0.5 ? piece : piece + 1];
    }
    return curves.get(curveOfPiece[piece]).point(parameter(point(s, piece), piece));
  }
}
