package org.quadrille.io.internal.cells;

import java.io.IOException;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Rows;

/** Reads the vertices and faces of a Geomview OFF file in text form. */
public final class OffReader extends CellReader {
  @Override
  protected CellSoup soup(Source source) throws IOException {
    Rows rows = new Rows(source.text()).require("the header");
    int at = rows.word(0).matches("(?i)(ST)?C?N?OFF") ? 1 : 0;
    if (at == rows.size()) {
      rows.require("the number of vertices");
      at = 0;
    }
    int vertices = rows.count(at, "the number of vertices");
    int faces = rows.count(at + 1, "the number of faces");
    CellSoup soup = new CellSoup();
    for (int i = 0; i < vertices; i++) {
      Vec2 point = rows.require("a vertex").point(0);
      soup.node(point.x(), point.y(), rows.size() > 2 ? rows.number(2, "a z coordinate") : 0);
    }
    for (int i = 0; i < faces; i++) {
      int[] corners = new int[rows.require("a face").count(0, "the number of corners")];
      for (int k = 0; k < corners.length; k++) {
        corners[k] = rows.integer(k + 1, "a vertex number");
        if (corners[k] < 0 || corners[k] >= vertices) {
          throw rows.fault("there is no vertex " + corners[k]);
        }
      }
      if (corners.length > 1) {
        soup.add(new CellSoup.Kind(0, corners.length, 1, List.of()), corners);
      }
    }
    return soup;
  }
}
