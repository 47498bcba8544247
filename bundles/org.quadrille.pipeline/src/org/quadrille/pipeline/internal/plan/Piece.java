package org.quadrille.pipeline.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Spacing;

/** An immutable edge of a {@link Plan}. Pieces meet where their end points are equal. */
public final class Piece {
  /** The face on a side that lies outside the domain. */
  public static final int OUTSIDE = -1;

  private final Curve curve;
  private final Vec2 from;
  private final Vec2 to;
  private final int left;
  private final int right;
  private List<String> names = List.of();
  private double[] nodes = {};
  private @Nullable Ruler ruler;

  /** An unnamed piece with the indices of the faces on its left and right. */
  public Piece(Curve curve, Vec2 from, Vec2 to, int left, int right) {
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.left = left;
    this.right = right;
  }

  public Curve curve() {
    return curve;
  }

  public Vec2 from() {
    return from;
  }

  public Vec2 to() {
    return to;
  }

  public int left() {
    return left;
  }

  public int right() {
    return right;
  }

  /** Whether cells lie on both sides. */
  public boolean isInner() {
    return left != OUTSIDE && right != OUTSIDE;
  }

  public List<String> names() {
    return names;
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  /** The fixed nodes as rising shares of the length, from 0 to 1. Empty if the nodes are free. */
  public double[] nodes() {
    return nodes;
  }

  public boolean isFixed() {
    return nodes.length > 0;
  }

  public Ruler ruler() {
    Ruler known = ruler;
    if (known == null) {
      known = new Ruler(curve);
      ruler = known;
    }
    return known;
  }

  public double length() {
    return ruler().length();
  }

  /** The point a share of the way along. */
  public Vec2 at(double share) {
    return share <= 0 ? from : share >= 1 ? to : ruler().point(share * length());
  }

  /** This piece with more names. */
  public Piece named(List<String> more) {
    Piece copy = withNodes(nodes);
    copy.names = Stream.concat(names.stream(), more.stream()).distinct().toList();
    return copy;
  }

  public Piece withNodes(double[] shares) {
    Piece copy = new Piece(curve, from, to, left, right);
    copy.names = names;
    copy.nodes = shares;
    copy.ruler = ruler;
    return copy;
  }

  /** This piece with an even number of fixed nodes, spaced as a size field asks. */
  public Piece spaced(SizeField size) {
    Spacing spacing = Spacing.along(ruler()::point, 0, length(), size);
    int cells = evenCount(spacing.cells());
    double[] shares = new double[cells + 1];
    Arrays.setAll(shares, i -> i == cells ? 1 : spacing.at((double) i / cells) / length());
    return withNodes(shares);
  }

  /** The nearest even count. With even counts, fixed edges never leave a face an odd boundary. */
  public static int evenCount(double cells) {
    return 2 * (int) Math.max(1, cells / 2 + 0.5001);
  }

  public Piece reversed() {
    double[] shares = new double[nodes.length];
    Arrays.setAll(shares, i -> 1 - nodes[nodes.length - 1 - i]);
    return new Piece(curve.reversed(), to, from, right, left).named(names).withNodes(shares);
  }

  /** The piece between two parameters, with the given ends and free nodes. */
  public Piece part(double low, double high, Vec2 start, Vec2 end) {
    Curve part = curve instanceof Line ? new Line(start, end) : curve.part(low, high);
    return new Piece(part, start, end, left, right).named(names);
  }

  /** The two halves at a parameter. The nearest fixed node moves to the cut. */
  List<Piece> split(double t) {
    Vec2 middle = curve.point(t);
    Piece first = part(0, t, from, middle);
    Piece second = part(t, 1, middle, to);
    if (nodes.length <= 2) {
      return List.of(first.withNodes(nodes), second.withNodes(nodes));
    }
    long nearest = Math.round(Tables.index(nodes, ruler().place(t) / length()));
    int cut = (int) Math.max(1, Math.min(nodes.length - 2, nearest));
    return List.of(
        first.withNodes(resampled(0, cut, cut)),
        second.withNodes(resampled(cut, nodes.length - 1, nodes.length - 1 - cut)));
  }

  /** The fixed nodes between two fractional indices, spread over so many cells, from 0 to 1. */
  public double[] resampled(double first, double last, int cells) {
    double low = Tables.at(nodes, first);
    double span = Tables.at(nodes, last) - low;
    double[] shares = new double[cells + 1];
    Arrays.setAll(
        shares,
        i -> i == cells ? 1 : (Tables.at(nodes, first + (last - first) * i / cells) - low) / span);
    return shares;
  }
}
