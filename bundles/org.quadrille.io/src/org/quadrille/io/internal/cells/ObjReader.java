package org.quadrille.io.internal.cells;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Numbers;
import org.quadrille.io.internal.Rows;

/** Reads the vertices, faces and lines of a Wavefront OBJ file. Groups give names. */
public final class ObjReader extends CellReader {
  @Override
  protected CellSoup soup(Source source) throws IOException {
    CellSoup soup = new CellSoup();
    Rows rows = new Rows(source.text());
    List<String> names = List.of();
    while (rows.next()) {
      switch (rows.word(0)) {
        case "v" -> {
          Vec2 point = rows.point(1);
          soup.node(point.x(), point.y(), rows.size() > 3 ? rows.number(3, "a z coordinate") : 0);
        }
        case "g" ->
            names =
                IntStream.range(1, rows.size())
                    .mapToObj(rows::word)
                    .filter(name -> !name.equals("default"))
                    .distinct()
                    .toList();
        case "f" ->
            soup.add(new CellSoup.Kind(0, rows.size() - 1, 1, names), vertices(rows, soup, 3));
        case "l" -> {
          int[] path = vertices(rows, soup, 2);
          for (int i = 1; i < path.length; i++) {
            soup.add(new CellSoup.Kind(0, 2, 1, names), path[i - 1], path[i]);
          }
        }
        case "curv", "surf" ->
            throw rows.fault("free-form curves and surfaces are not read; export polygons");
        default -> {} // Normals, textures and materials say nothing about the outline.
      }
    }
    return soup;
  }

  private static int[] vertices(Rows rows, CellSoup soup, int fewest) {
    int[] vertices = new int[rows.size() - 1];
    if (vertices.length < fewest) {
      throw rows.fault("expected at least " + fewest + " vertices");
    }
    for (int i = 0; i < vertices.length; i++) {
      String word = rows.word(i + 1);
      double number =
          Numbers.parse(word.indexOf('/') < 0 ? word : word.substring(0, word.indexOf('/')));
      vertices[i] = (int) (number < 0 ? soup.nodeCount() + number : number - 1);
      if (number % 1 != 0 || vertices[i] < 0 || vertices[i] >= soup.nodeCount()) {
        throw rows.fault("there is no vertex " + Failures.quoted(word));
      }
    }
    return vertices;
  }
}
