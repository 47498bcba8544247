package org.quadrille.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.mesh.internal.sizing.CellEstimate;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Features;
import org.quadrille.mesh.internal.sizing.Source;

/**
 * Builds the size field for a domain. The smallest request wins everywhere, and sizes grow away
 * from it no faster than the growth limit.
 */
public final class Sizing {
  /** The largest ratio of neighbouring cells' sizes, unless another is asked for. */
  public static final double DEFAULT_GROWTH = 1.3;

  /** Small features may use up the cells asked for; the rest then coarsens no more than this. */
  private static final double MAX_COARSENING = 2;

  private final Tracks tracks;
  private final Map<Integer, Double> edgeSizes = new TreeMap<>();
  private final Map<Integer, Double> faceSizes = new TreeMap<>();
  private final List<Source> points = new ArrayList<>();
  private double size = Double.NaN;
  private double cells = 2000;
  private double slope = DEFAULT_GROWTH - 1;
  private boolean refine = true;

  public Sizing(Domain domain) {
    tracks = new Tracks(domain);
    if (!(tracks.area() > 0)) {
      throw new InputException("the outline encloses no area");
    }
  }

  /** The edge length away from all other requests. It overrides the number of cells. */
  public Sizing size(double length) {
    size = length;
    return this;
  }

  /** The rough number of cells, refinement included. Sizes asked for by name come on top. */
  public Sizing cells(double count) {
    cells = count;
    return this;
  }

  /** The largest ratio, above 1, of the sizes of neighbouring cells. */
  public Sizing growth(double ratio) {
    slope = ratio - 1;
    return this;
  }

  /** Whether small loops, tight curves and narrow gaps are refined. */
  public Sizing refine(boolean on) {
    refine = on;
    return this;
  }

  public Sizing onEdge(int edge, double length) {
    edgeSizes.merge(edge, length, Math::min);
    return this;
  }

  /** The size in a face, which may also be larger than the general one. */
  public Sizing onFace(int face, double length) {
    faceSizes.merge(face, length, Math::min);
    return this;
  }

  public Sizing near(Vec2 point, double length) {
    points.add(new Source(point, length, 0));
    return this;
  }

  /** A quick lower bound on the number of cells, to refuse absurd requests before building. */
  public double leastCells() {
    Domain domain = tracks.domain();
    double[] total = {Double.isNaN(size) ? cells : 0};
    for (int face = 0; face < domain.faces().size(); face++) {
      double length = faceSizes.getOrDefault(face, size);
      total[0] +=
          Double.isNaN(length) ? 0 : domain.area(domain.faces().get(face)) / (length * length);
    }
    edgeSizes.forEach(
        (edge, length) -> total[0] += domain.edges().get(edge).curve().length() / length);
    return total[0];
  }

  /** How many cells a field asks for in this domain. */
  public double estimate(SizeField field) {
    return CellEstimate.of(tracks, field);
  }

  public SizeField build() {
    double base = Double.isNaN(size) ? baseForCells() : size;
    return refined(requested(base));
  }

  private double baseForCells() {
    double uniform = Math.sqrt(tracks.area() / cells);
    double base = uniform;
    for (int round = 0; round < 3 && refine; round++) {
      SizeField plain = SizeField.uniform(base);
      SizeField field = refined(plain);
      double ratio = field == plain ? Math.pow(uniform / base, 2) : estimate(field) / cells;
      if (Math.abs(ratio - 1) < 0.04) {
        break;
      }
      base = Math.min(MAX_COARSENING * uniform, base * Math.sqrt(ratio));
    }
    return base;
  }

  private SizeField refined(SizeField field) {
    List<Source> sources = refine ? Features.all(tracks, field, slope) : List.of();
    return sources.isEmpty() ? field : new ConeField(field, sources);
  }

  private SizeField requested(double base) {
    Domain domain = tracks.domain();
    List<Source> sources = new ArrayList<>();
    points.forEach(point -> sources.add(new Source(point.point(), point.size(), slope)));
    edgeSizes.forEach(
        (edge, length) ->
            line(
                new Track(
                    List.of(domain.edges().get(edge).curve()), false, tracks.tolerances().chord()),
                length,
                sources));
    SizeField background = SizeField.uniform(base);
    if (!faceSizes.isEmpty()) {
      double[] byFace =
          IntStream.range(0, domain.faces().size())
              .mapToDouble(face -> faceSizes.getOrDefault(face, base))
              .toArray();
      for (int track = 0; track < tracks.count(); track++) {
        Tracks.Run run = tracks.run(track);
        if (run.right() >= 0 && byFace[run.left()] != byFace[run.right()]) {
          line(run.track(), Math.min(byFace[run.left()], byFace[run.right()]), sources);
        }
      }
      background =
          (x, y) -> {
            int face = tracks.faceAt(new Vec2(x, y));
            return byFace[
                face >= 0 ? face : tracks.run(tracks.nearest(new Vec2(x, y)).track()).left()];
          };
    }
    return sources.isEmpty() ? background : new ConeField(background, sources);
  }

  private void line(Track track, double length, List<Source> sources) {
    int count = (int) Math.ceil(2 * track.length() / length);
    for (int i = 0; i <= count; i++) {
      sources.add(new Source(track.point(track.length() * i / count), length, slope));
    }
  }
}
