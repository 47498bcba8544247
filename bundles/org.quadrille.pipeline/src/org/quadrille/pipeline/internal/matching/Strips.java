package org.quadrille.pipeline.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.DisjointSets;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/**
 * The strips of a mesh: chains of cells joined by opposite sides. Splitting one along its length
 * adds a node wherever it meets the outline, and no singular vertex.
 */
final class Strips {
  private final QuadMesh mesh;
  private final Binding binding;
  private final DisjointSets sets;
  private final BitSet chosen = new BitSet();

  Strips(QuadMesh mesh, Binding binding) {
    this.mesh = mesh;
    this.binding = binding;
    sets = new DisjointSets(4 * mesh.cellCount());
    for (int side = 0; side < 4 * mesh.cellCount(); side++) {
      sets.union(side, side ^ 2);
      if (binding.topology().opposite(side) >= 0) {
        sets.union(side, binding.topology().opposite(side));
      }
    }
  }

  /** The strip that crosses a link. */
  int of(Link link) {
    return sets.find(binding.side(link));
  }

  /** Chooses a strip for splitting. */
  void choose(int strip) {
    chosen.set(strip);
  }

  boolean isChosen(int strip) {
    return chosen.get(strip);
  }

  boolean anyChosen() {
    return !chosen.isEmpty();
  }

  /** The mesh with the chosen strips split. New nodes of the outline lie on its curves. */
  QuadMesh split() {
    Doubles xy = new Doubles();
    Arrays.stream(mesh.coordinates()).forEach(xy::add);
    int[] middles = new int[4 * mesh.cellCount()];
    Map<Integer, Vec2> onCurves = new HashMap<>();
    binding
        .links()
        .forEach(
            link ->
                onCurves.put(
                    Math.max(binding.side(link), binding.topology().opposite(binding.side(link))),
                    binding.curvePoint(link, 0.5)));
    for (int side = middles.length - 1; side >= 0; side--) {
      int other = binding.topology().opposite(side);
      Vec2 middle = corner(side).towards(corner(Topology.next(side)), 0.5);
      middles[side] =
          !chosen.get(sets.find(side))
              ? -1
              : other > side ? middles[other] : add(xy, onCurves.getOrDefault(side, middle));
    }
    Ints corners = new Ints();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      divide(cell, middles, xy, corners);
    }
    return new QuadMesh(2, xy.toArray(), corners.toArray());
  }

  private void divide(int cell, int[] middles, Doubles xy, Ints corners) {
    int first = 4 * cell;
    boolean across = middles[first] >= 0;
    boolean along = middles[first + 1] >= 0;
    if (across && along) {
      Vec2 centre =
          corner(first)
              .towards(corner(first + 2), 0.5)
              .towards(corner(first + 1).towards(corner(first + 3), 0.5), 0.5);
      int node = add(xy, centre);
      for (int side = first; side < first + 4; side++) {
        corners.addAll(
            mesh.corner(cell, side), middles[side], node, middles[Topology.previous(side)]);
      }
    } else if (across || along) {
      for (int side = across ? first : first + 1; side < first + 4; side += 2) {
        corners.addAll(
            mesh.corner(cell, side), middles[side], middles[side ^ 2], mesh.corner(cell, side + 3));
      }
    } else {
      corners.addAll(Arrays.copyOfRange(mesh.corners(), first, first + 4));
    }
  }

  private Vec2 corner(int side) {
    return mesh.point(mesh.corners()[side]);
  }

  private static int add(Doubles xy, Vec2 point) {
    xy.add(point.x(), point.y());
    return xy.size() / 2 - 1;
  }
}
