package org.quadrille.pipeline.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** One value of a list option: a subject, numbers, or both as SUBJECT=NUMBERS. */
public record Entry(Parameter parameter, String text) {
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  public static List<Entry> all(Settings settings, Parameter parameter) {
    return settings.list(parameter).stream().map(text -> new Entry(parameter, text)).toList();
  }

  /** What stands before the last equals sign, or nothing. */
  public String subject() {
    return text.substring(0, Math.max(0, text.lastIndexOf('='))).trim();
  }

  /** What stands after the last equals sign, or all. */
  public String value() {
    return text.substring(text.lastIndexOf('=') + 1).trim();
  }

  /** The positive numbers after a subject. The form, such as EDGES=H, is for the message. */
  public double[] positives(int least, int most, String form) {
    double[] numbers = numbers(value());
    if (subject().isEmpty()
        || numbers.length < least
        || numbers.length > most
        || Arrays.stream(numbers).anyMatch(number -> number <= 0)) {
      throw refuse(form + " with positive numbers");
    }
    return numbers;
  }

  /** A number that has to be whole and within a limit. */
  public int whole(double number, int most, String name) {
    if (number != Math.rint(number) || number > most) {
      throw fault(name + " must be a whole number from 1 to the limit of " + most);
    }
    return (int) number;
  }

  /** Exactly so many points from a part of the text. */
  public List<Vec2> points(String part, int count, String form) {
    List<Vec2> points = points(part);
    if (points.size() != count || points.stream().distinct().count() < count) {
      throw refuse(form);
    }
    return points;
  }

  /** The points in X,Y,X,Y and so on. Empty if the text is anything else. */
  public static List<Vec2> points(String part) {
    double[] xy = numbers(part);
    return IntStream.range(0, xy.length % 2 == 0 ? xy.length / 2 : 0)
        .mapToObj(i -> new Vec2(xy[2 * i] + 0.0, xy[2 * i + 1] + 0.0))
        .toList();
  }

  /** The numbers between commas or spaces. Empty if the text is anything else. */
  public static double[] numbers(String part) {
    String[] words = part.trim().split("\\s*,\\s*|\\s+", -1);
    boolean legal =
        Arrays.stream(words)
            .allMatch(word -> word.matches(NUMBER) && Math.abs(Double.parseDouble(word)) < 1e100);
    return legal ? Arrays.stream(words).mapToDouble(Double::parseDouble).toArray() : new double[0];
  }

  /** The error for text that has not the expected form. */
  public InputException refuse(String expected) {
    return parameter.refuse(text, expected);
  }

  /** The error for a value that is well formed but does not fit the domain. */
  public InputException fault(String cause, Vec2... places) {
    return new InputException("--" + parameter.key() + " " + text + ": " + cause, places);
  }
}
