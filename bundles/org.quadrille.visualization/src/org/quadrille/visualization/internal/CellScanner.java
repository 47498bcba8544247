package org.quadrille.visualization.internal;

import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;

/** Scans cells into one band of rows of a {@link CellBuffer}, by the centres of the pixels. */
final class CellScanner {
  /** The coverage of lines that are too close to tell apart: an even tone, free of moiré. */
  private static final double CROWDED = 0.22;

  private static final Vec3 LAMP = new Vec3(-0.3, -0.45, 0.84).unit();

  private final QuadMesh mesh;
  private final View view;
  private final CellBuffer buffer;
  private final int top;
  private final int bottom;
  private final double[] x = new double[4];
  private final double[] y = new double[4];
  private final double[] z = new double[4];
  private final double[] crossings = new double[4];

  /** For each side, a, b and c of its distance a x + b y + c, and the strength of its line. */
  private final double[] lines = new double[16];

  private double tone;
  private boolean sharp;
  private double slopeX;
  private double slopeY;
  private byte light;

  CellScanner(QuadMesh mesh, View view, CellBuffer buffer, int top, int bottom) {
    this.mesh = mesh;
    this.view = view;
    this.buffer = buffer;
    this.top = top;
    this.bottom = bottom;
  }

  void scan(Chunks chunks) {
    for (int chunk = 0; chunk < chunks.count(); chunk++) {
      if (chunks.shows(chunk, view, top, bottom)) {
        int end = Math.min(mesh.cellCount(), (chunk + 1) * Chunks.CELLS);
        for (int cell = chunk * Chunks.CELLS; cell < end; cell++) {
          scan(cell);
        }
      }
    }
  }

  private void scan(int cell) {
    for (int k = 0; k < 4; k++) {
      int node = mesh.corner(cell, k);
      place(k, mesh.x(node), mesh.y(node), mesh.z(node));
    }
    if (mesh.order() == 1) {
      fill(cell, 15, 1, 1);
      return;
    }
    int columns = Cells.pieces(mesh, Math.max(length(0), length(2)));
    int rows = Cells.pieces(mesh, Math.max(length(1), length(3)));
    for (int j = 0; j < rows; j++) {
      for (int i = 0; i < columns; i++) {
        fillPiece(cell, i, j, columns, rows);
      }
    }
  }

  private void fillPiece(int cell, int i, int j, int columns, int rows) {
    for (int k = 0; k < 4; k++) {
      double u = i + (k == 1 || k == 2 ? 1 : 0);
      double v = j + k / 2;
      Vec3 point = Cells.point(mesh, cell, u / columns, v / rows);
      place(k, point.x(), point.y(), point.z());
    }
    int drawn =
        (j == 0 ? 1 : 0) | (i == columns - 1 ? 2 : 0) | (j == rows - 1 ? 4 : 0) | (i == 0 ? 8 : 0);
    fill(cell, drawn, columns, rows);
  }

  /** Does what {@link View#project} does, without making objects. */
  private void place(int k, double px, double py, double pz) {
    Vec3 right = view.right();
    Vec3 up = view.up();
    double dx = (px - view.centre().x()) * view.scale();
    double dy = (py - view.centre().y()) * view.scale();
    double dz = (pz - view.centre().z()) * view.scale();
    x[k] = view.width() / 2.0 + dx * right.x() + dy * right.y() + dz * right.z();
    y[k] = view.height() / 2.0 - dx * up.x() - dy * up.y() - dz * up.z();
    if (mesh.dimension() == 3) {
      z[k] = view.toward().dot(new Vec3(dx, dy, dz));
    }
  }

  /** Fills the placed quadrilateral, one of so many columns and rows of its cell. */
  private void fill(int cell, int drawnSides, int columns, int rows) {
    int first = Math.max(top, pixelFrom(least(y)));
    int last = Math.min(bottom, pixelFrom(most(y)));
    if (first >= last || pixelFrom(least(x)) == pixelFrom(most(x))) {
      return;
    }
    boolean prepared = false;
    for (int row = first; row < last; row++) {
      int count = cross(row + 0.5);
      for (int i = 0; i < count; i += 2) {
        int from = Math.max(0, pixelFrom(crossings[i]));
        int to = Math.min(view.width(), pixelFrom(crossings[i + 1]));
        if (from < to && !prepared) {
          prepareLines(drawnSides, columns, rows);
          prepareSurface();
          prepared = true;
        }
        span(cell, row, from, to);
      }
    }
  }

  /** Plain comparisons are several times faster than Math.min, which must care for NaN. */
  private static double least(double[] four) {
    double a = four[0] < four[1] ? four[0] : four[1];
    double b = four[2] < four[3] ? four[2] : four[3];
    return a < b ? a : b;
  }

  private static double most(double[] four) {
    double a = four[0] > four[1] ? four[0] : four[1];
    double b = four[2] > four[3] ? four[2] : four[3];
    return a > b ? a : b;
  }

  /** The first pixel whose centre is not before a coordinate. */
  private static int pixelFrom(double coordinate) {
    return (int) Math.ceil(coordinate - 0.5);
  }

  /** Sorts the places where the sides cross a level, and counts them. */
  private int cross(double level) {
    int count = 0;
    for (int k = 0; k < 4; k++) {
      int next = k + 1 & 3;
      if (y[k] <= level != y[next] <= level) {
        // Both cells at a side must get the same number, or pixels are lost between them.
        int low = y[k] < y[next] ? k : next;
        int high = k + next - low;
        double at = x[low] + (level - y[low]) * (x[high] - x[low]) / (y[high] - y[low]);
        int i = count++;
        for (; i > 0 && crossings[i - 1] > at; i--) {
          crossings[i] = crossings[i - 1];
        }
        crossings[i] = at;
      }
    }
    return count;
  }

  private void prepareLines(int drawnSides, int columns, int rows) {
    double area = Math.abs((x[2] - x[0]) * (y[3] - y[1]) - (y[2] - y[0]) * (x[3] - x[1])) / 2;
    sharp = false;
    tone = CROWDED;
    if (length(0) * columns < 2 && length(1) * rows < 2) {
      return;
    }
    double faintest = 1;
    for (int k = 0; k < 4; k++) {
      double length = Math.max(length(k), 1e-9);
      double spacing = area / length * (k % 2 == 0 ? rows : columns);
      double strength = Math.max(0, Math.min(1, (spacing - 1.5) / 3.5));
      lines[4 * k] = (y[k + 1 & 3] - y[k]) / length;
      lines[4 * k + 1] = (x[k] - x[k + 1 & 3]) / length;
      lines[4 * k + 2] = -lines[4 * k] * x[k] - lines[4 * k + 1] * y[k];
      lines[4 * k + 3] = strength * (drawnSides >> k & 1);
      faintest = Math.min(faintest, strength);
      sharp |= lines[4 * k + 3] > 0;
    }
    tone = CROWDED * (1 - faintest) * (1 - faintest);
  }

  private void prepareSurface() {
    if (mesh.dimension() == 3) {
      Vec3 normal =
          new Vec3(x[2] - x[0], y[2] - y[0], z[2] - z[0])
              .cross(new Vec3(x[3] - x[1], y[3] - y[1], z[3] - z[1]))
              .unit();
      double facing = Math.copySign(Math.max(0.02, Math.abs(normal.z())), normal.z());
      slopeX = -normal.x() / facing;
      slopeY = -normal.y() / facing;
      light = (byte) (140 + 115 * Math.abs(normal.dot(LAMP)));
    }
  }

  private void span(int cell, int row, int from, int to) {
    for (int column = from; column < to; column++) {
      int pixel = row * view.width() + column;
      if (mesh.dimension() == 3) {
        double height = height(column + 0.5, row + 0.5);
        if (height <= buffer.depth[pixel]) {
          continue;
        }
        buffer.depth[pixel] = (float) height;
        buffer.light[pixel] = light;
      }
      buffer.cells[pixel] = cell;
      buffer.grid[pixel] = (byte) (255 * (sharp ? coverage(column + 0.5, row + 0.5) : tone));
    }
  }

  private double height(double px, double py) {
    return (z[0] + z[1] + z[2] + z[3]) / 4
        + slopeX * (px - (x[0] + x[1] + x[2] + x[3]) / 4)
        + slopeY * (py - (y[0] + y[1] + y[2] + y[3]) / 4);
  }

  private double coverage(double px, double py) {
    double most = 0;
    for (int i = 0; i < 16; i += 4) {
      double distance = Math.abs(lines[i] * px + lines[i + 1] * py + lines[i + 2]);
      double covered = (1 - distance) * lines[i + 3];
      most = covered > most ? covered : most;
    }
    return tone + (1 - tone) * most;
  }

  private double length(int side) {
    double dx = x[side + 1 & 3] - x[side];
    double dy = y[side + 1 & 3] - y[side];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
