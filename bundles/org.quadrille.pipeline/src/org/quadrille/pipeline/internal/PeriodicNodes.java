package org.quadrille.pipeline.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.pipeline.internal.plan.Fusing;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tags;

/** Gives periodic edges the same nodes before meshing, and pairs those nodes afterwards. */
final class PeriodicNodes {
  private PeriodicNodes() {}

  /** Cuts both sets of edges into pieces that correspond one to one. */
  static void align(Plan plan, PeriodicPair pair, List<Vec2> kept) {
    Fusing.fuse(plan, pair::holds, Pins.CORNER, kept);
    copyVertices(plan, pair.master(), pair.map());
    copyVertices(plan, pair.copy(), pair.map().inverse());
  }

  private static void copyVertices(Plan plan, String name, Affine map) {
    plan.verticesAt(
        plan.named(name).stream()
            .flatMap(piece -> Stream.of(piece.from(), piece.to()))
            .map(map::apply)
            .toList());
  }

  /** Fixes the nodes of both: a count that the user gave, or else the finer of their sizes. */
  static void fix(Plan plan, PeriodicPair pair, SizeField size) {
    List<Piece> pieces = plan.pieces();
    SizeField finer = (x, y) -> Math.min(size.at(x, y), size.at(pair.map().apply(new Vec2(x, y))));
    pair.images(plan)
        .forEach(
            (index, half) -> {
              Piece master = pieces.get(index);
              Piece copy = pieces.get(half / 2);
              if (master.isFixed()
                  && copy.isFixed()
                  && master.nodes().length != copy.nodes().length) {
                throw new InputException(
                    "the periodic edges '"
                        + pair.master()
                        + "' and '"
                        + pair.copy()
                        + "' are given different numbers of cells",
                    master.at(0.5),
                    copy.at(0.5));
              }
              if (!master.isFixed()) {
                master =
                    copy.isFixed()
                        ? master.withNodes((half % 2 == 0 ? copy : copy.reversed()).nodes())
                        : master.spaced(finer);
              }
              List<String> counted =
                  master.has(Tags.COUNTED) || copy.has(Tags.COUNTED)
                      ? List.of(Tags.COUNTED)
                      : List.of();
              pieces.set(index, master.named(counted));
              pieces.set(
                  half / 2,
                  copy.named(counted)
                      .withNodes((half % 2 == 0 ? master : master.reversed()).nodes()));
            });
  }

  /**
   * The named mesh with its pairs recorded, and each copy moved exactly onto its master's image.
   */
  static QuadMesh paired(QuadMesh mesh, List<PeriodicPair> pairs) {
    QuadMesh moved = mesh.withCoordinates(2, mesh.coordinates().clone());
    return moved.withPeriodicities(pairs.stream().map(pair -> match(moved, pair)).toList());
  }

  private static QuadMesh.Periodicity match(QuadMesh mesh, PeriodicPair pair) {
    int[] masters = nodes(mesh, pair.master());
    int[] candidates = nodes(mesh, pair.copy());
    double[] ends = new double[4 * candidates.length];
    Arrays.setAll(ends, i -> mesh.coordinates()[2 * candidates[i / 4] + i % 2]);
    SegmentIndex index = new SegmentIndex(ends);
    double slack = 10 * Tolerances.of(Box.of(mesh.coordinates())).gap();
    int[] copies = new int[masters.length];
    BitSet taken = new BitSet();
    for (int i = 0; i < masters.length; i++) {
      Vec2 image = pair.map().apply(mesh.point(masters[i]));
      int found = index.nearest(image, slack, candidate -> true);
      if (found < 0 || taken.get(found) || candidates.length != masters.length) {
        throw new MeshingException(
            "the nodes of '"
                + pair.master()
                + "' and '"
                + pair.copy()
                + "' do not match at "
                + image);
      }
      taken.set(found);
      copies[i] = candidates[found];
      mesh.coordinates()[2 * copies[i]] = image.x();
      mesh.coordinates()[2 * copies[i] + 1] = image.y();
    }
    return new QuadMesh.Periodicity(pair.master(), pair.copy(), pair.map(), masters, copies);
  }

  private static int[] nodes(QuadMesh mesh, String name) {
    return mesh.edgeGroups().stream()
        .filter(group -> group.name().equals(name))
        .flatMapToInt(group -> Arrays.stream(group.members()))
        .flatMap(
            side -> IntStream.rangeClosed(0, mesh.order()).map(step -> mesh.sideNode(side, step)))
        .distinct()
        .toArray();
  }
}
