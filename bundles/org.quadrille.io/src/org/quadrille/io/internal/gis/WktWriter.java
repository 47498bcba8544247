package org.quadrille.io.internal.gis;

import java.util.HashSet;
import java.util.List;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Approximation;
import org.quadrille.io.internal.OutlineWriter;
import org.quadrille.io.internal.TextOutput;

/** Writes faces as well-known text. Faces that share an edge cannot be one MULTIPOLYGON. */
public final class WktWriter extends OutlineWriter {
  @Override
  protected void write(Domain domain, Approximation approximation, TextOutput out, Target target) {
    Approximation.warnOfEmbedded(domain, target);
    List<Face> faces = domain.faces();
    List<Integer> used =
        faces.stream()
            .flatMap(f -> f.loops().stream())
            .flatMap(List::stream)
            .map(EdgeUse::edge)
            .toList();
    boolean adjacent = new HashSet<>(used).size() < used.size();
    out.put(faces.size() == 1 ? "POLYGON " : adjacent ? "GEOMETRYCOLLECTION (" : "MULTIPOLYGON (");
    for (int i = 0; i < faces.size(); i++) {
      out.put(i == 0 ? "" : ",\n").put(adjacent ? "POLYGON " : "");
      String beforeRing = "((";
      for (List<Vec2> ring : approximation.rings(domain, faces.get(i))) {
        for (int k = 0; k < ring.size(); k++) {
          out.put(k == 0 ? beforeRing : ", ").point(ring.get(k), " ");
        }
        beforeRing = "),\n(";
      }
      out.put("))");
    }
    out.line(faces.size() == 1 ? "" : ")");
  }
}
