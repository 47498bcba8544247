package org.quadrille.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.SketchFactory;

/**
 * An area that a sketch's edges enclose: a face or a hole. It describes one moment of the sketch.
 */
public final class Area {
  private final Key key;
  private final Set<Edge> edges;
  private final Enclosure enclosure;
  private final DoubleSupplier size;
  private @Nullable Area parent;
  private Optional<Region> region = Optional.empty();
  private @Nullable Vec2 inside;

  /**
   * What tells an area from the others, and still does after its edges have moved.
   *
   * @param ordinal parts the rare areas that the same edges bound
   */
  public record Key(Set<Edge> outline, int ordinal) {}

  Area(Key key, Set<Edge> edges, Enclosure enclosure, DoubleSupplier size) {
    this.key = key;
    this.edges = edges;
    this.enclosure = enclosure;
    this.size = size;
  }

  public Key key() {
    return key;
  }

  /** The edges of its outline and of its holes, and those embedded in it. */
  public Set<Edge> edges() {
    return edges;
  }

  /** The outer loop, then the holes. */
  public List<List<Curve>> loops() {
    return enclosure.loops();
  }

  public Box bounds() {
    return enclosure.bounds();
  }

  public double size() {
    return size.getAsDouble();
  }

  public boolean contains(Vec2 point) {
    return enclosure.contains(point);
  }

  /** A point well inside. */
  public Vec2 inside() {
    Vec2 point = inside;
    if (point == null) {
      point = enclosure.inside();
      inside = point;
    }
    return point;
  }

  public boolean isHole() {
    Area around = parent;
    return region.map(Region::isHole).orElseGet(() -> around != null && !around.isHole());
  }

  public Optional<Region> region() {
    return region;
  }

  public List<String> names() {
    return region().<List<String>>map(Region::getNames).orElse(List.of());
  }

  /** The area's region, which is added to the sketch if there is none. */
  public Region mark(Sketch sketch) {
    if (region.isEmpty()) {
      Region mark = Shapes.place(SketchFactory.eINSTANCE.createRegion(), inside());
      mark.setHole(isHole());
      sketch.getRegions().add(mark);
      setRegion(mark);
    }
    return region.get();
  }

  void setParent(Area around) {
    parent = around;
  }

  void setRegion(Region mark) {
    region = Optional.of(mark);
  }
}
