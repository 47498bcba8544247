package org.quadrille.visualization.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Scene;

/** Draws a planar mesh as a few long SVG paths: one for each colour, and one for each pen. */
final class SvgCanvas implements Canvas {
  private static final double GRID_WIDTH = 0.7;
  private static final int FINER_PENS = 8;

  private final QuadMesh mesh;
  private final Topology topology;
  private final View view;
  private final Svg svg;
  private final BitSet shown;
  private final int unitsPerPixel;

  SvgCanvas(Scene scene, View view, BitSet shown, Svg svg) {
    this.mesh = scene.mesh();
    this.topology = scene.topology();
    this.view = view;
    this.svg = svg;
    this.shown = shown;
    double shortest = shownSides().mapToDouble(this::pixels).min().orElse(1);
    // Viewers count in single precision, so finer units would gain nothing.
    unitsPerPixel = shortest > 2 ? 10 : shortest > 0.2 ? 100 : 1000;
  }

  /** The cells that a view shows, as far as a limit on their number. */
  static BitSet cellsIn(QuadMesh mesh, View view, int limit) {
    BitSet shown = new BitSet();
    IntStream.range(0, mesh.cellCount())
        .filter(cell -> isInView(mesh, view, cell))
        .limit(limit)
        .forEach(shown::set);
    return shown;
  }

  /** The transform that the drawing needs round it. */
  String transform() {
    return "scale(" + 1.0 / unitsPerPixel + ")";
  }

  @Override
  public void fillCells(IntUnaryOperator colourOfCell) {
    int[] colours = new int[mesh.cellCount()];
    shown.stream().forEach(cell -> colours[cell] = colourOfCell.applyAsInt(cell));
    Map<Integer, BitSet> outlines = new TreeMap<>();
    for (int side : shownSides().toArray()) {
      int other = topology.opposite(side);
      if (colours[side / 4] >>> 24 != 0 && (other < 0 || colours[other / 4] != colours[side / 4])) {
        outlines.computeIfAbsent(colours[side / 4], colour -> new BitSet()).set(side);
      }
    }
    outlines.forEach(
        (colour, sides) -> svg.add("<path %s d='%s'/>", Svg.paint("fill", colour), chain(sides)));
  }

  /** Finer cells get finer pens, so that they show when the viewer zooms in. */
  @Override
  public void strokeGrid(int colour) {
    Map<Integer, BitSet> pens = new TreeMap<>();
    for (int side : shownSides().toArray()) {
      double room = Math.min(spacing(side), spacing(topology.opposite(side)));
      int halvings = Math.max(0, Math.min(FINER_PENS, -Math.getExponent(room / 5)));
      pens.computeIfAbsent(halvings, pen -> new BitSet()).set(side);
    }
    pens.forEach((halvings, sides) -> stroke(chain(sides), colour, GRID_WIDTH / (1 << halvings)));
  }

  @Override
  public void strokeSides(int[] sides, int colour, double width) {
    BitSet chosen = new BitSet();
    for (int side : sides) {
      if (shown.get(side / 4)) {
        chosen.set(side);
        chosen.set(topology.opposite(side) < 0 ? side : topology.opposite(side));
      }
    }
    stroke(chain(chosen), colour, width);
  }

  @Override
  public void strokeLines(List<double[]> polylines, int colour, double width) {
    SvgPath path = new SvgPath(view, unitsPerPixel);
    polylines.forEach(path::add);
    stroke(path.data(), colour, width);
  }

  @Override
  public void dot(Vec3 centre, int colour, double radius) {
    Vec3 at = view.project(centre).times(unitsPerPixel);
    svg.add(
        "<circle cx='%s' cy='%s' r='%s' %s stroke='#fff' stroke-width='%s'/>",
        Math.round(at.x()),
        Math.round(at.y()),
        Math.round(1.1 * radius * unitsPerPixel),
        Svg.paint("fill", colour),
        Math.round(0.25 * radius * unitsPerPixel));
  }

  private void stroke(String data, int colour, double width) {
    if (!data.isEmpty()) {
      String paint = Svg.paint("stroke", colour);
      svg.add("<path %s stroke-width='%s' d='%s'/>", paint, width * unitsPerPixel, data);
    }
  }

  /** Joins sides end to end, each edge once, using the set up. A region's outline closes. */
  private String chain(BitSet sides) {
    SvgPath path = new SvgPath(view, unitsPerPixel);
    for (int first = sides.nextSetBit(0); first >= 0; first = sides.nextSetBit(first)) {
      Ints ahead = follow(first, sides);
      int back = topology.opposite(first);
      Ints behind = follow(back < 0 ? -1 : straightestAfter(back, sides), sides);
      path.moveTo(
          behind.isEmpty()
              ? Cells.along(mesh, first, 0)
              : Cells.along(mesh, behind.get(behind.size() - 1), 1));
      while (!behind.isEmpty()) {
        trace(path, behind.pop(), true);
      }
      Arrays.stream(ahead.toArray()).forEach(side -> trace(path, side, false));
    }
    return path.data();
  }

  private Ints follow(int first, BitSet sides) {
    Ints chain = new Ints();
    for (int side = first; side >= 0; side = straightestAfter(side, sides)) {
      sides.clear(side);
      sides.clear(topology.opposite(side) < 0 ? side : topology.opposite(side));
      chain.add(side);
    }
    return chain;
  }

  private void trace(SvgPath path, int side, boolean backwards) {
    int pieces = Cells.pieces(mesh, 2 * pixels(side));
    for (int i = 1; i <= pieces; i++) {
      path.lineTo(Cells.along(mesh, side, (double) (backwards ? pieces - i : i) / pieces));
    }
  }

  private int straightestAfter(int side, BitSet sides) {
    int node = topology.to(side);
    int best = -1;
    for (int k = 0; k < topology.valence(node); k++) {
      int next = topology.sideAt(node, k);
      if (sides.get(next) && (best < 0 || alignment(side, next) > alignment(side, best))) {
        best = next;
      }
    }
    return best;
  }

  private double alignment(int side, int next) {
    Vec2 joint = mesh.point(topology.to(side));
    Vec2 ahead = mesh.point(topology.to(next)).minus(joint).unit();
    return joint.minus(mesh.point(topology.from(side))).dot(ahead);
  }

  /** The pixels from a side to the next line of the grid. */
  private double spacing(int side) {
    return side < 0
        ? Double.POSITIVE_INFINITY
        : Math.max(pixels(Topology.next(side)), pixels(Topology.previous(side)));
  }

  private double pixels(int side) {
    return Cells.length(mesh, side) * view.scale();
  }

  private IntStream shownSides() {
    return shown.stream().flatMap(cell -> IntStream.range(4 * cell, 4 * cell + 4));
  }

  private static boolean isInView(QuadMesh mesh, View view, int cell) {
    double[] xy = new double[8];
    for (int k = 0; k < 4; k++) {
      Vec3 pixel = view.project(Cells.point(mesh, mesh.corner(cell, k)));
      xy[2 * k] = pixel.x();
      xy[2 * k + 1] = pixel.y();
    }
    Box box = Box.of(xy);
    double bulge = mesh.order() == 1 ? 0 : box.diagonal() / 2;
    return box.maxX() + bulge >= 0
        && box.maxY() + bulge >= 0
        && box.minX() - bulge <= view.width()
        && box.minY() - bulge <= view.height();
  }
}
