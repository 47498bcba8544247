package org.quadrille.quadmesh.internal.field;

import java.util.Arrays;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.progress.Progress;

/**
 * A cross in each triangle, as an angle, with the quarter turns by which crosses are matched over
 * each side. The matching fixes how many cells meet at each site; the angles are the smoothest that
 * it allows.
 */
public final class CrossField {
  static final double QUARTER = Math.PI / 2;

  private final DualGraph graph;
  private final Sites sites;
  private final int[] jumps;
  private final int[] valences;
  private double[] angles;

  private CrossField(DualGraph graph, double[] angles, int[] jumps, int[] valences) {
    this.graph = graph;
    sites = graph.sites();
    this.angles = angles;
    this.jumps = jumps;
    this.valences = valences;
  }

  /** The field of least Ginzburg-Landau energy that follows the outline. */
  public static CrossField smoothest(DualGraph graph, Progress progress) {
    Sites sites = graph.sites();
    CrossField field =
        new CrossField(
            graph,
            new GinzburgLandau(graph).angles(progress),
            new int[sites.mesh().corners().length],
            new int[sites.count()]);
    for (int side = 0; side < field.jumps.length; side++) {
      int other = sites.beyond(side);
      field.jumps[side] =
          other >= 0 && other < side
              ? -field.jumps[other]
              : (int) -Math.round(field.residual(side) / QUARTER);
    }
    Arrays.setAll(field.valences, field::countCells);
    field.relax();
    return field;
  }

  public CrossField copy() {
    return new CrossField(graph, angles, jumps.clone(), valences.clone());
  }

  Sites sites() {
    return sites;
  }

  DualGraph graph() {
    return graph;
  }

  double angle(int triangle) {
    return angles[triangle];
  }

  /** The cells that meet at a site. */
  int valence(int site) {
    return valences[site];
  }

  /** How far the field turns on leaving a triangle through a side. */
  double turn(int side) {
    int other = sites.beyond(side);
    return (other < 0 ? graph.heading(side) : angles[other / 3])
        + jumps[side] * QUARTER
        - angles[side / 3];
  }

  /** The part of the turn that costs energy. */
  double residual(int side) {
    return turn(side) - graph.drift(side);
  }

  private int countCells(int site) {
    double rotation = sites.isInner(site) ? 0 : -turn(sites.fan(site)[0]);
    for (int side : sites.fan(site)) {
      rotation += turn(Triangulation.previous(side));
    }
    return (int) Math.round((sites.angle(site) - rotation) / QUARTER);
  }

  /** Moves cells from the site at the end of a side to the one at its start. Relax afterwards. */
  void transfer(int side, int cells) {
    jumps[side] += cells;
    if (sites.beyond(side) >= 0) {
      jumps[sites.beyond(side)] -= cells;
    }
    valences[sites.at(side)] += cells;
    valences[sites.atEnd(side)] -= cells;
  }

  /** Makes the angles the smoothest for the matching. */
  void relax() {
    double[] load = new double[angles.length];
    for (int side = 0; side < jumps.length; side++) {
      load[side / 3] +=
          graph.weight(side) * (jumps[side] * QUARTER - graph.drift(side) + graph.heading(side));
    }
    angles = graph.laplacian().solve(load);
  }
}
