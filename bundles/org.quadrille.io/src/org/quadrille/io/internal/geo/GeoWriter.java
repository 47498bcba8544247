package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Approximation;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.OutlineWriter;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.QuadMesh.Group;

/** Writes a script for Gmsh's built-in kernel, with names as physical groups. */
public final class GeoWriter extends OutlineWriter {
  @Override
  protected void write(Domain domain, Approximation approximation, TextOutput out, Target target) {
    GeoCurves curves = new GeoCurves(domain, approximation, out);
    int loops = 0;
    for (int i = 0; i < domain.faces().size(); i++) {
      Face face = domain.faces().get(i);
      for (List<EdgeUse> loop : face.loops()) {
        out.line(
            "Curve Loop("
                + ++loops
                + ") = "
                + GeoCurves.braced(loop.stream().flatMapToInt(curves::tags))
                + ";");
      }
      out.line(
          "Plane Surface("
              + (i + 1)
              + ") = "
              + GeoCurves.braced(IntStream.rangeClosed(loops - face.loops().size() + 1, loops))
              + ";");
      String inSurface = " In Surface{" + (i + 1) + "};";
      face.embeddedEdges()
          .forEach(
              edge ->
                  out.line(
                      "Curve"
                          + GeoCurves.braced(curves.tags(new EdgeUse(edge, true)))
                          + inSurface));
      face.embeddedVertices()
          .forEach(vertex -> out.line("Point{" + (vertex + 1) + "}" + inSurface));
    }
    List<Group> edges = legal(target).renamed(groups(domain.edges(), Edge::names));
    for (Group edge : edges) {
      writePhysical(
          out,
          "Curve",
          edge.name(),
          Arrays.stream(edge.members()).flatMap(i -> curves.tags(new EdgeUse(i, true))));
    }
    LegalNames names = legal(target);
    List<Group> faces = new ArrayList<>(names.renamed(groups(domain.faces(), Face::names)));
    int[] unnamed =
        IntStream.range(0, domain.faces().size())
            .filter(i -> domain.faces().get(i).names().isEmpty())
            .toArray();
    if (unnamed.length > 0 && edges.size() + faces.size() > 0) {
      faces.add(new Group(names.unused("domain"), unnamed)); // Or Gmsh would not save their cells.
    }
    faces.forEach(
        face ->
            writePhysical(
                out, "Surface", face.name(), Arrays.stream(face.members()).map(i -> i + 1)));
  }

  private static void writePhysical(TextOutput out, String kind, String name, IntStream members) {
    out.line("Physical " + kind + "(\"" + name + "\") = " + GeoCurves.braced(members) + ";");
  }

  private static LegalNames legal(Target target) {
    return new LegalNames(target, LegalNames::quotable, 127, false);
  }
}
