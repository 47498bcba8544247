package org.quadrille.io.internal.iges;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec3;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;

/** The entities of an IGES file in its fixed format of 80 columns. */
final class IgesFile {
  private static final int DATA = 72;
  private static final int PARAMETER_DATA = 64;
  private static final int FIELD = 8;

  private final Map<Integer, Entity> entities = new TreeMap<>();
  private char delimiter = ',';
  private char terminator = ';';

  /** A line's data, and where in the file it is. */
  private record Card(String text, int line) {}

  /** The text holds one character for each byte, so that columns and string lengths count right. */
  IgesFile(String text) {
    Map<Character, List<Card>> sections = sections(text);
    readDelimiters(sections.getOrDefault('G', List.of()));
    List<Card> directory = sections.getOrDefault('D', List.of());
    if (directory.isEmpty() || directory.size() % 2 == 1) {
      throw new InputException(
          "the IGES directory has " + directory.size() + " lines, and needs two for each entity");
    }
    Limit.ENTITIES.check(directory.size() / 2);
    for (int i = 0; i < directory.size(); i += 2) {
      if (field(directory.get(i), 0) != 0) {
        entities.put(
            i + 1,
            entity(
                i + 1,
                directory.get(i),
                directory.get(i + 1),
                sections.getOrDefault('P', List.of())));
      }
    }
  }

  Collection<Entity> all() {
    return entities.values();
  }

  /** The entity that a parameter of another points to. */
  Entity pointed(Entity from, int index) {
    return numbered(from, from.integer(index));
  }

  /** An entity's matrix, followed by that matrix's own, and so on. */
  UnaryOperator<Vec3> placement(Entity entity) {
    List<double[]> matrices = new ArrayList<>();
    for (Entity at = entity; at.transform() != 0; ) {
      at = numbered(at, at.transform());
      if (at.type() != 124 || matrices.size() > Limit.NESTING.value()) {
        throw entity.fault("its transformation is not a finite chain of matrices (124)");
      }
      matrices.add(at.reals(1, 12));
    }
    return point -> {
      Vec3 moved = point;
      for (double[] m : matrices) {
        moved = new Vec3(row(m, 0, moved), row(m, 4, moved), row(m, 8, moved));
      }
      return moved;
    };
  }

  private static double row(double[] matrix, int first, Vec3 point) {
    return matrix[first] * point.x()
        + matrix[first + 1] * point.y()
        + matrix[first + 2] * point.z()
        + matrix[first + 3];
  }

  private Entity numbered(Entity from, int number) {
    Entity found = entities.get(number);
    if (found == null) {
      throw from.fault("it points to directory entry " + number + ", which does not exist");
    }
    return found;
  }

  private static Map<Character, List<Card>> sections(String text) {
    // Some systems write the records with nothing between them.
    List<String> lines =
        text.strip().indexOf('\n') < 0 && text.strip().indexOf('\r') < 0
            ? List.of(text.split("(?<=\\G.{80})", 0))
            : text.lines().toList();
    Map<Character, List<Card>> sections = new HashMap<>();
    for (int i = 0; i < lines.size() && !sections.containsKey('T'); i++) {
      String line = lines.get(i);
      char section = line.length() > DATA ? line.charAt(DATA) : '?';
      if (section == 'B' || section == 'C') {
        throw Failures.onLine(
            i + 1, "binary and compressed IGES are not supported; save it as plain IGES");
      }
      if ("SGDPT".indexOf(section) >= 0) {
        sections
            .computeIfAbsent(section, key -> new ArrayList<>())
            .add(new Card(line.substring(0, DATA), i + 1));
      } else if (!line.isBlank() && !sections.isEmpty()) {
        throw Failures.onLine(i + 1, "an IGES line needs S, G, D, P or T in column 73");
      }
    }
    if (sections.isEmpty()) {
      throw new InputException("this is not IGES: no line has a section letter in column 73");
    }
    return sections;
  }

  private void readDelimiters(List<Card> global) {
    String text =
        global.stream().map(Card::text).collect(Collectors.joining()).stripLeading() + "        ";
    int next = 1;
    if (text.startsWith("1H")) {
      delimiter = text.charAt(2);
      next = 4;
    }
    if (text.startsWith("1H", next)) {
      terminator = text.charAt(next + 2);
    }
  }

  private Entity entity(int number, Card first, Card second, List<Card> data) {
    int start = field(first, 1) - 1;
    int count = field(second, 3);
    if (start < 0 || count < 1 || start + count > data.size()) {
      throw Failures.onLine(
          first.line(),
          "the parameters of this entity lie outside the file, which may be cut short");
    }
    String text =
        data.subList(start, start + count).stream()
            .map(card -> card.text().substring(0, PARAMETER_DATA))
            .collect(Collectors.joining());
    int end = text.indexOf(terminator);
    List<String> parameters =
        List.of(
            text.substring(0, end < 0 ? text.length() : end)
                .split(Pattern.quote(String.valueOf(delimiter)), -1));
    String status = first.text().substring(8 * FIELD).replace(' ', '0');
    boolean independent =
        (status.charAt(3) == '0' || status.charAt(3) == '2') && status.charAt(5) == '0';
    String label = second.text().substring(7 * FIELD, 8 * FIELD).strip();
    return new Entity(
        number,
        data.get(start).line(),
        field(first, 0),
        field(second, 4),
        field(first, 6),
        independent,
        label,
        parameters);
  }

  private static int field(Card card, int index) {
    String text = card.text().substring(index * FIELD, (index + 1) * FIELD).strip();
    if (!text.matches("([-+]?\\d+)?")) {
      throw Failures.onLine(
          card.line(), "directory field " + Failures.quoted(text) + " is not a whole number");
    }
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }
}
