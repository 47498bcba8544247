package org.quadrille.workbench.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.eclipse.emf.ecore.EObject;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Arcs;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.internal.Splitting;
import org.quadrille.model.sketch.Bow;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Conic;
import org.quadrille.model.sketch.Cut;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.Span;
import org.quadrille.model.sketch.Vertex;
import org.quadrille.workbench.internal.Numbers;

/** The rows in which one element's coordinates are typed. */
final class GeometryFields {
  private GeometryFields() {}

  static List<Field> of(Object element) {
    List<Field> fields = new ArrayList<>();
    if (element instanceof Point point) {
      fields.add(
          number(
              "X", point::getX, text -> move(point, new Vec2(Numbers.number(text), point.getY()))));
      fields.add(
          number(
              "Y", point::getY, text -> move(point, new Vec2(point.getX(), Numbers.number(text)))));
    } else if (element instanceof Circle circle) {
      fields.add(point("Centre", circle.getCentre()));
      fields.add(
          number("Radius", circle::getRadius, text -> circle.setRadius(Numbers.positive(text))));
    } else if (element instanceof Span || element instanceof Cut) {
      List<Vertex> ends = Shapes.vertices((EObject) element);
      fields.add(point("Start", ends.get(0)));
      fields.add(point("End", ends.get(1)));
    }
    if (element instanceof Bow bow) {
      addArc(fields, bow);
    }
    if (element instanceof Conic conic && conic.getRatio() != 1) {
      fields.add(
          number("Axis ratio", conic::getRatio, text -> conic.setRatio(Numbers.positive(text))));
      fields.add(angle("Tilt", conic::getTilt, conic::setTilt));
    }
    if (element instanceof Edge edge) {
      fields.add(Field.fact("Length", () -> Numbers.rounded(Shapes.curve(edge).length(), 8)));
    }
    return fields;
  }

  private static void addArc(List<Field> fields, Bow bow) {
    if (bow.getRatio() == 1) {
      fields.add(
          Field.text(
              "Radius",
              "",
              "",
              () -> Numbers.rounded(Arcs.radius(bow), 12),
              text -> Arcs.setRadius(bow, Numbers.positive(text))));
    }
    fields.add(
        angle(
            "Sweep",
            bow::getSweep,
            sweep -> {
              bow.setSweep(sweep);
              Shapes.check(bow);
            }));
  }

  private static void move(Point point, Vec2 to) {
    Shapes.place(point, to);
    if (point instanceof Vertex vertex) {
      Splitting.join(vertex);
    }
  }

  private static Field point(String label, Point point) {
    return Field.text(
        label,
        "x, y",
        "",
        () -> Numbers.exact(Shapes.at(point)),
        text -> move(point, Numbers.point(text)));
  }

  private static Field number(String label, DoubleSupplier value, Consumer<String> change) {
    return Field.text(label, "", "", () -> Numbers.exact(value.getAsDouble()), change);
  }

  private static Field angle(String label, DoubleSupplier radians, DoubleConsumer change) {
    return Field.text(
        label + " (°)",
        "In degrees, anticlockwise.",
        "",
        () -> Numbers.rounded(Math.toDegrees(radians.getAsDouble()), 12),
        text -> change.accept(Math.toRadians(Numbers.number(text))));
  }
}
