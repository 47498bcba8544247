package org.quadrille.mapping.internal.sides;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Parameter;

/** Reads points from an option's text. */
public final class Points {
  private Points() {}

  /** One or more x,y pairs, parted by spaces or semicolons. */
  public static List<Vec2> parse(Parameter option, String text) {
    List<Vec2> points = new ArrayList<>();
    for (String pair : text.strip().replaceAll("\\s*,\\s*", ",").split("[\\s;]+", 0)) {
      String[] numbers = pair.split(",", -1);
      try {
        Vec2 point =
            new Vec2(
                Double.parseDouble(numbers[0]), Double.parseDouble(numbers[numbers.length - 1]));
        if (numbers.length != 2 || !Double.isFinite(point.length())) {
          throw new NumberFormatException();
        }
        points.add(point);
      } catch (NumberFormatException e) {
        throw option.refuse(text, "points written as x,y");
      }
    }
    if (points.isEmpty()) {
      throw option.refuse(text, "points written as x,y");
    }
    return points;
  }
}
