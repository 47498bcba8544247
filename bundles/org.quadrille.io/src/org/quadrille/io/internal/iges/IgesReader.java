package org.quadrille.io.internal.iges;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec3;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.mesh.Settings;

/** Reads the faces of an IGES file or, if it has none, its curves as a plane outline. */
public final class IgesReader implements Importer {
  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    IgesFile file = new IgesFile(text(source));
    IgesCurves curves = new IgesCurves(file);
    IgesFaces reader = new IgesFaces(file, curves);
    List<Entity> faces = faces(file, reader);
    if (faces.isEmpty()) {
      return outline(file, curves);
    }
    Map<String, Long> uses =
        faces.stream().collect(Collectors.groupingBy(Entity::label, Collectors.counting()));
    List<Model.Part> parts = new ArrayList<>();
    for (Entity face : faces) {
      boolean named = !face.label().isEmpty() && uses.getOrDefault(face.label(), 0L) == 1;
      parts.add(reader.read(face, named ? face.label() : "face-" + (parts.size() + 1)));
    }
    return Imported.of(new Model(parts, List.of()));
  }

  /**
   * Columns count bytes, unless an editor has saved the file with a byte-order mark or as UTF-16.
   */
  private static String text(Source source) throws IOException {
    byte[] bytes = source.bytes();
    return bytes.length > 1 && bytes[0] > 0 && bytes[1] != 0
        ? new String(bytes, StandardCharsets.ISO_8859_1)
        : source.text();
  }

  private static List<Entity> faces(IgesFile file, IgesFaces reader) {
    Set<Integer> trimmed = new HashSet<>();
    for (Entity entity : file.all()) {
      if (entity.type() == 510 || entity.type() == 408) {
        throw entity.fault(
            "solids and subfigures are not supported; export the model as trimmed surfaces (144)");
      }
      if (entity.type() == 143 || entity.type() == 144) {
        trimmed.add(reader.base(entity).number());
      }
    }
    return file.all().stream()
        .filter(
            e ->
                e.type() == 143
                    || e.type() == 144
                    || BaseSurface.TYPES.contains(e.type())
                        && e.independent()
                        && !trimmed.contains(e.number()))
        .toList();
  }

  private static Imported outline(IgesFile file, IgesCurves reader) {
    List<SpaceCurve> curves =
        file.all().stream()
            .filter(e -> e.independent() && IgesCurves.TYPES.contains(e.type()))
            .flatMap(e -> reader.read(e).stream())
            .toList();
    if (curves.isEmpty()) {
      throw new InputException("the file holds no surface and no curve");
    }
    DomainBuilder builder = new DomainBuilder();
    curves.forEach(curve -> builder.outline(curve.flat(), List.of()));
    double[] heights =
        curves.stream()
            .flatMap(curve -> curve.controlPoints().stream())
            .mapToDouble(Vec3::z)
            .sorted()
            .toArray();
    if (heights[heights.length - 1] - heights[0] > Tolerances.of(builder.bounds()).gap()) {
      throw new InputException(
          "the file holds no surface, and its curves do not lie in a plane of constant z");
    }
    return Imported.of(Model.planar(builder.build())).withWarnings(builder.warnings());
  }
}
