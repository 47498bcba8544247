package org.quadrille.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;

/** What is wrong with a mesh that comes with no outline to compare it with. */
final class Inspection {
  private final Imported imported;
  private final QuadMesh mesh;
  private final Quality quality;
  private final Topology topology;
  private final List<String> faults = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Inspection(Imported imported) {
    this.imported = imported;
    this.mesh = imported.mesh();
    warnings.addAll(imported.warnings());
    topology = new Topology(mesh);
    quality = Quality.of(Winding.anticlockwise(mesh));
    if (Winding.isClockwise(mesh)) {
      warnings.add("the cells run clockwise, which some solvers refuse; measured as if mirrored");
    }
    inspectCells();
    inspectJoints();
  }

  /** Why the mesh is not valid. Empty if it is. */
  List<String> faults() {
    return faults;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The verdict and the figures, under the keys of a report. */
  Map<String, Object> report() {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("valid", faults.isEmpty());
    report.put("faults", faults);
    report.putAll(Reports.measure(mesh, quality, topology.overlappingSide() < 0));
    report.put("otherCells", imported.otherCells());
    report.put("inverted", quality.inverted());
    report.put("loops", topology.boundaryLoops().size());
    report.put("warnings", warnings);
    return report;
  }

  private void inspectCells() {
    if (imported.otherCells() > 0) {
      String cells = Reports.count(imported.otherCells(), "cell is", "cells are");
      faults.add(cells + " not quadrilateral");
    } else if (mesh.cellCount() == 0) {
      faults.add("the file holds no cells");
    }
    if (quality.inverted() > 0) {
      String cells = Reports.count(quality.inverted(), "cell is", "cells are");
      faults.add(cells + " inverted or not convex, the worst at " + centre(quality.worstCell()));
    }
  }

  private void inspectJoints() {
    int side = topology.overlappingSide();
    if (side >= 0) {
      faults.add("cells overlap, collapse or run in opposite senses at " + centre(side / 4));
    } else if (mesh.dimension() == 2) {
      FreeSides free = new FreeSides(mesh, topology);
      note(faults, free.hangingNodes(), "hanging node", "hanging nodes");
      note(faults, free.crossings(), "crossing of the boundary", "crossings of the boundary");
      note(warnings, free.seams(), "unjoined edge, as in a crack", "unjoined edges, as in a crack");
    }
  }

  private static void note(List<String> notes, Set<Vec2> places, String one, String many) {
    if (!places.isEmpty()) {
      notes.add(Reports.count(places.size(), one, many) + ", first at " + places.iterator().next());
    }
  }

  private Vec2 centre(int cell) {
    Vec2 sum = Vec2.ZERO;
    for (int k = 0; k < 4; k++) {
      sum = sum.plus(mesh.point(mesh.corner(cell, k)));
    }
    return sum.times(0.25);
  }
}
