package org.quadrille.io.internal.vtk;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.io.internal.Xml;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Ints;

/**
 * Writes a VTK unstructured grid as text, with quality, blocks and a field of 0 and 1 for each
 * name.
 */
public final class VtuWriter implements Exporter {
  private static final int QUAD = 9;
  private static final int BIQUADRATIC_QUAD = 28;
  private static final int LAGRANGE_QUAD = 70;
  private static final int MAX_NAME_FIELDS = 200;

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = result.mesh();
    try (TextOutput out = new TextOutput(target.open())) {
      out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
      out.line("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">");
      out.put("<UnstructuredGrid>\n<Piece NumberOfPoints=\"").put(mesh.nodeCount());
      out.put("\" NumberOfCells=\"").put(mesh.cellCount()).line("\">\n<PointData>");
      for (Group edge : fields(mesh.edgeGroups(), target)) {
        mask(out, "edge:" + edge.name(), mesh.nodeCount(), Meshes.nodes(mesh, edge));
      }
      out.line("</PointData>");
      writeCellData(out, mesh, target);
      out.line("<Points>\n<DataArray type=\"Float64\" NumberOfComponents=\"3\" format=\"ascii\">");
      for (int node = 0; node < mesh.nodeCount(); node++) {
        out.position(mesh, node, ' ').end();
      }
      out.line("</DataArray>\n</Points>");
      writeCells(out, mesh);
      out.line("</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }
  }

  private static void writeCellData(TextOutput out, QuadMesh mesh, Target target) {
    int cells = mesh.cellCount();
    out.line("<CellData Scalars=\"quality\">");
    array(
        out,
        "Float64",
        "quality",
        cells,
        cell -> out.put(rounded(Quality.scaledJacobian(mesh, cell))));
    array(
        out,
        "Float64",
        "aspect",
        cells,
        cell -> out.put(rounded(Math.min(1e12, Quality.aspect(mesh, cell)))));
    if (new Topology(mesh).overlappingSide() < 0) {
      Blocks blocks = Blocks.of(mesh);
      array(out, "Int32", "block", cells, cell -> out.put(blocks.blockOf(cell)));
    }
    for (Group face : fields(mesh.faceGroups(), target)) {
      BitSet members = new BitSet();
      Arrays.stream(face.members()).forEach(members::set);
      mask(out, "face:" + face.name(), cells, members);
    }
    out.line("</CellData>");
  }

  private static double rounded(double measure) {
    return Math.abs(measure) < 1e-3 ? measure : Math.rint(measure * 1e9) / 1e9;
  }

  private static void writeCells(TextOutput out, QuadMesh mesh) {
    int order = mesh.order();
    int[] places = latticePlaces(order);
    out.line("<Cells>");
    array(
        out,
        "Int32",
        "connectivity",
        mesh.cellCount(),
        cell -> {
          for (int k = 0; k < places.length; k += 2) {
            (k == 0 ? out : out.put(' ')).put(mesh.node(cell, places[k], places[k + 1]));
          }
        });
    array(
        out,
        "Int64",
        "offsets",
        mesh.cellCount(),
        cell -> out.put((cell + 1L) * places.length / 2));
    int type = order == 1 ? QUAD : order == 2 ? BIQUADRATIC_QUAD : LAGRANGE_QUAD;
    array(out, "UInt8", "types", mesh.cellCount(), cell -> out.put(type));
    out.line("</Cells>");
  }

  /** Pairs of i and j in VTK's order: corners, sides with i or j rising, then the rest by rows. */
  private static int[] latticePlaces(int order) {
    Ints places = new Ints();
    places.addAll(0, 0, order, 0, order, order, 0, order);
    for (int side = 0; side < 4; side++) {
      int fixed = side == 1 || side == 2 ? order : 0;
      for (int k = 1; k < order; k++) {
        places.addAll(side % 2 == 0 ? k : fixed, side % 2 == 0 ? fixed : k);
      }
    }
    for (int j = 1; j < order; j++) {
      for (int i = 1; i < order; i++) {
        places.addAll(i, j);
      }
    }
    return places.toArray();
  }

  private static List<Group> fields(List<Group> groups, Target target) {
    if (groups.size() > MAX_NAME_FIELDS) {
      target.warn(
          "only the first "
              + MAX_NAME_FIELDS
              + " of "
              + groups.size()
              + " names are written as fields");
    }
    return new LegalNames(target, LegalNames::oneLine, 1000, false)
        .renamed(groups.stream().limit(MAX_NAME_FIELDS).toList());
  }

  private static void mask(TextOutput out, String name, int count, BitSet members) {
    array(out, "UInt8", name, count, i -> out.put(members.get(i) ? '1' : '0'));
  }

  private static void array(TextOutput out, String type, String name, int count, IntConsumer row) {
    out.line(
        "<DataArray type=\"" + type + "\" Name=\"" + Xml.escaped(name) + "\" format=\"ascii\">");
    for (int i = 0; i < count; i++) {
      row.accept(i);
      out.end();
    }
    out.line("</DataArray>");
  }
}
