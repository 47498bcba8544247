package org.quadrille.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes the benchmark's generated inputs to a folder, as Gmsh {@code .geo} files. */
final class Shapes {
  private final Path folder;
  private final StringBuilder text = new StringBuilder();
  private int points;
  private int curves;
  private int loops;

  private Shapes(Path folder) {
    this.folder = folder;
  }

  /** A regular polygon whose sides are S-shaped cubics, swinging by a share of their length. */
  static Path wavy(Path folder, int sides, double swing) throws IOException {
    List<double[]> controls = new ArrayList<>();
    for (int side = 0; side < sides; side++) {
      double[] from = polar(1, (double) side / sides);
      double[] to = polar(1, (side + 1.0) / sides);
      double dx = to[0] - from[0];
      double dy = to[1] - from[1];
      controls.add(from);
      controls.add(new double[] {from[0] + dx / 3 - swing * dy, from[1] + dy / 3 + swing * dx});
      controls.add(new double[] {to[0] - dx / 3 + swing * dy, to[1] - dy / 3 - swing * dx});
    }
    Shapes shapes = new Shapes(folder);
    shapes.loop("Bezier", 3, controls);
    return shapes.save("wavy-" + sides);
  }

  /** A plate with a grid of round holes of several sizes, one to each unit square. */
  static Path perforated(Path folder, int columns, int rows) throws IOException {
    Shapes shapes = new Shapes(folder);
    double[][] corners = {{0, 0}, {columns, 0}, {columns, rows}, {0, rows}};
    shapes.loop("Line", 1, List.of(corners));
    for (int hole = 0; hole < columns * rows; hole++) {
      double[] centre = {hole % columns + 0.5 + 0.1 * Math.sin(hole), hole / columns + 0.5};
      List<double[]> arcs = new ArrayList<>();
      for (int quarter = 0; quarter < 4; quarter++) {
        double[] spoke = polar(0.2 + 0.05 * Math.cos(2.0 * hole), quarter / 4.0);
        arcs.add(new double[] {centre[0] + spoke[0], centre[1] + spoke[1]});
        arcs.add(centre);
      }
      shapes.loop("Circle", 2, arcs);
    }
    return shapes.save("holes-" + columns * rows);
  }

  /** One five-petalled outline, as a polygon with the given number of vertices. */
  static Path flower(Path folder, int vertices) throws IOException {
    List<double[]> polygon = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      double turns = (double) vertex / vertices;
      polygon.add(polar(1 + 0.25 * Math.cos(10 * Math.PI * turns), turns));
    }
    Shapes shapes = new Shapes(folder);
    shapes.loop("Line", 1, polygon);
    return shapes.save("flower-" + vertices);
  }

  private static double[] polar(double radius, double turns) {
    double angle = 2 * Math.PI * turns;
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
  }

  /** A closed chain of curves of one kind, each of which advances by a number of points. */
  private void loop(String kind, int stride, List<double[]> controls) {
    int first = points + 1;
    for (double[] point : controls) {
      text.append("Point(%s) = {%s, %s, 0};\n".formatted(++points, point[0], point[1]));
    }
    StringJoiner loop = new StringJoiner(", ");
    for (int start = 0; start < controls.size(); start += stride) {
      StringJoiner through = new StringJoiner(", ");
      for (int k = 0; k <= stride; k++) {
        through.add(String.valueOf(first + (start + k) % controls.size()));
      }
      text.append("%s(%s) = {%s};\n".formatted(kind, ++curves, through));
      loop.add(String.valueOf(curves));
    }
    text.append("Curve Loop(%s) = {%s};\n".formatted(++loops, loop));
  }

  private Path save(String name) throws IOException {
    text.append("Plane Surface(1) = {1:%s};\n".formatted(loops));
    return Files.writeString(folder.resolve(name + ".geo"), text);
  }
}
