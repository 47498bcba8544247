package com.example.rings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.SizeField;
import org.quadrille.progress.Progress;

/**
 * Meshes a face with one hole by joining each side of its outline to the facing side of the hole.
 */
public final class RingMesher implements Mesher {
  private static final Parameter RINGS =
      new Parameter("rings", "Rings", "The number of rings of cells.", Kind.INTEGER, "6");

  @Override
  public List<Parameter> parameters() {
    return List.of(RINGS);
  }

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    int rings = request.settings().integer(RINGS);
    if (rings < 1 || rings > 1000) {
      throw RINGS.refuse(String.valueOf(rings), "from 1 to 1000");
    }
    List<Line> spokes = spokes(request.domain(), request.size());
    double[] coordinates = new double[2 * spokes.size() * (rings + 1)];
    int[] corners = new int[4 * spokes.size() * rings];
    for (int spoke = 0; spoke < spokes.size(); spoke++) {
      progress.checkCancelled();
      int first = spoke * (rings + 1);
      int next = (spoke + 1) % spokes.size() * (rings + 1);
      for (int ring = 0; ring <= rings; ring++) {
        Vec2 point = spokes.get(spoke).point((double) ring / rings);
        coordinates[2 * (first + ring)] = point.x();
        coordinates[2 * (first + ring) + 1] = point.y();
      }
      for (int ring = 0; ring < rings; ring++) {
        int[] cell = {first + ring, next + ring, next + ring + 1, first + ring + 1};
        System.arraycopy(cell, 0, corners, 4 * (spoke * rings + ring), 4);
      }
    }
    // Quadrille verifies this mesh and attaches the names of the domain's edges and faces.
    return new MeshResult(new QuadMesh(2, coordinates, corners), "rings");
  }

  /** Lines from the outline to the hole, in anticlockwise order. */
  private static List<Line> spokes(Domain domain, SizeField size) {
    List<List<EdgeUse>> loops = domain.faces().get(0).loops();
    if (domain.faces().size() > 1
        || loops.size() != 2
        || loops.get(0).size() != loops.get(1).size()) {
      throw new MeshingException("rings needs one face, with one hole that has as many sides");
    }
    // A hole runs clockwise, against the outline.
    List<Curve> hole = loops.get(1).stream().map(use -> domain.curve(use.reversed())).toList();
    List<Line> spokes = new ArrayList<>();
    for (EdgeUse use : loops.get(0)) {
      Curve side = domain.curve(use);
      Vec2 middle = side.point(0.5);
      Curve facing =
          Collections.min(hole, Comparator.comparing(c -> c.point(0.5).distance(middle)));
      int cells = (int) Math.ceil(side.length() / size.at(middle));
      for (int k = 0; k < cells; k++) {
        spokes.add(new Line(side.point((double) k / cells), facing.point((double) k / cells)));
      }
    }
    return spokes;
  }
}
