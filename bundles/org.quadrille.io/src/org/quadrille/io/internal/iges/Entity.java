package org.quadrille.io.internal.iges;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec3;
import org.quadrille.io.internal.Failures;

/**
 * One entity of an IGES file.
 *
 * @param number the sequence number of its directory entry, by which others point to it
 * @param line the line of the file on which its parameters start
 * @param transform the number of its matrix, or 0
 * @param independent whether it stands on its own rather than as a part of another entity
 * @param parameters as text, with the type at index 0
 */
record Entity(
    int number,
    int line,
    int type,
    int form,
    int transform,
    boolean independent,
    String label,
    List<String> parameters) {
  /** A fault in this entity. */
  InputException fault(String cause) {
    return Failures.onLine(line, "entity " + type + " (directory entry " + number + "): " + cause);
  }

  /** A parameter. One that is left blank is 0. */
  double real(int index) {
    if (index >= parameters.size()) {
      throw fault("it ends after " + (parameters.size() - 1) + " parameters, and needs more");
    }
    String text = parameters.get(index).replace(" ", "");
    try {
      double value =
          text.isEmpty() ? 0 : Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
      if (Math.abs(value) < 1e100) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw fault("parameter " + index + ", " + Failures.quoted(text) + ", is not a number");
    }
    throw fault("parameter " + index + " is not a number below 1e100");
  }

  int integer(int index) {
    double value = real(index);
    if (value != (int) value) {
      throw fault("parameter " + index + " is not a whole number");
    }
    return (int) value;
  }

  /** A parameter that counts others, and so cannot exceed their number. */
  int count(int index) {
    int count = integer(index);
    if (count < 0 || count > parameters.size()) {
      throw fault(
          "parameter " + index + " is a count of " + count + ", which its parameters cannot hold");
    }
    return count;
  }

  double[] reals(int first, long count) {
    real((int) Math.min(Integer.MAX_VALUE, first + count - 1));
    return IntStream.range(first, first + (int) count).mapToDouble(this::real).toArray();
  }

  Vec3 point(int index) {
    return new Vec3(real(index), real(index + 1), real(index + 2));
  }

  List<Vec3> points(int first, int count) {
    return IntStream.range(0, count).mapToObj(i -> point(first + 3 * i)).toList();
  }

  /** Runs a construction whose faults do not yet say where they are. */
  <T> T located(Supplier<T> construction) {
    try {
      return construction.get();
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith("line ") ? e : fault(cause);
    }
  }
}
