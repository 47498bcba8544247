package org.quadrille.io.internal.gis;

import com.google.gson.JsonPrimitive;
import java.util.List;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Approximation;
import org.quadrille.io.internal.OutlineWriter;
import org.quadrille.io.internal.TextOutput;

/** Writes a GeoJSON feature for each face, with its first name as the property "name". */
public final class GeoJsonWriter extends OutlineWriter {
  @Override
  protected void write(Domain domain, Approximation approximation, TextOutput out, Target target) {
    Approximation.warnOfEmbedded(domain, target);
    String beforeFace = "{\"type\": \"FeatureCollection\", \"features\": [\n";
    for (Face face : domain.faces()) {
      String name =
          face.names().isEmpty() ? "" : "\"name\": " + new JsonPrimitive(face.names().get(0));
      out.put(beforeFace).put("{\"type\": \"Feature\", \"properties\": {" + name + "}, ");
      String beforeRing = "\"geometry\": {\"type\": \"Polygon\", \"coordinates\": [\n[[";
      for (List<Vec2> ring : approximation.rings(domain, face)) {
        for (int k = 0; k < ring.size(); k++) {
          out.put(k == 0 ? beforeRing : "], [").point(ring.get(k), ", ");
        }
        beforeRing = "]],\n[[";
      }
      out.put("]]]}}");
      beforeFace = ",\n";
    }
    out.line("\n]}");
  }
}
