package org.quadrille.io.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.internal.cells.CellSoup.Kind;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Ints;

/**
 * Makes a quad mesh from the quadrilaterals in a soup, leaving out the nodes that they do not use.
 */
final class SoupMesh {
  private final CellSoup soup;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Kind, Ints> quads = new LinkedHashMap<>();
  private final int[] numbers;
  private int nodeCount;
  private int otherCells;
  private boolean planar;

  SoupMesh(CellSoup soup) {
    this.soup = soup;
    soup.batches.forEach(
        (kind, nodes) -> {
          if (kind.corners() == 4) {
            quads.put(kind, nodes);
          } else if (kind.corners() != 2) {
            otherCells += nodes.size() / kind.stride();
          }
        });
    numbers = new int[soup.nodeCount()];
    Arrays.fill(numbers, -1);
    for (Ints nodes : quads.values()) {
      for (int i = 0; i < nodes.size(); i++) {
        numbers[nodes.get(i)] = 0;
      }
    }
    for (int node = 0; node < numbers.length; node++) {
      numbers[node] = numbers[node] < 0 ? -1 : nodeCount++;
    }
  }

  Imported imported() {
    if (quads.isEmpty() && otherCells == 0) {
      throw new InputException("there are no cells");
    }
    int[] orders = quads.keySet().stream().mapToInt(Kind::order).distinct().toArray();
    if (orders.length > 1) {
      throw new InputException("the quadrilaterals are of mixed orders " + Arrays.toString(orders));
    }
    QuadMesh mesh = cells(coordinates(), orders.length == 0 ? 1 : orders[0]);
    mesh = mesh.withGroups(faceGroups(), edgeGroups(mesh)).withPeriodicities(periodicities());
    return Imported.of(mesh).withOtherCells(otherCells).withWarnings(warnings);
  }

  private double[] coordinates() {
    double reach = 0;
    double height = 0;
    for (int node = 0; node < numbers.length; node++) {
      if (numbers[node] >= 0) {
        reach =
            Math.max(
                reach, Math.abs(soup.coordinate(node, 0)) + Math.abs(soup.coordinate(node, 1)));
        height = Math.max(height, Math.abs(soup.coordinate(node, 2)));
      }
    }
    planar = height <= 1e-13 * reach;
    int dimension = planar ? 2 : 3;
    double[] coordinates = new double[dimension * nodeCount];
    for (int node = 0; node < numbers.length; node++) {
      for (int axis = 0; axis < dimension && numbers[node] >= 0; axis++) {
        coordinates[dimension * numbers[node] + axis] = soup.coordinate(node, axis);
      }
    }
    return coordinates;
  }

  private QuadMesh cells(double[] coordinates, int order) {
    Set<Integer> clockwise = planar ? clockwiseParts() : Set.of();
    Ints corners = new Ints();
    Ints lattice = new Ints();
    int row = order + 1;
    quads.forEach(
        (kind, nodes) -> {
          boolean turn = clockwise.contains(kind.part());
          for (int at = 0; at < nodes.size(); at += kind.stride()) {
            for (int k = 0; k < 4; k++) {
              corners.add(numbers[nodes.get(at + (turn ? -k & 3 : k))]);
            }
            for (int k = 0; k < kind.stride() - 4; k++) {
              lattice.add(numbers[nodes.get(at + 4 + (turn ? k % row * row + k / row : k))]);
            }
          }
        });
    if (!clockwise.isEmpty()) {
      warnings.add(
          "the cells of "
              + (clockwise.size() == 1 ? "a surface" : clockwise.size() + " surfaces")
              + " ran clockwise and were turned round");
    }
    return new QuadMesh(planar ? 2 : 3, coordinates, corners.toArray())
        .withLattice(order, lattice.toArray());
  }

  /** The surfaces with a negative area, which inverted cells inside one cannot cause. */
  private Set<Integer> clockwiseParts() {
    Map<Integer, Double> areas = new HashMap<>();
    quads.forEach(
        (kind, nodes) -> {
          double area = 0;
          for (int at = 0; at < nodes.size(); at += kind.stride()) {
            area += diagonal(nodes, at).cross(diagonal(nodes, at + 1));
          }
          areas.merge(kind.part(), area, Double::sum);
        });
    areas.values().removeIf(area -> area >= 0);
    return areas.keySet();
  }

  private Vec2 diagonal(Ints nodes, int at) {
    return new Vec2(
        soup.coordinate(nodes.get(at + 2), 0) - soup.coordinate(nodes.get(at), 0),
        soup.coordinate(nodes.get(at + 2), 1) - soup.coordinate(nodes.get(at), 1));
  }

  private List<Group> faceGroups() {
    Map<String, Ints> groups = new LinkedHashMap<>();
    int first = 0;
    for (Map.Entry<Kind, Ints> batch : quads.entrySet()) {
      int end = first + batch.getValue().size() / batch.getKey().stride();
      for (String name : batch.getKey().names()) {
        IntStream.range(first, end).forEach(groups.computeIfAbsent(name, key -> new Ints())::add);
      }
      first = end;
    }
    return listed(groups);
  }

  private List<Group> edgeGroups(QuadMesh mesh) {
    Map<String, Ints> groups = new LinkedHashMap<>();
    Topology topology = null;
    for (Map.Entry<Kind, Ints> batch : soup.batches.entrySet()) {
      Ints nodes = batch.getValue();
      for (String name :
          batch.getKey().corners() == 2 ? batch.getKey().names() : List.<String>of()) {
        topology = topology == null ? new Topology(mesh) : topology;
        for (int at = 0; at < nodes.size(); at += 2) {
          int a = numbers[nodes.get(at)];
          int b = numbers[nodes.get(at + 1)];
          int side =
              a < 0 || b < 0
                  ? -1
                  : topology.side(a, b) < 0 ? topology.side(b, a) : topology.side(a, b);
          if (side >= 0) {
            groups.computeIfAbsent(name, key -> new Ints()).add(side);
          }
        }
      }
    }
    return listed(groups);
  }

  private List<QuadMesh.Periodicity> periodicities() {
    return soup.periodicities.stream()
        .map(
            p ->
                new QuadMesh.Periodicity(
                    p.master(),
                    p.copy(),
                    p.map(),
                    renumbered(p.masterNodes()),
                    renumbered(p.copyNodes())))
        .filter(
            p ->
                IntStream.concat(Arrays.stream(p.masterNodes()), Arrays.stream(p.copyNodes()))
                    .allMatch(node -> node >= 0))
        .toList();
  }

  private int[] renumbered(int[] nodes) {
    return Arrays.stream(nodes).map(node -> numbers[node]).toArray();
  }

  private static List<Group> listed(Map<String, Ints> groups) {
    return groups.entrySet().stream()
        .map(e -> new Group(e.getKey(), e.getValue().toArray()))
        .toList();
  }
}
