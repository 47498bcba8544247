package org.quadrille.quadmesh.internal;

import java.util.stream.IntStream;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.mesh.internal.sizing.CellEstimate;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Features;

/**
 * A request, prepared for meshing. Large meshes are laid out coarse and then subdivided, so a job
 * has a factor by which its size field is coarser than the request's.
 */
final class Job {
  private static final int[] FACTORS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128};
  private static final double LEAST_COARSE_CELLS = 1400;
  private static final double MOST_COARSE_CELLS = 45_000;
  private static final int COARSE_LOOP_EDGES = 8;

  private final MeshRequest request;
  private final Tracks tracks;
  private final Pins pins;
  private final double cells;
  private final int factor;
  private final double coarseCells;
  private final Outline outline;

  Job(MeshRequest asked) {
    request = asked.cuts().isEmpty() ? asked : CutEmbedding.apply(asked);
    tracks = new Tracks(request.domain());
    pins = new Pins(tracks, request);
    cells = CellEstimate.of(tracks, request.size());
    factor = chooseFactor(request, tracks, pins, cells);
    SizeField coarse = request.size();
    if (factor > 1) {
      coarse = coarse.scaled(factor);
      coarse = new ConeField(coarse, Features.loops(tracks, coarse, COARSE_LOOP_EDGES));
    }
    coarseCells = cells / (factor * factor);
    outline = new Outline(tracks, pins, coarse);
  }

  private static int chooseFactor(MeshRequest request, Tracks tracks, Pins pins, double cells) {
    if (!pins.frozen().isEmpty()) {
      return 1;
    }
    double needed = 0;
    for (int track = 0; track < tracks.count(); track++) {
      needed += 60 + 25 * pins.on(track).length + 40 * roughness(tracks.track(track));
    }
    int factor = 1;
    for (int next : FACTORS) {
      boolean tooMany = cells / (factor * factor) > Math.max(MOST_COARSE_CELLS, needed);
      if (tooMany
          || cells / (next * next) >= Math.max(LEAST_COARSE_CELLS, needed)
              && Features.loops(tracks, request.size().scaled(next), COARSE_LOOP_EDGES).isEmpty()) {
        factor = next;
      }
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
  Job refinedAt(Stuck stuck) {
    return new Job(request.withSize(stuck.refine(request.size())));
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

  double cells() {
    return cells;
  }

  double coarseCells() {
    return coarseCells;
  }
}
