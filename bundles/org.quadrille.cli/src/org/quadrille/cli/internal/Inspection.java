package org.quadrille.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.mapping.internal.curved.CellCertificates;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.Verifier;

/** What is wrong with a mesh that comes with no outline to compare it with. */
final class Inspection {
  private final QuadMesh mesh;
  private final int otherCells;
  private final Quality quality;
  private final Topology topology;
  private final List<String> faults = new ArrayList<>();
  private final List<String> warnings;
  private final Map<String, Object> curved = new LinkedHashMap<>();

  Inspection(Imported imported) {
    mesh = Winding.anticlockwise(imported.mesh());
    otherCells = imported.otherCells();
    quality = Quality.of(mesh);
    topology = new Topology(mesh);
    warnings = new ArrayList<>(imported.warnings());
    if (mesh != imported.mesh()) {
      warnings.add("the cells run clockwise, which some solvers refuse");
    }
    if (otherCells > 0) {
      faults.add(Reports.count(otherCells, "cell is", "cells are") + " not quadrilateral");
    }
    if (mesh.order() > 1) {
      certifyCells();
    }
    // The verifier takes cells as straight, and a sound curved cell need not be sound that way.
    if (mesh.order() == 1 || quality.inverted() == 0) {
      faults.addAll(Verifier.faults(mesh));
    } else if (topology.overlappingSide() >= 0) {
      faults.add("cells overlap at " + mesh.point(topology.from(topology.overlappingSide())));
    }
    if (mesh.dimension() == 2 && mesh.cellCount() > 0 && topology.overlappingSide() < 0) {
      Joints joints = new Joints(mesh, topology);
      note(faults, joints.hangingNodes(), "hanging node", "hanging nodes");
      note(
          warnings,
          joints.seams(),
          "unjoined edge, as in a crack",
          "unjoined edges, as in a crack");
    }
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
    report.put("otherCells", otherCells);
    report.put("inverted", quality.inverted());
    report.putAll(curved);
    report.put("loops", topology.boundaryLoops().size());
    report.put("warnings", warnings);
    return report;
  }

  private void certifyCells() {
    CellCertificates cells = CellCertificates.of(mesh);
    note(faults, places(cells.folded()), "folded cell", "folded cells");
    note(
        faults,
        places(cells.undecided()),
        "cell not proven fold-free",
        "cells not proven fold-free");
    curved.put("certified", cells.allRegular());
    curved.put("folded", cells.folded().length);
    curved.put("undecided", cells.undecided().length);
  }

  private List<Vec2> places(int[] cells) {
    return Arrays.stream(cells).mapToObj(cell -> mesh.point(mesh.corner(cell, 0))).toList();
  }

  private static void note(List<String> notes, Collection<Vec2> places, String one, String many) {
    if (!places.isEmpty()) {
      notes.add(Reports.count(places.size(), one, many) + ", first at " + places.iterator().next());
    }
  }
}
