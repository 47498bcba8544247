package org.quadrille.quadmesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Features;
import org.quadrille.mesh.internal.smoothing.Passes;
import org.quadrille.mesh.internal.smoothing.Targets;
import org.quadrille.optimization.internal.Selection;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.fill.Cells;

/**
 * The mesher that does not fail: triangulate at twice the size, pair triangles, and split every
 * cell into quads. Such quads are convex unless a curve bulges into them, and that ends with
 * refinement.
 */
final class LastResort {
  private static final int ATTEMPTS = 16;
  private static final double GOOD_PAIR = 0.55;

  private final Outline outline;
  private final Triangulation mesh;
  private final Cells cells;
  private final int[] middles;
  private final List<Link> links = new ArrayList<>();
  private final BitSet fixed = new BitSet();

  private LastResort(Outline outline, Progress progress) {
    this.outline = outline;
    mesh = outline.triangulate(1.15, progress);
    cells = new Cells(outline.size());
    middles = new int[mesh.corners().length];
  }

  static QuadMesh mesh(Job job, Progress progress) {
    SizeField size = job.request().size().scaled(2);
    size = new ConeField(size, Features.loops(job.tracks(), size, 4));
    for (int attempt = 1; ; attempt++) {
      try {
        Draft draft =
            new LastResort(Outline.halved(job.tracks(), job.outline().pins(), size), progress)
                .split();
        return polished(job, draft, progress);
      } catch (Stuck stuck) {
        if (attempt == ATTEMPTS || stuck.places().isEmpty()) {
          throw new MeshingException("no valid mesh was found: " + stuck.getMessage());
        }
        size = Job.halvedAt(size, stuck.places());
      }
    }
  }

  private static QuadMesh polished(Job job, Draft draft, Progress progress) {
    Targets targets = Targets.present(draft);
    if (!Passes.untangle(draft, targets, progress)) {
      throw Stuck.folded(draft);
    }
    Draft smooth = draft.copy();
    Passes.all(smooth, targets, progress);
    try {
      return Stages.verified(job, smooth);
    } catch (Stuck stuck) {
      // Sliding nodes can make chords cross in a narrow gap.
      return Stages.verified(job, draft);
    }
  }

  private Draft split() {
    for (int point = 0; point < mesh.pointCount(); point++) {
      cells.add(mesh.point(point));
      fixed.set(point, outline.isPinned(point));
    }
    int[] partner = pair();
    for (int side = 0; side < middles.length; side++) {
      if (mesh.opposite()[side] < side && partner[side / 3] != side) {
        middles[side] = middle(side);
        if (mesh.opposite()[side] >= 0) {
          middles[mesh.opposite()[side]] = middles[side];
        }
      }
    }
    for (int triangle = 0; triangle < partner.length; triangle++) {
      int shared = partner[triangle];
      if (shared < 0) {
        fan(3 * triangle, 3 * triangle + 1, 3 * triangle + 2);
      } else if (mesh.opposite()[shared] < shared) {
        fan(rim(shared));
      }
    }
    return new Draft(
        cells.xy(), cells.quads(), outline.tracks().all(), links.toArray(Link[]::new), fixed);
  }

  private int middle(int side) {
    if (mesh.segment()[side] < 0) {
      return cells.add(mesh.point(mesh.from(side)).towards(mesh.point(mesh.to(side)), 0.5));
    }
    Link link = outline.links().get(mesh.segment()[side]);
    Track track = outline.tracks().track(link.track());
    double s = (link.start() + link.end()) / 2;
    int frozen = outline.pins().frozenAt(link.track(), s);
    if (frozen >= 0) {
      double[] places = outline.pins().frozen().get(frozen).places();
      double place = track.wrap(s);
      int before = 0;
      while (places[before + 2] < place) {
        before += 2;
      }
      s += places[before + 1] - place;
    }
    int node = cells.add(track.point(s));
    fixed.set(node, frozen >= 0);
    links.add(link.upTo(node, s));
    links.add(link.onFrom(node, s));
    return node;
  }

  private int[] rim(int shared) {
    int other = mesh.opposite()[shared];
    return new int[] {
      Triangulation.next(shared),
      Triangulation.previous(shared),
      Triangulation.next(other),
      Triangulation.previous(other)
    };
  }

  /** For each triangle, the side that it loses to a partner, or -1. The squarest pairs go first. */
  private int[] pair() {
    double[] badness = new double[middles.length];
    for (int side = 0; side < badness.length; side++) {
      int[] rim = mesh.segment()[side] < 0 && mesh.opposite()[side] < side ? rim(side) : new int[0];
      badness[side] = rim.length == 0 ? 1 : -1;
      for (int k = 0; k < rim.length; k++) {
        badness[side] =
            Math.max(
                badness[side],
                -mesh.along(rim[k]).unit().cross(mesh.along(rim[(k + 1) % 4]).unit()));
      }
    }
    int[] partner = new int[mesh.triangleCount()];
    Arrays.fill(partner, -1);
    for (int side : Selection.ascending(badness)) {
      if (-badness[side] > GOOD_PAIR
          && partner[side / 3] < 0
          && partner[mesh.opposite()[side] / 3] < 0) {
        partner[side / 3] = side;
        partner[mesh.opposite()[side] / 3] = mesh.opposite()[side];
      }
    }
    return partner;
  }

  private void fan(int... sides) {
    Vec2 sum = Vec2.ZERO;
    for (int side : sides) {
      sum = sum.plus(cells.point(middles[side]).times(1.0 / sides.length));
    }
    int centre = cells.add(sum);
    for (int k = 0; k < sides.length; k++) {
      cells.addQuad(
          mesh.from(sides[k]),
          middles[sides[k]],
          centre,
          middles[sides[(k + sides.length - 1) % sides.length]]);
    }
  }
}
