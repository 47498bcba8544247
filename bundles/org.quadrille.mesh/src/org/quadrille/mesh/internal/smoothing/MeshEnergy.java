package org.quadrille.mesh.internal.smoothing;

import java.util.Arrays;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Objective;

/**
 * A draft's energy as a function of its free nodes. An inner node has two variables and a sliding
 * node has one, its arc length, each a displacement in units that suit the node.
 */
final class MeshEnergy implements Objective {
  /** Keeps sliding nodes in order, even while cells are folded. */
  private static final double ORDER = 0.005;

  /** In a loop of fewer cells' area than this, a long edge costs a large share of the loop. */
  private static final double SMALL_LOOP = 36;

  private final Draft draft;
  private final CornerEnergy corners;
  private final double[] sizes;
  private final double[] scale;
  private final int[] inner;
  private final int[] sliderLinks;
  private final int[] sliderOf;
  private final int[] pieces;
  private final double[] xy;
  private final double[] force;
  private final double[] shift;
  private final double[] pull;
  private final Vec2[] tangents;
  private Weights weights;

  MeshEnergy(Draft draft, Targets targets, Weights weights) {
    this.weights = weights;
    this.draft = draft;
    corners = new CornerEnergy(draft, targets);
    sizes = targets.nodeScales(draft);
    scale = weights.epsilon() > 0 ? sizes : corners.compliances(draft.xy(), weights);
    sliderOf = new int[draft.nodeCount()];
    Ints sliders = new Ints();
    for (int i = 0; i < draft.links().length; i++) {
      if (!draft.fixed().get(draft.links()[i].from())) {
        sliders.add(i);
        sliderOf[draft.links()[i].from()] = sliders.size();
      }
    }
    sliderLinks = sliders.toArray();
    Ints free = new Ints();
    for (int node = 0; node < scale.length; node++) {
      if (!draft.fixed().get(node) && sliderOf[node] == 0) {
        free.add(node);
      }
    }
    inner = free.toArray();
    pieces = new int[2 * draft.links().length];
    xy = draft.xy().clone();
    force = new double[xy.length];
    // Slot 0 serves the nodes that do not slide.
    shift = new double[sliderLinks.length + 1];
    pull = new double[shift.length];
    tangents = new Vec2[shift.length];
  }

  int variables() {
    return 2 * inner.length + sliderLinks.length;
  }

  void use(Weights others) {
    weights = others;
  }

  double leastArea() {
    return corners.leastArea();
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    place(x);
    Arrays.fill(force, 0);
    Arrays.fill(pull, 0);
    double value = corners.evaluate(xy, weights, force);
    for (int i = 0; i < draft.links().length && value < Double.POSITIVE_INFINITY; i++) {
      value += linkEnergy(i);
    }
    for (int i = 0; i < inner.length; i++) {
      gradient[2 * i] = force[2 * inner[i]] * scale[inner[i]];
      gradient[2 * i + 1] = force[2 * inner[i] + 1] * scale[inner[i]];
    }
    for (int i = 0; i < sliderLinks.length; i++) {
      int node = draft.links()[sliderLinks[i]].from();
      Vec2 tangent = tangents[i + 1];
      gradient[2 * inner.length + i] =
          (force[2 * node] * tangent.x() + force[2 * node + 1] * tangent.y() + pull[i + 1])
              * scale[node];
    }
    return value;
  }

  /** Moves the draft's nodes. This energy is spent afterwards. */
  void apply(double[] x) {
    place(x);
    System.arraycopy(xy, 0, draft.xy(), 0, xy.length);
    Link[] links = draft.links();
    for (int i = 0; i < links.length; i++) {
      Link link = links[i];
      links[i] =
          new Link(
              link.from(),
              link.to(),
              link.track(),
              link.start() + shift[sliderOf[link.from()]],
              link.end() + shift[sliderOf[link.to()]]);
    }
  }

  private void place(double[] x) {
    double[] origin = draft.xy();
    for (int i = 0; i < inner.length; i++) {
      int node = inner[i];
      xy[2 * node] = origin[2 * node] + x[2 * i] * scale[node];
      xy[2 * node + 1] = origin[2 * node + 1] + x[2 * i + 1] * scale[node];
    }
    for (int i = 0; i < sliderLinks.length; i++) {
      Link link = draft.links()[sliderLinks[i]];
      Track track = draft.tracks().get(link.track());
      shift[i + 1] = x[2 * inner.length + i] * scale[link.from()];
      double s = link.start() + shift[i + 1];
      int piece = track.pieceAt(s, pieces[2 * sliderLinks[i]]);
      pieces[2 * sliderLinks[i]] = piece;
      Vec2 point = track.point(s, piece);
      xy[2 * link.from()] = point.x();
      xy[2 * link.from() + 1] = point.y();
      tangents[i + 1] = track.direction(piece);
    }
  }

  private double linkEnergy(int index) {
    Link link = draft.links()[index];
    int first = sliderOf[link.from()];
    int second = sliderOf[link.to()];
    if (first == 0 && second == 0) {
      return 0;
    }
    double start = link.start() + shift[first];
    double end = link.end() + shift[second];
    if (end <= start) {
      return Double.POSITIVE_INFINITY;
    }
    double size = (sizes[link.from()] + sizes[link.to()]) / 2;
    double order = ORDER * size / (end - start);
    Track track = draft.tracks().get(link.track());
    int startPiece = track.pieceAt(start, pieces[2 * index]);
    int endPiece = track.pieceAt(end, pieces[2 * index + 1]);
    pieces[2 * index] = startPiece;
    pieces[2 * index + 1] = endPiece;
    pull[first] += order / (end - start);
    pull[second] -= order / (end - start);
    if (startPiece == endPiece) {
      return order;
    }
    Vec2 a = track.point(start, startPiece).minus(track.sample(0));
    Vec2 b = track.point(end, endPiece).minus(track.sample(0));
    double bulge =
        (track.swept(end, endPiece) - track.swept(start, startPiece) - a.cross(b) / 2)
            / (size * size);
    double weight =
        weights.outline()
            * (1 + Math.min(SMALL_LOOP / 8, SMALL_LOOP * size * size / track.enclosedArea()));
    double rate = weight * bulge / (size * size);
    pull[first] += rate * b.minus(a).cross(track.direction(startPiece));
    pull[second] += rate * b.minus(a).cross(track.direction(endPiece));
    return order + weight * bulge * bulge;
  }
}
