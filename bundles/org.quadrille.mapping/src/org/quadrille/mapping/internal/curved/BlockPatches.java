package org.quadrille.mapping.internal.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.DisjointSets;
import org.quadrille.progress.Progress;

/** Turns the block layout of a planar mesh into certified spline patches that meet side to side. */
public final class BlockPatches {
  private static final int DEGREE = 3;

  private final QuadMesh mesh;
  private final Topology topology;
  private final Map<Integer, List<String>> names = new HashMap<>();
  private final List<BlockMap> blocks;

  private BlockPatches(QuadMesh mesh, boolean cutAtNames) {
    this.mesh = mesh;
    topology = new Topology(mesh);
    for (QuadMesh.Group group : mesh.edgeGroups()) {
      for (int side : group.members()) {
        names.computeIfAbsent(side, key -> new ArrayList<>()).add(group.name());
      }
    }
    List<BlockMap> whole =
        Blocks.conforming(mesh).list().stream().map(block -> new BlockMap(mesh, block)).toList();
    blocks = cutAtNames ? cut(whole) : whole;
  }

  /**
   * One patch for each block. A straight mesh is first curved onto its domain, if that is known.
   *
   * @param tolerance how far a patch's side may stray from the cells', as a share of the mesh's
   *     size
   * @throws MeshingException if a cell of the mesh folds
   */
  public static MultiPatch fit(QuadMesh mesh, Optional<Domain> domain, double tolerance) {
    BitSet onCurves = new BitSet();
    QuadMesh curved = mesh;
    if (domain.isPresent()) {
      if (mesh.order() == 1) {
        curved = Curving.raise(mesh, domain.get(), DEGREE, Progress.NONE).mesh();
      }
      Arrays.stream(new SideCurves(curved, domain.get()).sides()).forEach(onCurves::set);
    }
    if (!CellCertificates.of(curved).allRegular()) {
      throw new MeshingException(
          "the mesh has folded cells, so its blocks have no certified patches");
    }
    BlockPatches layout = new BlockPatches(curved, true);
    IntStream.range(0, 4 * curved.cellCount())
        .filter(side -> layout.topology.opposite(side) < 0)
        .forEach(onCurves::set);
    return layout.joined(
        new PatchFitting(
                curved, layout.blocks, onCurves, tolerance * Box.of(mesh.coordinates()).diagonal())
            .fit());
  }

  /** The one patch on which a grid was sampled, with the grid's names on its sides. */
  public static MultiPatch named(NurbsSurface patch, QuadMesh grid) {
    BlockPatches layout = new BlockPatches(grid, false);
    List<Nurbs> curves = PatchSides.of(patch);
    List<MultiPatch.Border> boundary = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      Vec2 start = k < 2 ? curves.get(k).start() : curves.get(k).end();
      List<String> found = List.of();
      for (int own = 0; own < 4 && layout.blocks.size() == 1; own++) {
        int[] sides = layout.blocks.get(0).sides(own);
        Vec2 corner = grid.point(layout.topology.from(sides[own < 2 ? 0 : sides.length - 1]));
        found =
            corner.distance(start) < 1e-6 * curves.get(k).length()
                ? layout.namesAlong(sides)
                : found;
      }
      boundary.add(new MultiPatch.Border(0, k, found));
    }
    return new MultiPatch(List.of(patch), List.of(), boundary);
  }

  /**
   * Cuts along each grid line at which a name changes, and across blocks that close on themselves.
   */
  private List<BlockMap> cut(List<BlockMap> whole) {
    DisjointSets lines = BlockMap.gridLines(mesh, whole);
    BitSet cuts = new BitSet();
    for (BlockMap block : whole) {
      for (int k = 0; k < 4; k++) {
        int[] sides = block.sides(k);
        boolean closed =
            block.lineEnd(k % 2, 0, 0) == block.lineEnd(k % 2, sides.length, 0)
                || block.lineEnd(k % 2, 0, 1) == block.lineEnd(k % 2, sides.length, 1);
        for (int i = 1; i < sides.length; i++) {
          if (!namesOf(sides[i]).equals(namesOf(sides[i - 1])) || closed && i == sides.length / 2) {
            cuts.set(lines.find(block.lineEnd(k % 2, i, 0)));
          }
        }
      }
    }
    return whole.stream()
        .flatMap(block -> parts(block, node -> cuts.get(lines.find(node))))
        .toList();
  }

  private static Stream<BlockMap> parts(BlockMap block, IntPredicate isCut) {
    IntFunction<int[]> breaks =
        direction ->
            IntStream.rangeClosed(0, block.cells(direction))
                .filter(
                    line ->
                        line % block.cells(direction) == 0
                            || isCut.test(block.lineEnd(direction, line, 0)))
                .toArray();
    int[] columns = breaks.apply(0);
    int[] rows = breaks.apply(1);
    return IntStream.range(1, rows.length)
        .boxed()
        .flatMap(
            j ->
                IntStream.range(1, columns.length)
                    .mapToObj(i -> block.part(columns[i - 1], columns[i], rows[j - 1], rows[j])));
  }

  private MultiPatch joined(List<Net> nets) {
    Map<Integer, Integer> owners = new HashMap<>();
    List<MultiPatch.Joint> interfaces = new ArrayList<>();
    List<MultiPatch.Border> boundary = new ArrayList<>();
    for (int b = 0; b < blocks.size(); b++) {
      for (int k = 0; k < 4; k++) {
        int[] sides = blocks.get(b).sides(k);
        int across = topology.opposite(sides[0]);
        int twin = owners.getOrDefault(across, -1);
        if (across < 0) {
          boundary.add(new MultiPatch.Border(b, k, namesAlong(sides)));
        } else if (twin >= 0) {
          // Anticlockwise, sides 0 and 1 run with their parameter and the others against it.
          interfaces.add(new MultiPatch.Joint(twin / 4, twin % 4, b, k, twin % 4 < 2 != k < 2));
        }
        owners.put(sides[0], 4 * b + k);
        owners.put(sides[sides.length - 1], 4 * b + k);
      }
    }
    return new MultiPatch(welded(nets, interfaces), interfaces, boundary);
  }

  /**
   * Makes shared control points equal to the last bit, and certifies the patches as they then are.
   */
  private List<NurbsSurface> welded(List<Net> nets, List<MultiPatch.Joint> interfaces) {
    for (MultiPatch.Joint joint : interfaces) {
      Net from = nets.get(joint.patch());
      Net to = nets.get(joint.otherPatch());
      int[] source = from.side(joint.side());
      int[] target = to.side(joint.otherSide());
      for (int i = 1; i < source.length - 1; i++) {
        Grids.put(
            to.xy(),
            target[joint.aligned() ? i : source.length - 1 - i],
            Grids.get(from.xy(), source[i]));
      }
    }
    List<NurbsSurface> patches = new ArrayList<>();
    for (int b = 0; b < nets.size(); b++) {
      Net net = nets.get(b);
      Blocks.Block block = blocks.get(b).block();
      for (int k = 0; k < 4; k++) {
        int i = k % 2;
        int j = k / 2;
        net.set(
            i * (net.u().size() - 1),
            j * (net.v().size() - 1),
            mesh.point(block.node(mesh, i * block.columns(), j * block.rows())));
      }
      Certificate certificate =
          Certifier.decide(new PatchMap(net.patch()), Certifier.DEFAULT_DEPTH);
      if (!certificate.isRegular()) {
        throw new MeshingException("the patch of block " + b + " is " + certificate.summary());
      }
      patches.add(net.patch());
    }
    return patches;
  }

  private List<String> namesOf(int side) {
    return names.getOrDefault(side, List.of());
  }

  private List<String> namesAlong(int[] sides) {
    return namesOf(sides[0]).stream()
        .filter(name -> Arrays.stream(sides).allMatch(side -> namesOf(side).contains(name)))
        .toList();
  }
}
