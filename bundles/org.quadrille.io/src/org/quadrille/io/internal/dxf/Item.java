package org.quadrille.io.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Numbers;
import org.quadrille.optimization.internal.Ints;

/** One record of a DXF file, such as an entity or a layer: its type and its groups, in order. */
final class Item {
  final String type;

  /** Where it starts, as a line or a byte. */
  final String place;

  private final Ints codes = new Ints();
  private final List<String> values = new ArrayList<>();

  /** The vertices of a polyline, or the entities of a block. */
  final List<Item> children = new ArrayList<>(0);

  Item(String type, String place) {
    this.type = type;
    this.place = place;
  }

  void add(int code, String value) {
    codes.add(code);
    values.add(value);
  }

  int size() {
    return values.size();
  }

  int code(int index) {
    return codes.get(index);
  }

  double numberAt(int index) {
    double value = Numbers.parseEither(values.get(index));
    if (Double.isNaN(value)) {
      throw new InputException(
          "group "
              + codes.get(index)
              + " must be a number, not "
              + Failures.quoted(values.get(index)));
    }
    return value;
  }

  boolean has(int code) {
    return codes.indexOf(code) >= 0;
  }

  String text(int code, String byDefault) {
    return has(code) ? values.get(codes.indexOf(code)) : byDefault;
  }

  double number(int code, double byDefault) {
    return has(code) ? numberAt(codes.indexOf(code)) : byDefault;
  }

  double number(int code) {
    if (!has(code)) {
      throw new InputException("group " + code + " is missing");
    }
    return number(code, 0);
  }

  /** Whether any of some bits is set in group 70. */
  boolean flag(int bits) {
    return ((int) number(70, 0) & bits) != 0;
  }

  /** The point whose x has a code. */
  Vec2 point(int code) {
    return new Vec2(number(code), number(code + 10));
  }

  Vec2 pointOrZero(int code) {
    return new Vec2(number(code, 0), number(code + 10, 0));
  }

  double[] numbers(int code) {
    return IntStream.range(0, size())
        .filter(i -> codes.get(i) == code)
        .mapToDouble(this::numberAt)
        .toArray();
  }

  List<Vec2> points(int code) {
    double[] x = numbers(code);
    double[] y = numbers(code + 10);
    if (x.length != y.length) {
      throw new InputException(
          "there are " + x.length + " x coordinates but " + y.length + " y coordinates");
    }
    return IntStream.range(0, x.length).mapToObj(i -> new Vec2(x[i], y[i])).toList();
  }

  /** A failure while this was read, with its place. */
  InputException fault(InputException cause) {
    return new InputException(place + ": " + type + ": " + cause.getMessage(), cause);
  }
}
