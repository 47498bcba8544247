package org.quadrille.mapping.internal.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;

/**
 * Chooses the corners that cut an outline into sides: the user's, the input's own, or the sharpest.
 */
public final class Corners {
  public static final Parameter PARAMETER =
      new Parameter(
          "corners",
          "Corners",
          "The corners of a structured map, as 'x,y x,y ...', or for gregory their number. By"
              + " default they are the ends of the curves, or the sharpest turns.",
          Parameter.Kind.LIST,
          "");

  /** The most sides that a Gregory patch may have. */
  public static final int MAX_SIDES = 64;

  private static final double SHARP = Math.toRadians(20);
  private static final int CANDIDATES = 12;
  private static final int FEW_CURVES = 8;

  private Corners() {}

  /** The joints that turn sharply either way. */
  public static List<Outline.Joint> sharp(Outline outline) {
    return outline.joints().stream().filter(joint -> Math.abs(joint.turn()) > SHARP).toList();
  }

  public static List<Outline.Place> places(List<Outline.Joint> joints) {
    return joints.stream().map(Outline.Joint::place).sorted().toList();
  }

  /** Four corners in order. Throws {@link MeshingException} if the outline has too few. */
  public static List<Outline.Place> four(Outline outline, Settings settings) {
    String text = text(settings);
    if (!text.isEmpty() && !text.equals("4")) {
      List<Outline.Place> given = given(outline, text);
      if (given.size() != 4) {
        throw PARAMETER.refuse(text, "four points for this method");
      }
      return given;
    }
    return outline.curves().size() == 4 ? ends(outline) : detectFour(outline);
  }

  /** Three or more corners in order. */
  public static List<Outline.Place> any(Outline outline, Settings settings) {
    String text = text(settings);
    if (!text.isEmpty()) {
      List<Outline.Place> given =
          text.matches("\\d{1,2}")
              ? sharpest(outline, Integer.parseInt(text))
              : given(outline, text);
      if (given.size() < 3 || given.size() > MAX_SIDES) {
        throw PARAMETER.refuse(text, "from 3 to " + MAX_SIDES + " corners");
      }
      return given;
    }
    int curves = outline.curves().size();
    int sharp = sharp(outline).size();
    if (sharp > MAX_SIDES) {
      throw new MeshingException(
          "the outline has "
              + sharp
              + " corners, and a Gregory patch at most "
              + MAX_SIDES
              + "; choose some with --corners, or use --method auto");
    }
    return curves >= 3 && curves <= FEW_CURVES
        ? ends(outline)
        : sharpest(outline, sharp < 3 ? 4 : sharp);
  }

  private static String text(Settings settings) {
    return String.join(" ", settings.list(PARAMETER)).strip();
  }

  private static List<Outline.Place> ends(Outline outline) {
    return IntStream.range(0, outline.curves().size())
        .mapToObj(i -> new Outline.Place(i, 0))
        .toList();
  }

  private static List<Outline.Place> given(Outline outline, String text) {
    double size = outline.domain().bounds().diagonal();
    List<Outline.Place> places = new ArrayList<>();
    for (Vec2 point : Points.parse(PARAMETER, text)) {
      Outline.Place place = outline.nearest(point, 0.01 * size);
      if (outline.point(place).distance(point) > 0.1 * size) {
        throw new InputException("--corners: " + point + " is not near the outline", point);
      }
      if (places.contains(place)) {
        throw new InputException("--corners names " + outline.point(place) + " twice", point);
      }
      places.add(place);
    }
    Outline.Place first = places.get(0);
    Collections.sort(places);
    Collections.rotate(places, -places.indexOf(first));
    return places;
  }

  /** The sharpest joints, and if they are too few, points that divide the longest sides evenly. */
  private static List<Outline.Place> sharpest(Outline outline, int count) {
    List<Outline.Place> found =
        places(
            sharp(outline).stream()
                .sorted(Comparator.comparingDouble(joint -> -joint.turn()))
                .limit(count)
                .toList());
    List<Outline.Place> corners =
        new ArrayList<>(found.isEmpty() ? ends(outline).subList(0, 1) : found);
    List<Side> sides = outline.sides(corners);
    int[] parts = new int[sides.size()];
    Arrays.fill(parts, 1);
    for (int given = parts.length; given < count; given++) {
      int longest = 0;
      for (int k = 1; k < parts.length; k++) {
        longest =
            sides.get(k).length() / parts[k] > sides.get(longest).length() / parts[longest]
                ? k
                : longest;
      }
      parts[longest]++;
    }
    for (int k = 0; k < parts.length; k++) {
      Side side = sides.get(k);
      Measure length = Measure.of(side, SizeField.uniform(side.length()));
      for (int i = 1; i < parts[k]; i++) {
        Vec2 point = side.point(length.parameterAt(length.total() * i / parts[k]));
        corners.add(outline.nearest(point, 0.02 * side.length() / parts[k]));
      }
    }
    Collections.sort(corners);
    return corners;
  }

  /**
   * Of the sharpest convex joints, the four that are squarest and leave opposite sides most alike.
   */
  private static List<Outline.Place> detectFour(Outline outline) {
    List<Outline.Joint> convex =
        outline.joints().stream()
            .filter(joint -> joint.turn() > Math.toRadians(1))
            .sorted(Comparator.comparingDouble(joint -> -joint.turn()))
            .limit(CANDIDATES)
            .sorted(Comparator.comparing(Outline.Joint::place))
            .toList();
    if (convex.size() < 4) {
      throw new MeshingException(
          "a four-sided map needs four corners below 180°, but the outline has "
              + convex.size()
              + "; use --method gregory or auto");
    }
    double[] lengths = outline.sides(places(convex)).stream().mapToDouble(Side::length).toArray();
    int best = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int chosen = 0; chosen < 1 << convex.size(); chosen++) {
      double score = Integer.bitCount(chosen) == 4 ? score(convex, lengths, chosen) : bestScore;
      if (score > bestScore + 1e-9) {
        bestScore = score;
        best = chosen;
      }
    }
    return BitSet.valueOf(new long[] {best}).stream().mapToObj(i -> convex.get(i).place()).toList();
  }

  private static double score(List<Outline.Joint> joints, double[] lengths, int chosen) {
    double[] sides = new double[4];
    double score = 0;
    int side = 3;
    for (int i = 0; i < lengths.length; i++) {
      if ((chosen >> i & 1) == 1) {
        side = (side + 1) % 4;
        score += 2 * Math.min(joints.get(i).turn(), Math.PI / 2);
      }
      sides[side] += lengths[i];
    }
    return score
        - Math.abs(Math.log(sides[0] / sides[2]))
        - Math.abs(Math.log(sides[1] / sides[3]));
  }
}
