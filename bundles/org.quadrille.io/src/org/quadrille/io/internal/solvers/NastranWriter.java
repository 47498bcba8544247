package org.quadrille.io.internal.solvers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.Partition;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Settings;

/**
 * Writes Nastran bulk data. Cells with the same names share a property number. Each name is a SET1
 * of elements or of nodes, under a comment that gives the name.
 */
public final class NastranWriter implements Exporter {
  private static final int FIELD = 8;
  private static final int LARGE_FIELD = 16;
  private static final int MAX_NAME = 56;

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = result.mesh();
    Serendipity cells = new Serendipity(mesh, ".bdf");
    List<Group> faces = legal(target).renamed(mesh.faceGroups());
    try (TextOutput out = new TextOutput(target.open())) {
      out.line("BEGIN BULK");
      cells.nodes().forEach(node -> writeGrid(out, mesh, node));
      int property = 0;
      for (Partition part : Partition.of(mesh.cellCount(), faces, true)) {
        int[] fields = new int[2 + cells.nodesPerCell()];
        fields[1] = ++property;
        for (int group : part.groups()) {
          out.line("$ property " + property + ": " + faces.get(group).name());
        }
        for (int cell : part.members()) {
          fields[0] = cell + 1;
          for (int k = 2; k < fields.length; k++) {
            fields[k] = cells.node(cell, k - 2) + 1;
          }
          writeCard(out, mesh.order() == 1 ? "CQUAD4" : "CQUAD8", fields);
        }
      }
      int set = 0;
      for (Group face : faces) {
        writeSet(out, ++set, "elements of " + face.name(), Arrays.stream(face.members()));
      }
      for (Group edge : legal(target).renamed(mesh.edgeGroups())) {
        writeSet(out, ++set, "nodes of " + edge.name(), Meshes.nodes(mesh, edge).stream());
      }
      out.line("ENDDATA");
    }
  }

  private static void writeGrid(TextOutput out, QuadMesh mesh, int node) {
    field(out, "GRID*", FIELD);
    field(out, Integer.toString(node + 1), 2 * LARGE_FIELD);
    field(out, real(mesh.x(node)), LARGE_FIELD);
    out.line(real(mesh.y(node)));
    field(out, "*", FIELD);
    out.line(real(mesh.z(node)));
  }

  private static String real(double value) {
    return Decimals.within(value, LARGE_FIELD).replace('e', 'E');
  }

  private static void writeSet(TextOutput out, int set, String title, IntStream members) {
    out.line("$ set " + set + ": " + title);
    writeCard(
        out,
        "SET1",
        IntStream.concat(IntStream.of(set), members.map(member -> member + 1)).toArray());
  }

  private static void writeCard(TextOutput out, String name, int[] fields) {
    field(out, name, FIELD);
    for (int i = 0; i < fields.length; i++) {
      if (i > 0 && i % 8 == 0) {
        field(out.line("+"), "+", FIELD);
      }
      field(out, Integer.toString(fields[i]), i == fields.length - 1 ? 0 : FIELD);
    }
    out.end();
  }

  private static void field(TextOutput out, String text, int width) {
    out.put(text);
    for (int i = text.length(); i < width; i++) {
      out.put(' ');
    }
  }

  private static LegalNames legal(Target target) {
    return new LegalNames(
        target,
        name -> name.matches("[ -~]+") ? name : LegalNames.identifier(name),
        MAX_NAME,
        false);
  }
}
