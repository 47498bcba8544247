package org.quadrille.mapping.internal.sides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;

/** The one loop round a region without holes, anticlockwise, and the places where it breaks. */
public final class Outline {
  /** A smaller turn is rounding in a curve that is meant to be smooth. */
  static final double SMOOTH = 1e-7;

  private final Domain domain;
  private final List<EdgeUse> uses;
  private final List<Curve> curves;
  private final List<Joint> joints = new ArrayList<>();

  /** A place on the outline: a curve of the loop, and a parameter below 1 along it. */
  public record Place(int curve, double t) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return curve == other.curve ? Double.compare(t, other.t) : curve - other.curve;
    }
  }

  /**
   * The start of a curve, or a kink inside one.
   *
   * @param turn in radians, positive at a convex corner
   * @param renamed whether the names of the edge change here
   */
  public record Joint(Place place, double turn, boolean renamed) {}

  /**
   * Throws {@link MeshingException} unless the domain is one face with one loop and nothing in it.
   */
  public Outline(Domain domain) {
    Face face = onlyFace(domain);
    this.domain = domain;
    uses = new ArrayList<>(face.loops().get(0));
    Collections.rotate(
        uses, -uses.indexOf(Collections.min(uses, Comparator.comparingInt(EdgeUse::edge))));
    curves = uses.stream().map(domain::curve).toList();
    for (int i = 0; i < curves.size(); i++) {
      int before = (i + curves.size() - 1) % curves.size();
      double turn = curves.get(before).tangent(1).angleTo(curves.get(i).tangent(0));
      joints.add(new Joint(new Place(i, 0), turn, !names(before).equals(names(i))));
      if (curves.get(i) instanceof Nurbs spline) {
        addKinks(i, spline);
      }
    }
  }

  private static Face onlyFace(Domain domain) {
    String needs = "a structured map needs one region with no hole and nothing embedded, but this ";
    if (domain.faces().size() != 1) {
      throw new MeshingException(needs + "has " + domain.faces().size() + " faces");
    }
    Face face = domain.faces().get(0);
    if (face.loops().size() > 1) {
      int holes = face.loops().size() - 1;
      throw new MeshingException(needs + "has " + (holes == 1 ? "a hole" : holes + " holes"));
    }
    if (!face.embeddedEdges().isEmpty() || !face.embeddedVertices().isEmpty()) {
      throw new MeshingException(needs + "has embedded curves or points");
    }
    return face;
  }

  private List<String> names(int curve) {
    return domain.edges().get(uses.get(curve).edge()).names();
  }

  private void addKinks(int index, Nurbs spline) {
    double[] knots = spline.knots();
    List<Vec2> points = spline.controlPoints();
    int degree = spline.degree();
    for (int i = degree; i < points.size() - degree; i++) {
      if (knots[i + 1] == knots[i + degree] && knots[i] < knots[i + 1]) {
        double turn =
            points.get(i).minus(points.get(i - 1)).angleTo(points.get(i + 1).minus(points.get(i)));
        if (Math.abs(turn) > SMOOTH) {
          joints.add(new Joint(new Place(index, knots[i + 1]), turn, false));
        }
      }
    }
  }

  public Domain domain() {
    return domain;
  }

  public List<Curve> curves() {
    return curves;
  }

  /** In order round the loop. */
  public List<Joint> joints() {
    return Collections.unmodifiableList(joints);
  }

  EdgeUse use(int curve) {
    return uses.get(curve);
  }

  public Vec2 point(Place place) {
    return place.t == 0
        ? domain.vertices().get(domain.startOf(uses.get(place.curve)))
        : curves.get(place.curve).point(place.t);
  }

  /** The place nearest to a point, or the nearest joint if that is within a distance of it. */
  public Place nearest(Vec2 point, double snap) {
    Place best = joints.get(0).place;
    for (Joint joint : joints) {
      best = nearer(point, best, joint.place);
    }
    if (point(best).distance(point) <= snap) {
      return best;
    }
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      double t = Nearest.parameter(curve::point, Measure.samples(curve), point);
      best = t < 1 ? nearer(point, best, new Place(i, t)) : best;
    }
    return best;
  }

  private Place nearer(Vec2 point, Place first, Place second) {
    return point(second).distance(point) < point(first).distance(point) ? second : first;
  }

  /** The sides that start at each of these corners, which are in order round the loop. */
  public List<Side> sides(List<Place> corners) {
    return IntStream.range(0, corners.size())
        .mapToObj(k -> new Side(this, corners.get(k), corners.get((k + 1) % corners.size())))
        .toList();
  }
}
