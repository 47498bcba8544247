package org.quadrille.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Topology;
import org.quadrille.progress.Progress;

/** Small domains, and a short way to mesh them. */
public final class Shapes {
  private Shapes() {}

  /** Meshes with options given as "key value". */
  public static MeshResult run(Domain domain, String... options) {
    Map<String, List<String>> values = new TreeMap<>();
    for (String option : options) {
      String[] parts = option.split(" ", 2);
      values.computeIfAbsent(parts[0], key -> new ArrayList<>()).add(parts[1]);
    }
    return Pipeline.run(Model.planar(domain), new Settings(values), Progress.NONE);
  }

  public static QuadMesh mesh(Domain domain, String... options) {
    return run(domain, options).mesh();
  }

  /** Adds a polygon whose sides take the names in turn, the last name for all that remain. */
  public static DomainBuilder polygon(DomainBuilder builder, String names, double... xy) {
    String[] each = names.split(" ");
    List<Curve> sides = sides(xy);
    for (int i = 0; i < sides.size(); i++) {
      builder.outline(sides.get(i), List.of(each[Math.min(i, each.length - 1)]));
    }
    return builder;
  }

  public static DomainBuilder polygon(String names, double... xy) {
    return polygon(new DomainBuilder(), names, xy);
  }

  public static List<Curve> sides(double... xy) {
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      int next = (i + 2) % xy.length;
      sides.add(new Line(new Vec2(xy[i], xy[i + 1]), new Vec2(xy[next], xy[next + 1])));
    }
    return sides;
  }

  public static DomainBuilder rectangle(double width, double height) {
    return polygon("bottom right top left", 0, 0, width, 0, width, height, 0, height);
  }

  public static Domain plateWithHole(double width, double x, double y, double radius) {
    return rectangle(width, 1).outline(Arc.circle(new Vec2(x, y), radius), List.of("hole")).build();
  }

  public static Domain wedge(double degrees) {
    Vec2 tip = Vec2.polar(Math.toRadians(degrees));
    return polygon("wall open wall", 0, 0, 1, 0, tip.x(), tip.y()).build();
  }

  /** NACA 0012 as a polygon of 160 points, in a round far field. */
  public static Domain naca(boolean sharp, double radius) {
    int points = sharp ? 160 : 161;
    double[] xy = new double[2 * points];
    for (int i = 0; i < points; i++) {
      double x = (1 + Math.cos(Math.PI * i / 80)) / 2;
      double last = sharp ? 0.1036 : 0.1015;
      double y =
          0.6 * (0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - last * x))));
      xy[2 * i] = x;
      xy[2 * i + 1] = i <= 80 ? y : -y;
    }
    return polygon("airfoil", xy)
        .outline(Arc.circle(new Vec2(0.5, 0), radius), List.of("farfield"))
        .build();
  }

  /** A unit square of two materials side by side. */
  public static Domain twoMaterials() {
    return rectangle(1, 1)
        .outline(new Line(new Vec2(0.4, 0), new Vec2(0.6, 1)), List.of("joint"))
        .nameFaceAt(new Vec2(0.1, 0.5), "steel")
        .nameFaceAt(new Vec2(0.9, 0.5), "brass")
        .build();
  }

  public static Domain inclusion() {
    return new DomainBuilder()
        .region(sides(0, 0, 1, 0, 1, 1, 0, 1), DomainBuilder.FillRule.SIMPLE, List.of())
        .region(
            List.of(Arc.circle(new Vec2(0.5, 0.5), 0.25)),
            List.of(List.of("bond")),
            DomainBuilder.FillRule.SIMPLE,
            List.of("fibre"))
        .nameFaceAt(new Vec2(0.1, 0.1), "matrix")
        .build();
  }

  public static int[] edge(QuadMesh mesh, String name) {
    return members(mesh.edgeGroups(), name);
  }

  public static int[] face(QuadMesh mesh, String name) {
    return members(mesh.faceGroups(), name);
  }

  private static int[] members(List<QuadMesh.Group> groups, String name) {
    return groups.stream()
        .filter(group -> group.name().equals(name))
        .findFirst()
        .orElseThrow()
        .members();
  }

  public static Vec2 start(QuadMesh mesh, int side) {
    return mesh.point(mesh.corner(side / 4, side));
  }

  public static Vec2 along(QuadMesh mesh, int side) {
    return start(mesh, Topology.next(side)).minus(start(mesh, side));
  }

  public static double length(QuadMesh mesh, int[] sides) {
    return Arrays.stream(sides).mapToDouble(side -> along(mesh, side).length()).sum();
  }

  public static double area(QuadMesh mesh, int... cells) {
    return Arrays.stream(cells)
        .mapToDouble(
            cell ->
                (along(mesh, 4 * cell).cross(along(mesh, 4 * cell + 1))
                        + along(mesh, 4 * cell + 2).cross(along(mesh, 4 * cell + 3)))
                    / 2)
        .sum();
  }

  /** How far the cell on a side reaches from it, at the side's start. */
  public static double height(QuadMesh mesh, int side) {
    return along(mesh, Topology.previous(side)).cross(along(mesh, side).unit());
  }

  /** The nodes that lie within rounding of a point. */
  public static long nodesAt(QuadMesh mesh, double x, double y) {
    return IntStream.range(0, mesh.nodeCount())
        .filter(node -> mesh.point(node).distance(new Vec2(x, y)) < 1e-9)
        .count();
  }
}
