package org.quadrille.quadmesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.mesh.internal.sizing.CellEstimate;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Features;
import org.quadrille.mesh.internal.sizing.Source;

/**
 * A request, prepared for meshing. Large meshes are laid out coarse and then subdivided, so a job
 * has a factor by which its size field is coarser than the request's.
 */
final class Job {
  private static final int[] FACTORS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128};
  private static final double LEAST_COARSE_CELLS = 1400;
  private static final double MOST_COARSE_CELLS = 45_000;
  private static final double LARGE = 16_000;
  private static final int COARSE_LOOP_EDGES = 10;

  /**
   * Small loops get more cells from a coarse layout than were asked for, but not more than this.
   */
  private static final double MOST_EXTRA = 1.07;

  private final MeshRequest request;
  private final Tracks tracks;
  private final Pins pins;

  private final int factor;
  private final double coarseCells;
  private final Outline outline;

  Job(MeshRequest asked) {
    request = asked.cuts().isEmpty() ? asked : CutEmbedding.apply(asked);
    tracks = new Tracks(request.domain());
    pins = new Pins(tracks, request);
    double cells = CellEstimate.of(tracks, request.size());
    factor = chooseFactor(request, tracks, pins, cells);
    SizeField coarse = coarsened(request.size(), tracks, factor);
    coarseCells = factor == 1 ? cells : CellEstimate.of(tracks, coarse);
    outline = new Outline(tracks, pins, coarse);
  }

  /** The field times a factor, but with enough edges left round small loops. */
  private static SizeField coarsened(SizeField size, Tracks tracks, int factor) {
    SizeField coarse = size.scaled(factor);
    return factor == 1
        ? size
        : new ConeField(coarse, Features.loops(tracks, coarse, COARSE_LOOP_EDGES));
  }

  private static int chooseFactor(MeshRequest request, Tracks tracks, Pins pins, double cells) {
    if (!pins.frozen().isEmpty()) {
      return 1;
    }
    double needed = 0;
    for (int track = 0; track < tracks.count(); track++) {
      needed += 20 + 12 * pins.on(track).length + 8 * roughness(tracks.track(track));
    }
    int factor = 1;
    for (int next : FACTORS) {
      if (cells / (next * next) >= Math.max(LEAST_COARSE_CELLS, needed)
          || cells / (factor * factor) > Math.max(MOST_COARSE_CELLS, needed)) {
        factor = next;
      }
    }
    for (int i = Arrays.binarySearch(FACTORS, factor);
        i > 0
            && CellEstimate.of(tracks, coarsened(request.size(), tracks, factor)) * factor * factor
                > MOST_EXTRA * cells;
        i--) {
      factor = FACTORS[i - 1];
    }
    return factor;
  }

  /** The turning of a track in radians, each of which a layout needs room to follow. */
  private static double roughness(Track track) {
    return IntStream.range(0, track.pieces())
        .mapToDouble(sample -> Math.abs(track.turn(sample)))
        .sum();
  }

  /** This job with half the cell size round the places where an attempt failed. */
  Job refinedAt(List<Vec2> places) {
    return new Job(request.withSize(halvedAt(request.size(), places)));
  }

  /** The field with half the size round each place. */
  static SizeField halvedAt(SizeField size, List<Vec2> places) {
    return new ConeField(
        size, places.stream().map(place -> new Source(place, size.at(place) / 2, 0.35)).toList());
  }

  /** The request, with its cuts turned into embedded edges. */
  MeshRequest request() {
    return request;
  }

  Tracks tracks() {
    return tracks;
  }

  /** The outline at the coarse size. */
  Outline outline() {
    return outline;
  }

  /** How many final cells lie along one coarse edge. */
  int factor() {
    return factor;
  }

  /** The size field of the level whose edges will each be split into so many parts. */
  SizeField sizeAt(int parts) {
    return outline.size().scaled((double) parts / factor);
  }

  double coarseCells() {
    return coarseCells;
  }

  /** Whether each candidate costs seconds, so that fewer should be tried. */
  boolean isLarge() {
    return coarseCells + 8 * outline.links().size() > LARGE;
  }

  /** The result, with a warning if the cells are too large for some corners. */
  MeshResult annotate(MeshResult result) {
    int dropped = outline.pins().dropped();
    return dropped == 0
        ? result
        : result.withWarning(
            (dropped == 1 ? "a corner lies" : dropped + " corners lie")
                + " within a third of a cell of a sharper one and may not be kept; a smaller size keeps all");
  }
}
