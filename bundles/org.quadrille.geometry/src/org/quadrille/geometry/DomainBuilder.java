package org.quadrille.geometry;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quadrille.geometry.internal.BrokenOutline;
import org.quadrille.geometry.internal.arrangement.Attempt;
import org.quadrille.geometry.internal.arrangement.Drawing;

/**
 * Makes a checked {@link Domain} from loose curves in any order and direction. Ends are welded,
 * small gaps closed, curves split where they meet, and those drawn twice merged, with all their
 * names. The curves stay exact. Time grows as n log n with the number of curves and crossings.
 *
 * <p>Give the boundary either as {@linkplain #outline outlines}, whose nesting tells faces from
 * holes, or as {@linkplain #region regions}, which may overlap.
 */
public final class DomainBuilder {
  private static final double LARGEST = 1e100;

  private final Drawing drawing = new Drawing();
  private Box bounds = Box.EMPTY;
  private double gap = Double.NaN;
  private List<String> warnings = List.of();

  /** Which points a region's boundary encloses. */
  public enum FillRule {
    /** Those that it winds round. Its curves must run head to tail. */
    NON_ZERO,
    /** Those that it winds round an odd number of times. */
    EVEN_ODD,
    /** The same, but a boundary that crosses itself is refused. */
    SIMPLE
  }

  /** What becomes of a chain of outline curves with a free end. */
  public enum OpenCurves {
    REFUSE,
    /** It is embedded in its face. One that ends outside every loop is refused. */
    EMBED,
    SKIP
  }

  /**
   * Adds a loose curve. A loop inside a face is a hole, and a loop inside a hole is a face. A curve
   * that divides a face is an interface. Outlines may touch but not cross.
   */
  public DomainBuilder outline(Curve curve, List<String> names) {
    return add(curve, names, Drawing.OUTLINE);
  }

  /** Adds a face by its closed boundary. Where regions overlap, a face has the names of each. */
  public DomainBuilder region(List<? extends Curve> boundary, FillRule rule, List<String> names) {
    return region(boundary, Collections.nCopies(boundary.size(), List.of()), rule, names);
  }

  /** Adds a face by its closed boundary, with the names of each curve. */
  public DomainBuilder region(
      List<? extends Curve> boundary,
      List<List<String>> curveNames,
      FillRule rule,
      List<String> names) {
    for (int i = 0; i < boundary.size(); i++) {
      add(boundary.get(i), curveNames.get(i), drawing.regions.size());
    }
    drawing.regions.add(new Drawing.Region(rule, List.copyOf(names)));
    return this;
  }

  /**
   * Sets a boolean operation on the regions. From the rising indices of those that cover a place,
   * it gives the names of the face there, or nothing for a hole. Neighbours with equal names merge.
   */
  public DomainBuilder combine(Function<List<Integer>, Optional<List<String>>> operation) {
    drawing.combination = operation;
    return this;
  }

  /** Adds a curve that the mesh must follow, but that bounds nothing. */
  public DomainBuilder embedded(Curve curve, List<String> names) {
    return add(curve, names, Drawing.EMBEDDED);
  }

  /** Adds a point that must be a node. On a curve, it splits the curve. */
  public DomainBuilder point(Vec2 point) {
    drawing.points.add(checked(point));
    return this;
  }

  /** Makes the enclosed area round a point a face, and gives it a name unless that is empty. */
  public DomainBuilder nameFaceAt(Vec2 point, String name) {
    drawing.seeds.add(new Drawing.Seed(point, true, name.isEmpty() ? List.of() : List.of(name)));
    return this;
  }

  /** Makes the enclosed area round a point a hole. */
  public DomainBuilder holeAt(Vec2 point) {
    drawing.seeds.add(new Drawing.Seed(point, false, List.of()));
    return this;
  }

  /** Makes every enclosed area a face, but for those given to {@link #holeAt}. */
  public DomainBuilder fillHoles() {
    drawing.fillHoles = true;
    return this;
  }

  /** Says what becomes of open curves. By default they are refused. */
  public DomainBuilder openCurves(OpenCurves treatment) {
    drawing.openCurves = treatment;
    return this;
  }

  /** Sets the widest gap to close, which may be 0. The default is {@link Tolerances#gap}. */
  public DomainBuilder gap(double width) {
    gap = width;
    return this;
  }

  /** Roughly the box round the curves so far. */
  public Box bounds() {
    return bounds;
  }

  /** The domain. Throws {@link InputException}, with places, if the outline is open or crosses. */
  public Domain build() {
    if (bounds.diagonal() < 1 / LARGEST) {
      throw new InputException(
          bounds.isEmpty() ? "there is no outline" : "the outline encloses no area");
    }
    Tolerances tolerances = Tolerances.of(bounds);
    try {
      Attempt best = Attempt.best(drawing, tolerances, Double.isNaN(gap) ? tolerances.gap() : gap);
      warnings = List.copyOf(best.warnings());
      return best.domain();
    } catch (InputException e) {
      if (e.getCause() == null) {
        e.initCause(
            new BrokenOutline(
                drawing.strokes.stream().map(Drawing.Stroke::curve).toList(),
                drawing.strokes.stream().map(Drawing.Stroke::names).toList()));
      }
      throw e;
    }
  }

  /** What the last {@link #build} healed or left out. */
  public List<String> warnings() {
    return warnings;
  }

  private DomainBuilder add(Curve curve, List<String> names, int owner) {
    Box box = Box.of(curve.polyline(Double.POSITIVE_INFINITY));
    checked(new Vec2(box.minX(), box.minY()));
    checked(new Vec2(box.maxX(), box.maxY()));
    bounds = bounds.union(box);
    drawing.strokes.add(new Drawing.Stroke(curve, List.copyOf(names), owner));
    return this;
  }

  private static Vec2 checked(Vec2 point) {
    if (!(Math.abs(point.x()) < LARGEST && Math.abs(point.y()) < LARGEST)) {
      throw new InputException("a coordinate is not a number or is past the limit of 1e100");
    }
    return point;
  }
}
