package org.quadrille.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/** A domain's edges, joined into tracks that end where edges branch or names change. */
public final class Tracks {
  private final Domain domain;
  private final Tolerances tolerances;
  private final double area;
  private final List<Run> runs = new ArrayList<>();
  private final int[] runOfPiece;
  private final int[] firstPiece;
  private final SegmentIndex index;

  /**
   * A track in its domain.
   *
   * @param from the vertex at its start, or -1 if the track is closed
   * @param left the face on its left; there always is one
   * @param right the face on its right, or -1
   */
  public record Run(Track track, List<EdgeUse> uses, int from, int to, int left, int right) {}

  /** A place on a track. */
  public record Place(int track, double s) {}

  public Tracks(Domain domain) {
    this.domain = domain;
    tolerances = Tolerances.of(domain.bounds());
    area = domain.area();
    chain();
    Doubles ends = new Doubles();
    Ints owners = new Ints();
    firstPiece = new int[runs.size()];
    for (int run = 0; run < runs.size(); run++) {
      Track track = track(run);
      firstPiece[run] = owners.size();
      for (int piece = 0; piece < track.pieces(); piece++) {
        ends.add(track.sample(piece).x(), track.sample(piece).y());
        ends.add(track.sample(piece + 1).x(), track.sample(piece + 1).y());
        owners.add(run);
      }
    }
    runOfPiece = owners.toArray();
    index = new SegmentIndex(ends.toArray());
  }

  private static int slot(EdgeUse use) {
    return 2 * use.edge() + (use.forward() ? 0 : 1);
  }

  private int[] facesOnTheLeft() {
    int[] left = new int[2 * domain.edges().size()];
    Arrays.fill(left, -1);
    for (int face = 0; face < domain.faces().size(); face++) {
      for (List<EdgeUse> loop : domain.faces().get(face).loops()) {
        for (EdgeUse use : loop) {
          left[slot(use)] = face;
        }
      }
      for (int edge : domain.faces().get(face).embeddedEdges()) {
        left[2 * edge] = face;
        left[2 * edge + 1] = face;
      }
    }
    return left;
  }

  private void chain() {
    int[] left = facesOnTheLeft();
    List<List<EdgeUse>> leaving = new ArrayList<>();
    domain.vertices().forEach(vertex -> leaving.add(new ArrayList<>(2)));
    List<EdgeUse> inside = new ArrayList<>();
    for (int slot = 0; slot < left.length; slot++) {
      EdgeUse use = new EdgeUse(slot / 2, slot % 2 == 0);
      if (left[slot] >= 0 || left[slot ^ 1] >= 0) {
        leaving.get(domain.startOf(use)).add(use);
      }
      if (left[slot] >= 0) {
        inside.add(use);
      }
    }
    BitSet taken = new BitSet();
    for (boolean closed : new boolean[] {false, true}) {
      for (EdgeUse first : inside) {
        if (!taken.get(first.edge())
            && (closed || isJunction(leaving.get(domain.startOf(first))))) {
          List<EdgeUse> uses = follow(first, leaving, taken);
          Track track =
              new Track(uses.stream().map(domain::curve).toList(), closed, tolerances.chord());
          int to = domain.startOf(uses.get(uses.size() - 1).reversed());
          runs.add(
              new Run(
                  track,
                  uses,
                  closed ? -1 : domain.startOf(first),
                  closed ? -1 : to,
                  left[slot(first)],
                  left[slot(first) ^ 1]));
        }
      }
    }
  }

  private List<EdgeUse> follow(EdgeUse first, List<List<EdgeUse>> leaving, BitSet taken) {
    List<EdgeUse> uses = new ArrayList<>();
    EdgeUse use = first;
    while (!taken.get(use.edge())) {
      taken.set(use.edge());
      uses.add(use);
      List<EdgeUse> onward = leaving.get(domain.startOf(use.reversed()));
      if (!isJunction(onward)) {
        use = onward.get(onward.get(0).equals(use.reversed()) ? 1 : 0);
      }
    }
    return uses;
  }

  private boolean isJunction(List<EdgeUse> leaving) {
    return leaving.size() != 2
        || !domain
            .edges()
            .get(leaving.get(0).edge())
            .names()
            .equals(domain.edges().get(leaving.get(1).edge()).names());
  }

  public Domain domain() {
    return domain;
  }

  public Tolerances tolerances() {
    return tolerances;
  }

  public double area() {
    return area;
  }

  public int count() {
    return runs.size();
  }

  public Run run(int track) {
    return runs.get(track);
  }

  public Track track(int track) {
    return runs.get(track).track();
  }

  public List<Track> all() {
    return runs.stream().map(Run::track).toList();
  }

  /** The vertices inside faces that must be nodes. */
  public List<Integer> embeddedVertices() {
    return domain.faces().stream()
        .flatMap(face -> face.embeddedVertices().stream())
        .distinct()
        .toList();
  }

  /** The pieces of all tracks, one track after another. */
  public SegmentIndex index() {
    return index;
  }

  /** The track of a segment of the index. */
  public int trackOf(int segment) {
    return runOfPiece[segment];
  }

  /** The number, within its track, of a segment of the index. */
  public int pieceOf(int segment) {
    return segment - firstPiece[runOfPiece[segment]];
  }

  /** The place on a segment of the index that is nearest to a point. */
  public Place project(Vec2 point, int segment) {
    return new Place(trackOf(segment), track(trackOf(segment)).project(point, pieceOf(segment)));
  }

  public Place nearest(Vec2 point) {
    return project(point, index.nearest(point, Double.POSITIVE_INFINITY, segment -> true));
  }

  /** The nearest place on one edge. */
  public Place nearest(Vec2 point, int edge) {
    return project(
        point,
        index.nearest(
            point,
            Double.POSITIVE_INFINITY,
            segment -> use(trackOf(segment), pieceOf(segment)).edge() == edge));
  }

  /** The edge that a piece of a track stands for. */
  public EdgeUse use(int track, int piece) {
    return run(track).uses().get(track(track).curveOf(piece));
  }

  /** The face that holds a point, or -1. */
  public int faceAt(Vec2 point) {
    return index.winding(point, s -> run(trackOf(s)).left() - run(trackOf(s)).right()) - 1;
  }
}
