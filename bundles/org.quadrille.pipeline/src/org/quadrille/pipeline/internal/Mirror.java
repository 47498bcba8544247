package org.quadrille.pipeline.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Lines;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tables;
import org.quadrille.pipeline.internal.plan.Tags;
import org.quadrille.progress.Progress;

/**
 * Meshes the half of a symmetric domain that lies left of an axis, and reflects it. What is asked
 * of either half, such as a size or layers, is given to both.
 */
record Mirror(Axis axis, List<PeriodicPair> pairs, Mesher inner) implements Mesher {
  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    String seam = Tags.of("seam " + axis);
    SizeField size = request.size();
    MeshRequest half =
        half(request, seam)
            .request(
                (x, y) -> Math.min(size.at(x, y), size.at(axis.reflect(new Vec2(x, y)))),
                request.settings(),
                request.pinned().stream().map(this::folded).distinct().toList(),
                request.cuts().stream().map(this::folded).distinct().toList());
    MeshResult result = inner.mesh(half, progress);
    for (Figure figure : result.figures()) {
      List<double[]> both = new ArrayList<>(figure.polylines());
      figure.polylines().forEach(xy -> both.add(reflected(xy)));
      result = result.withFigure(new Figure(figure.id(), figure.title(), both));
    }
    return result.withMesh(doubled(result.mesh(), half.domain(), seam)).withPatches(List.of());
  }

  private Plan half(MeshRequest request, String seam) {
    Plan plan = Plan.of(request);
    Plan whole = Plan.of(request);
    double slack = plan.tolerances().onCurve();
    whole.named(Tags.COUNTED).forEach(piece -> requireSymmetric(piece, whole));
    Vec2 middle = axis.foot(request.domain().bounds().centre());
    Vec2 reach = axis.direction().times(plan.tolerances().size());
    Lines.lay(plan, new Line(middle.minus(reach), middle.plus(reach)), List.of(seam), slack);
    // Pieces on the seam come to have cells on one side only.
    plan.pieces().replaceAll(piece -> piece.has(seam) ? bordering(piece) : piece);
    plan.pieces().removeIf(piece -> !piece.has(seam) && axis.offset(piece.at(0.5)) < 0);
    plan.points()
        .keySet()
        .removeIf(point -> axis.offset(point) <= slack && plan.nearest(point, slack).isEmpty());
    Halves halves = new Halves(whole.pieces());
    for (int half = 0; half < halves.count(); half++) {
      boolean plain =
          halves.continues(half, Math.PI)
              && halves.piece(half).names().equals(halves.piece(halves.previous(half)).names());
      if (!plain && axis.offset(halves.start(half)) < -slack) {
        plan.vertexAt(plan.nearest(axis.reflect(halves.start(half))), 4 * slack);
      }
    }
    plan.pieces().replaceAll(piece -> piece.has(seam) ? piece : freed(withImage(piece, whole)));
    for (Vec2 point : whole.points().keySet()) {
      if (Math.abs(axis.offset(point)) <= slack) {
        plan.pieces()
            .replaceAll(
                piece ->
                    piece.from().equals(point)
                        ? piece.named(List.of(Tags.of("node " + point)))
                        : piece);
      }
    }
    return plan;
  }

  /** The nodes that the user fixed must be their own images, or lie on one side only. */
  private void requireSymmetric(Piece piece, Plan whole) {
    Piece image = whole.pieces().get(whole.nearest(axis.reflect(piece.at(0.5))).piece());
    double slack = whole.tolerances().gap();
    double[] shares = image.nodes();
    boolean crosses = image == piece;
    boolean matches =
        Arrays.stream(piece.nodes())
            .mapToObj(share -> axis.reflect(piece.at(share)))
            .allMatch(
                node -> {
                  double place = image.ruler().place(image.ruler().nearest(node)) / image.length();
                  return !image.isFixed()
                      || image
                              .at(shares[(int) Math.round(Tables.index(shares, place))])
                              .distance(node)
                          <= slack;
                });
    if (crosses && shares.length % 2 == 0 || !matches) {
      throw new MeshingException(
          "the cells asked for on the edge at "
              + piece.at(0.5)
              + " cannot be symmetric about "
              + axis
              + ": across an axis they must be equal and even in number");
    }
  }

  private Piece bordering(Piece piece) {
    Piece along =
        piece.to().minus(piece.from()).dot(axis.direction()) > 0 ? piece : piece.reversed();
    return new Piece(along.curve(), along.from(), along.to(), along.left(), Piece.OUTSIDE)
        .named(along.names())
        .withNodes(along.nodes());
  }

  /** A piece with the tags and the fixed nodes of its mirror image, and a tag for each name. */
  private Piece withImage(Piece piece, Plan whole) {
    Piece image = whole.pieces().get(whole.nearest(axis.reflect(piece.at(0.5))).piece());
    Piece tagged =
        piece.named(
            image.names().stream()
                .map(name -> Tags.isTag(name) ? name : Tags.of("image of " + name))
                .toList());
    if (piece.isFixed()
        || !image.isFixed()
        || Math.abs(image.length() - piece.length()) > 1e-3 * piece.length()) {
      return tagged;
    }
    Vec2 quarter = axis.reflect(piece.at(0.25));
    boolean sameWay = quarter.distance(image.at(0.25)) < quarter.distance(image.at(0.75));
    return tagged.withNodes((sameWay ? image : image.reversed()).nodes());
  }

  /** A periodic piece whose partner is its mirror image matches it whatever its nodes are. */
  private Piece freed(Piece piece) {
    for (PeriodicPair pair : pairs) {
      Affine map = piece.has(pair.master()) ? pair.map() : pair.map().inverse();
      boolean mirrored =
          DoubleStream.of(0, 0.4, 1)
              .mapToObj(piece::at)
              .allMatch(
                  point -> map.apply(point).distance(axis.reflect(point)) < 1e-7 * piece.length());
      if (pair.holds(piece) && mirrored && !piece.has(Tags.COUNTED)) {
        return piece.withNodes(new double[0]);
      }
    }
    return piece;
  }

  private Vec2 folded(Vec2 point) {
    return axis.offset(point) < 0 ? axis.reflect(point) : point;
  }

  /** A cut that crosses the axis keeps its part on the left. */
  private Line folded(Line cut) {
    double start = axis.offset(cut.start());
    double end = axis.offset(cut.end());
    return start * end < 0
        ? new Line(start > 0 ? cut.start() : cut.end(), cut.point(start / (start - end)))
        : new Line(folded(cut.start()), folded(cut.end()));
  }

  private double[] reflected(double[] xy) {
    Doubles images = new Doubles();
    for (int i = 0; i < xy.length; i += 2) {
      Vec2 image = axis.reflect(new Vec2(xy[i], xy[i + 1]));
      images.add(image.x(), image.y());
    }
    return images.toArray();
  }

  private QuadMesh doubled(QuadMesh mesh, Domain domain, String seam) {
    Binding binding = Binding.of(mesh, domain);
    BitSet shared = new BitSet();
    for (Link link : binding.links()) {
      if (domain.edges().get(binding.edgeOf(link)).names().contains(seam)) {
        shared.set(link.from());
        shared.set(link.to());
      }
    }
    double[] xy =
        Arrays.copyOf(mesh.coordinates(), 4 * mesh.nodeCount() - 2 * shared.cardinality());
    int[] images = new int[mesh.nodeCount()];
    int count = mesh.nodeCount();
    for (int node = 0; node < images.length; node++) {
      images[node] = shared.get(node) ? node : count++;
      Vec2 image = shared.get(node) ? axis.foot(mesh.point(node)) : axis.reflect(mesh.point(node));
      xy[2 * images[node]] = image.x();
      xy[2 * images[node] + 1] = image.y();
    }
    int[] corners = Arrays.copyOf(mesh.corners(), 8 * mesh.cellCount());
    for (int side = 0; side < corners.length / 2; side++) {
      corners[corners.length / 2 + side] = images[mesh.corner(side / 4, -side)];
    }
    return new QuadMesh(2, xy, corners);
  }
}
