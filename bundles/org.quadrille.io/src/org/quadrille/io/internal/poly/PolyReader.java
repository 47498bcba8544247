package org.quadrille.io.internal.poly;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.OpenCurves;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Outlines;
import org.quadrille.io.internal.Rows;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * Reads Triangle's .poly, with its vertices from the .node file if it has none of its own. Segment
 * markers name edges and regional attributes name faces.
 */
public final class PolyReader implements Importer {
  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters();
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Rows rows = new Rows(source.text());
    Map<Integer, Vec2> vertices = vertices(rows);
    if (vertices.isEmpty()) {
      vertices = verticesBeside(source);
    }
    DomainBuilder builder = new DomainBuilder().gap(0).fillHoles().openCurves(OpenCurves.EMBED);
    int unused = vertices.size() - segments(rows, vertices, builder);
    List<Vec2> holes = new ArrayList<>();
    for (int left = rows.next() ? rows.count(0, "the number of holes") : 0; left > 0; left--) {
      holes.add(rows.require("a hole").point(1));
    }
    for (int left = rows.next() ? rows.count(0, "the number of regions") : 0; left > 0; left--) {
      builder.nameFaceAt(rows.require("a region").point(1), name(rows, 3));
    }
    holes.forEach(builder::holeAt);
    return Outlines.build(builder, settings)
        .withWarnings(
            unused == 0
                ? List.of()
                : List.of("left out " + unused + " vertices that are on no segment"));
  }

  /** Adds the segments, and tells how many vertices they use. */
  private static int segments(Rows rows, Map<Integer, Vec2> vertices, DomainBuilder builder) {
    int count = rows.require("the number of segments").count(0, "the number of segments");
    boolean marked = !rows.word(1).equals("0");
    Set<Integer> used = new HashSet<>();
    for (int i = 0; i < count; i++) {
      rows.require("a segment");
      List<Vec2> ends = new ArrayList<>();
      for (int k = 1; k <= 2; k++) {
        int number = rows.integer(k, "a vertex number");
        Vec2 end = vertices.get(number);
        if (end == null) {
          throw rows.fault("there is no vertex " + number);
        }
        ends.add(end);
        used.add(number);
      }
      String name = marked ? name(rows, 3) : "";
      builder.outline(
          new Line(ends.get(0), ends.get(1)), name.isEmpty() ? List.of() : List.of(name));
    }
    return used.size();
  }

  /** A marker or attribute as a name. Zero is Triangle's default, and names nothing. */
  private static String name(Rows rows, int index) {
    double value = index < rows.size() ? rows.number(index, "a marker") : 0;
    return value == 0 ? "" : Decimals.of(value);
  }

  private static Map<Integer, Vec2> vertices(Rows rows) {
    int count = rows.require("the number of vertices").count(0, "the number of vertices");
    if (count > 0 && rows.size() > 1 && rows.integer(1, "the dimension") != 2) {
      throw rows.fault("the dimension must be 2, not " + rows.word(1));
    }
    Map<Integer, Vec2> vertices = new HashMap<>();
    for (int i = 0; i < count; i++) {
      if (vertices.put(rows.require("a vertex").integer(0, "a vertex number"), rows.point(1))
          != null) {
        throw rows.fault(
            "vertex " + rows.word(0) + " is given twice; is the count of " + count + " right?");
      }
    }
    return vertices;
  }

  private static Map<Integer, Vec2> verticesBeside(Source source) {
    String stem = String.valueOf(source.path().getFileName()).replaceFirst("\\.[^.]*$", "");
    for (String extension : List.of(".node", ".NODE", ".Node")) {
      Source nodes = source.sibling(stem + extension);
      if (Files.isRegularFile(nodes.path())) {
        try {
          return vertices(new Rows(nodes.text()));
        } catch (IOException | InputException e) {
          throw Failures.in(nodes.path().getFileName(), e);
        }
      }
    }
    throw new InputException("it has no vertices, and there is no " + stem + ".node beside it");
  }
}
