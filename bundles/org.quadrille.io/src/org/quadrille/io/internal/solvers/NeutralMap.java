package org.quadrille.io.internal.solvers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.io.Target;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.Blocks.Block;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Topology;

/** NASA's neutral map file: what lies along each stretch of each block's rim. */
final class NeutralMap {
  /** The file's numbers for the faces at least j, greatest i, greatest j and least i. */
  private static final int[] FACES = {5, 4, 6, 3};

  private final QuadMesh mesh;
  private final Topology topology;
  private final List<Block> blocks;
  private final Target target;
  private final Map<Integer, Place> places = new LinkedHashMap<>();
  private final Map<Integer, String> names = new HashMap<>();

  /** Where a side lies: on which of a block's four rims, and how many cells along i or j. */
  private record Place(int block, int rim, int index) {}

  NeutralMap(QuadMesh mesh, Topology topology, List<Block> blocks, Target target) {
    this.mesh = mesh;
    this.topology = topology;
    this.blocks = blocks;
    this.target = target;
    for (Group patch : Meshes.patches(mesh, topology, legal().reserving("ONE_TO_ONE"), target)) {
      Arrays.stream(patch.members()).forEach(side -> names.put(side, patch.name()));
    }
    for (int b = 0; b < blocks.size(); b++) {
      for (int rim = 0; rim < 4; rim++) {
        for (int k = 0; k < length(b, rim); k++) {
          places.put(side(new Place(b, rim, k)), new Place(b, rim, k));
        }
      }
    }
  }

  void write(TextOutput out) {
    out.line("# Number of blocks, then: block IDIM JDIM KDIM").row(blocks.size()).end();
    for (int b = 0; b < blocks.size(); b++) {
      out.row(b + 1, blocks.get(b).columns() + 1, blocks.get(b).rows() + 1, 1);
    }
    for (Group face : legal().renamed(mesh.faceGroups())) {
      BitSet cells = new BitSet();
      Arrays.stream(face.members()).forEach(cells::set);
      out.put("# Blocks of " + face.name() + ": ");
      out.row(
          IntStream.range(0, blocks.size())
              .filter(b -> cells.get(blocks.get(b).sides()[0] / 4))
              .mapToLong(b -> b + 1)
              .toArray());
    }
    out.line("# Type B1 F1 S1 E1 S2 E2 B2 F2 S1 E1 S2 E2 Swap");
    Set<Place> written = new HashSet<>();
    for (Place first : places.values()) {
      Place last = first;
      if (written.add(first)) {
        while (continues(last) && written.add(next(last))) {
          last = next(last);
        }
        writeStretch(out, first, last, written);
      }
    }
  }

  private void writeStretch(TextOutput out, Place first, Place last, Set<Place> written) {
    Place from = across(first);
    Place to = across(last);
    out.put(from == null ? "'" + names.get(side(first)) + "'" : "'ONE_TO_ONE'");
    writeRange(out, first, first.index(), last.index() + 1);
    if (from != null && to != null) {
      boolean rising = first.rim() < 2 != from.rim() < 2;
      writeRange(out, from, from.index() + (rising ? 0 : 1), to.index() + (rising ? 1 : 0));
      out.put(first.rim() % 2 == from.rim() % 2 ? " FALSE" : " TRUE");
      IntStream.rangeClosed(Math.min(from.index(), to.index()), Math.max(from.index(), to.index()))
          .forEach(k -> written.add(new Place(from.block(), from.rim(), k)));
    }
    out.end();
  }

  /** A face of constant j is indexed by k and then i, and one of constant i by j and then k. */
  private static void writeRange(TextOutput out, Place place, int from, int to) {
    String range = " " + (from + 1) + " " + (to + 1);
    out.put(" " + (place.block() + 1) + " " + FACES[place.rim()]);
    out.put(place.rim() % 2 == 0 ? " 1 1" + range : range + " 1 1");
  }

  private boolean continues(Place place) {
    if (place.index() + 1 == length(place.block(), place.rim())) {
      return false;
    }
    Place one = across(place);
    Place other = across(next(place));
    if (one == null || other == null) {
      return one == other && Objects.equals(names.get(side(place)), names.get(side(next(place))));
    }
    return one.block() == other.block()
        && one.rim() == other.rim()
        && Math.abs(one.index() - other.index()) == 1;
  }

  private static Place next(Place place) {
    return new Place(place.block(), place.rim(), place.index() + 1);
  }

  private @Nullable Place across(Place place) {
    return places.get(topology.opposite(side(place)));
  }

  private int length(int block, int rim) {
    return rim % 2 == 0 ? blocks.get(block).columns() : blocks.get(block).rows();
  }

  private int side(Place place) {
    Block block = blocks.get(place.block());
    int i = place.rim() % 2 == 0 ? place.index() : place.rim() == 1 ? block.columns() - 1 : 0;
    int j = place.rim() % 2 == 1 ? place.index() : place.rim() == 2 ? block.rows() - 1 : 0;
    int bottom = block.sides()[j * block.columns() + i];
    return bottom & ~3 | bottom + place.rim() & 3;
  }

  private LegalNames legal() {
    return new LegalNames(target, LegalNames::identifier, 80, false);
  }
}
