package org.quadrille.pipeline.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;

/**
 * A domain under alteration: a list of pieces, each of which knows the faces beside it. Loops are
 * traced afresh by {@link #domain}, whose edges have the indices of the pieces.
 */
public final class Plan {
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Vec2, Integer> points = new LinkedHashMap<>();
  private final List<List<String>> faceNames;
  private final Tolerances tolerances;

  /** The point of a piece, by its curve's parameter, that is nearest to some point. */
  public record Foot(int piece, double t, Vec2 point) {}

  public Plan(Domain domain) {
    faceNames = domain.faces().stream().map(Face::names).toList();
    tolerances = Tolerances.of(domain.bounds());
    int[] faces = new int[2 * domain.edges().size()];
    Arrays.fill(faces, Piece.OUTSIDE);
    for (int index = 0; index < faceNames.size(); index++) {
      Face face = domain.faces().get(index);
      for (EdgeUse use : face.loops().stream().flatMap(List::stream).toList()) {
        faces[2 * use.edge() + (use.forward() ? 0 : 1)] = index;
      }
      for (int edge : face.embeddedEdges()) {
        Arrays.fill(faces, 2 * edge, 2 * edge + 2, index);
      }
      for (int vertex : face.embeddedVertices()) {
        points.put(domain.vertices().get(vertex), index);
      }
    }
    for (int i = 0; i < domain.edges().size(); i++) {
      Edge edge = domain.edges().get(i);
      Vec2 from = domain.vertices().get(edge.from());
      Vec2 to = domain.vertices().get(edge.to());
      pieces.add(
          new Piece(edge.curve(), from, to, faces[2 * i], faces[2 * i + 1]).named(edge.names()));
    }
  }

  /** The plan of a request's domain, with its fixed nodes. */
  public static Plan of(MeshRequest request) {
    Plan plan = new Plan(request.domain());
    request
        .fixedNodes()
        .forEach(
            (edge, parameters) -> {
              Piece piece = plan.pieces.get(edge);
              double[] shares =
                  Arrays.stream(parameters)
                      .map(t -> piece.ruler().place(t) / piece.length())
                      .toArray();
              plan.pieces.set(edge, piece.withNodes(shares));
            });
    return plan;
  }

  /** The pieces, to read and to change. */
  public List<Piece> pieces() {
    return pieces;
  }

  /** The embedded points with their faces, to read and to change. */
  public Map<Vec2, Integer> points() {
    return points;
  }

  public List<List<String>> faceNames() {
    return faceNames;
  }

  public Tolerances tolerances() {
    return tolerances;
  }

  /** The pieces with a name. */
  public List<Piece> named(String name) {
    return pieces.stream().filter(piece -> piece.has(name)).toList();
  }

  /** Gives some pieces one more name. */
  public void name(BitSet chosen, String name) {
    chosen.stream().forEach(i -> pieces.set(i, pieces.get(i).named(List.of(name))));
  }

  /** The nearest point of the pieces, if there is one within a distance. */
  public Optional<Foot> nearest(Vec2 point, double within) {
    Optional<Foot> best = Optional.empty();
    double least = within;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.ruler().leastDistance(point) <= least) {
        double t = piece.ruler().nearest(point);
        Vec2 foot = piece.curve().point(t);
        if (foot.distance(point) <= least) {
          least = foot.distance(point);
          best = Optional.of(new Foot(i, t, foot));
        }
      }
    }
    return best;
  }

  public Foot nearest(Vec2 point) {
    return nearest(point, Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** The vertex at a foot: an end of its piece if that is within the slack, or else a new one. */
  public Vec2 vertexAt(Foot foot, double slack) {
    Piece piece = pieces.get(foot.piece());
    Vec2 end =
        foot.point().distance(piece.from()) < foot.point().distance(piece.to())
            ? piece.from()
            : piece.to();
    if (end.distance(foot.point()) <= slack) {
      return end;
    }
    List<Piece> parts = piece.split(foot.t());
    pieces.set(foot.piece(), parts.get(0));
    pieces.add(parts.get(1));
    return parts.get(0).to();
  }

  /** The vertices at the nearest points of the pieces, made where there are none. */
  public List<Vec2> verticesAt(List<Vec2> places) {
    List<Vec2> vertices = new ArrayList<>();
    places.forEach(place -> vertices.add(vertexAt(nearest(place), tolerances.gap())));
    return vertices;
  }

  /** The vertices at the pins and at the ends of the cuts. */
  public List<Vec2> verticesAt(List<Vec2> pinned, List<Line> cuts) {
    return verticesAt(
        Stream.concat(
                pinned.stream(), cuts.stream().flatMap(cut -> Stream.of(cut.start(), cut.end())))
            .toList());
  }

  /** The face that holds a point, or {@link Piece#OUTSIDE}. */
  public int faceAt(Vec2 point) {
    int sum = Piece.OUTSIDE;
    for (Piece piece : pieces) {
      sum += Faces.winding(piece, point) * (piece.left() - piece.right());
    }
    return sum;
  }

  public Domain domain() {
    return new Faces(this).domain();
  }

  /** A request for this plan's domain and fixed nodes. */
  public MeshRequest request(
      SizeField size, Settings settings, List<Vec2> pinned, List<Line> cuts) {
    Map<Integer, double[]> fixed = new TreeMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.isFixed()) {
        fixed.put(
            i,
            Arrays.stream(piece.nodes())
                .map(share -> piece.ruler().parameter(share * piece.length()))
                .toArray());
      }
    }
    return new MeshRequest(domain(), size, settings, fixed, pinned, cuts);
  }
}
