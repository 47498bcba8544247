package org.quadrille.io.internal.solvers;

import java.io.IOException;
import java.util.List;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Settings;

/**
 * Writes a mesh for Abaqus and CalculiX to include. A named face is an element set, and a named
 * edge is a node set and a surface.
 */
public final class AbaqusWriter implements Exporter {
  private static final Parameter ELEMENT =
      new Parameter(
          "element",
          "Element type",
          "The kind of planar element in an Abaqus or CalculiX file.",
          Parameter.Kind.CHOICE,
          "plane-stress",
          List.of("plane-stress", "plane-strain", "axisymmetric"));

  /** CalculiX reads no more than this of a number. */
  private static final int NUMBER_WIDTH = 20;

  private static final int MAX_NAME = 79;
  private static final int PER_LINE = 10;

  @Override
  public List<Parameter> parameters() {
    return List.of(ELEMENT);
  }

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = result.mesh();
    Serendipity cells = new Serendipity(mesh, ".inp");
    String type = type(mesh, settings);
    try (TextOutput out = new TextOutput(target.open())) {
      out.line("*NODE, NSET=NALL");
      cells
          .nodes()
          .forEach(
              node -> {
                out.put(node + 1);
                for (int axis = 0; axis < mesh.dimension(); axis++) {
                  out.put(", ")
                      .put(
                          Decimals.within(
                              mesh.coordinates()[mesh.dimension() * node + axis], NUMBER_WIDTH));
                }
                out.end();
              });
      out.line("*ELEMENT, TYPE=" + type + ", ELSET=EALL");
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        out.put(cell + 1);
        for (int k = 0; k < cells.nodesPerCell(); k++) {
          out.put(", ").put(cells.node(cell, k) + 1);
        }
        out.end();
      }
      writeSets(out, mesh, target);
    }
  }

  private static String type(QuadMesh mesh, Settings settings) {
    if (mesh.dimension() == 3) {
      return mesh.order() == 1 ? "S4" : "S8R";
    }
    String element = settings.text(ELEMENT);
    Box box = element.equals("axisymmetric") ? Box.of(mesh.coordinates()) : Box.EMPTY;
    if (box.minX() < -1e-12 * box.diagonal()) {
      throw new InputException(
          "in an axisymmetric mesh x is the radius, but here it falls to "
              + Decimals.rough(box.minX()));
    }
    return List.of("CPS", "CPE", "CAX").get(ELEMENT.choices().indexOf(element)) + 4 * mesh.order();
  }

  private static void writeSets(TextOutput out, QuadMesh mesh, Target target) {
    for (Group face : legal(target).renamed(mesh.faceGroups())) {
      writeSet(out.line("*ELSET, ELSET=" + face.name()), face.members());
    }
    for (Group edge : legal(target).renamed(mesh.edgeGroups())) {
      writeSet(out.line("*NSET, NSET=" + edge.name()), Meshes.nodes(mesh, edge).stream().toArray());
      // The two solvers label the edges of a shell differently.
      if (mesh.dimension() == 2) {
        out.line("*SURFACE, NAME=" + edge.name() + ", TYPE=ELEMENT");
        for (int side : edge.members()) {
          out.put(side / 4 + 1).put(", S").put(side % 4 + 1).end();
        }
      }
    }
  }

  private static void writeSet(TextOutput out, int[] members) {
    for (int i = 0; i < members.length; i++) {
      out.put(members[i] + 1)
          .put(i % PER_LINE == PER_LINE - 1 || i == members.length - 1 ? "\n" : ", ");
    }
  }

  private static LegalNames legal(Target target) {
    return new LegalNames(target, LegalNames::identifier, MAX_NAME, true).reserving("NALL", "EALL");
  }
}
