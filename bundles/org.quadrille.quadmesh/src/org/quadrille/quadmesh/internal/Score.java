package org.quadrille.quadmesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.smoothing.Passes;

/**
 * How a draft compares with others for the same job. Every term is a cost.
 *
 * @param worst the least scaled Jacobian, leaving out acute corners that the outline dictates
 */
record Score(int cells, double worst, double mean, int singular, Map<String, Double> terms) {
  private static final double SIZE_BAND = 1.5;
  private static final double MOST_LOST = 0.017;
  private static final String SIZES = "cell sizes further from the request";

  /** The balance runs from 0, for structure, to 1, for cell quality. */
  static Score of(Job job, Draft draft, double balance) {
    Quality quality = Quality.of(new QuadMesh(2, draft.xy(), draft.quads()));
    double worst = Passes.worstFree(draft);
    double structure = Math.pow(8, 1 - 2 * balance);
    double count = Math.log(draft.cellCount() / job.coarseCells());
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put("a poorer worst cell", 1.2 * (1 - worst) + 0.6 * Math.max(0, 0.6 - worst));
    terms.put("lower mean quality", 10 * (1 - quality.meanScaledJacobian()));
    terms.put("more singular vertices", 0.2 * structure * Math.log(4 + quality.singular()));
    terms.put(
        "more stretched cells",
        (0.06 * (quality.aspect95() - 1) + 0.25 * Math.max(0, quality.aspect95() - 1.9))
            / Math.sqrt(structure));
    terms.put(SIZES, sizeCost(draft, job.outline().size()) / Math.sqrt(structure));
    terms.put(
        "a cell count further from the request",
        2 * Math.max(0, Math.max(count - 0.25, -count - 0.15)));
    double lost = draft.areaError() / job.tracks().area() / job.factor();
    terms.put("a looser fit to the outline", 8 * lost + 60 * Math.max(0, lost - 0.012));
    return new Score(
        draft.cellCount(), worst, quality.meanScaledJacobian(), quality.singular(), terms);
  }

  /**
   * Counts cells outside a band round the size field, most of all where refinement was asked for.
   */
  private static double sizeCost(Draft draft, SizeField size) {
    double[] wanted = new double[draft.cellCount()];
    Arrays.setAll(wanted, cell -> size.at(draft.centre(cell)));
    double refined = 0.7 * Arrays.stream(wanted).max().orElse(0);
    double off = 0;
    double offRefined = 0;
    double askedFor = 0;
    double missing = 0;
    for (int cell = 0; cell < wanted.length; cell++) {
      double ratio = draft.area(cell) / (wanted[cell] * wanted[cell]);
      double outside =
          ratio > SIZE_BAND * SIZE_BAND || ratio < 1 / (SIZE_BAND * SIZE_BAND)
              ? 1.0 / wanted.length
              : 0;
      off += outside;
      if (wanted[cell] < refined) {
        offRefined += outside;
        // Unresolved places hold few cells, so count the cells that should have been there.
        askedFor += ratio;
        missing += Math.max(0, ratio - 1.7);
      }
    }
    return 0.3 * off
        + 1.5 * Math.max(0, off - 0.15)
        + 5 * Math.max(0, offRefined - 0.06)
        + 2.5 * missing / (askedFor + 30);
  }

  /**
   * If a mesh that is not meant to be rough loses much area along its outline, the worst places.
   */
  static List<Vec2> looseSpots(Job job, Draft draft) {
    double allowed = MOST_LOST * job.tracks().area() * job.factor();
    if (job.coarseCells() < 1000 || draft.areaError() < allowed) {
      return List.of();
    }
    List<Vec2> spots = new ArrayList<>();
    for (Link link : draft.links()) {
      Track track = draft.tracks().get(link.track());
      if (Math.abs(track.bulge(link.start(), link.end())) > 2 * allowed / draft.links().length) {
        spots.add(track.point(track.farthest(link.start(), link.end())));
      }
    }
    return spots;
  }

  /** Whether the worst cell reaches a mark. A mark above 0.5 also wants the sizes about right. */
  boolean satisfies(double mark) {
    return worst >= mark && (mark <= 0.5 || terms.getOrDefault(SIZES, 0.0) < 0.15);
  }

  double cost() {
    return terms.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The term by which this score falls furthest behind another. */
  String weakness(Score winner) {
    String weakest = "an equal score and a later place in the list";
    double gap = 1e-9;
    for (Map.Entry<String, Double> term : terms.entrySet()) {
      double behind = term.getValue() - winner.terms.getOrDefault(term.getKey(), 0.0);
      if (behind > gap) {
        gap = behind;
        weakest = term.getKey();
      }
    }
    return weakest;
  }
}
