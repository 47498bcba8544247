package org.quadrille.quadmesh.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/**
 * Cuts a layout along a cross field. Lines leave every singular point and concave corner, advance
 * together, and stop where they meet another: a motorcycle graph (Eppstein et al., 2008). Its
 * patches are four-sided and meet in T-junctions.
 */
public final class Tracer {
  private static final double STEP = 0.7;
  private static final double PARALLEL = 0.72;

  /** A side longer than this, in cells, gets a line across, so that counts see the width there. */
  private static final double LONGEST_SIDE = 12;

  private final CrossField field;
  private final Sites sites;
  private final Triangulation mesh;
  private final Layout layout;
  private final Progress progress;
  private final List<Head> heads = new ArrayList<>();
  private final Ints sources = new Ints();
  private final BitSet threeValent = new BitSet();

  /** The advancing end of a line. */
  private static final class Head {
    private int vertex;
    private int triangle;
    private Vec2 direction;
    private int steps;
    private boolean done;

    Head(int vertex, int triangle, Vec2 direction) {
      this.vertex = vertex;
      this.triangle = triangle;
      this.direction = direction;
    }
  }

  private Tracer(CrossField field, Layout layout, Progress progress) {
    this.field = field;
    this.layout = layout;
    this.progress = progress;
    sites = field.sites();
    mesh = sites.mesh();
  }

  /** Adds the cuts to a layout of the field's outline that has none yet. */
  public static void trace(CrossField field, Layout layout, Progress progress) {
    Tracer tracer = new Tracer(field, layout, progress);
    for (int site = 0; site < tracer.sites.count(); site++) {
      if (tracer.sites.isInner(site)) {
        tracer.startInside(site);
      } else {
        tracer.startOnOutline(site);
      }
    }
    tracer.run();
    tracer.crossLongSides();
    tracer.run();
    for (int vertex : tracer.sources.toArray()) {
      Arrays.stream(layout.around(vertex)).forEach(half -> layout.setWedgeCells(half, 1));
    }
  }

  private void startInside(int site) {
    int valence = field.valence(site);
    boolean embedded = sites.outline().isPinned(sites.vertex(site));
    if (valence == 4 && !embedded) {
      return;
    }
    int vertex = embedded ? sites.vertex(site) : layout.addVertex(sites.point(site));
    sources.add(vertex);
    threeValent.set(vertex, valence == 3);
    // Round the point, the field's angle is about a constant plus (1 - valence / 4) times the
    // bearing.
    int[] fan = sites.fan(site);
    double bearing = mesh.along(fan[0]).angle();
    double angle = field.angle(fan[0] / 3);
    double phase = 0;
    for (int side : fan) {
      double width = mesh.angle(side);
      phase += (angle - (1 - valence / 4.0) * (bearing + width / 2)) * width / (2 * Math.PI);
      bearing += width;
      angle += field.turn(Triangulation.previous(side));
    }
    for (int k = 0; k < valence; k++) {
      start(site, vertex, Vec2.polar((phase + k * CrossField.QUARTER) * 4 / valence));
    }
  }

  private int wallHalf(int side) {
    int link = mesh.segment()[side];
    return 2 * link + (sites.outline().links().get(link).from() == mesh.from(side) ? 0 : 1);
  }

  private void startOnOutline(int site) {
    int valence = Math.max(1, field.valence(site));
    int wall = sites.fan(site)[0];
    layout.setFanCells(wallHalf(wall), valence);
    for (int k = 1; k < valence && (valence > 2 || sites.isBlockCorner(site)); k++) {
      start(
          site,
          sites.vertex(site),
          Vec2.polar(mesh.along(wall).angle() + sites.angle(site) * k / valence));
    }
  }

  private void start(int site, int vertex, Vec2 direction) {
    int holder = sites.fan(site)[0];
    for (int side : sites.fan(site)) {
      if (mesh.along(side).cross(direction) >= 0
          && mesh.along(Triangulation.previous(side)).cross(direction) >= 0) {
        holder = side;
      }
    }
    heads.add(new Head(vertex, holder / 3, direction));
  }

  private void crossLongSides() {

    Map<Integer, Ints> sitesOfVertex = new HashMap<>();
    for (int site = 0; site < sites.count() && !sites.isInner(site); site++) {
      sitesOfVertex.computeIfAbsent(sites.vertex(site), vertex -> new Ints()).add(site);
    }
    for (int[] cycle : layout.cycles()) {
      Ints run = new Ints();
      for (int i = 0; i <= cycle.length; i++) {
        int site =
            i < cycle.length ? plainSite(cycle[i], sitesOfVertex.get(layout.from(cycle[i]))) : -1;
        if (site >= 0) {
          run.add(site);
          continue;
        }
        int lines =
            run.size() == cycle.length
                ? Math.max(2, (int) (run.size() / LONGEST_SIDE))
                : (int) (run.size() / LONGEST_SIDE);
        for (int k = 0; k < lines; k++) {
          int chosen = run.get((2 * k + 1) * run.size() / (2 * lines));
          start(
              chosen,
              sites.vertex(chosen),
              Vec2.polar(mesh.along(sites.fan(chosen)[0]).angle() + sites.angle(chosen) / 2));
        }
        run.truncate(0);
      }
    }
  }

  /** The site at the start of a half-edge, if it is a flat, uncut place on the outline; or -1. */
  private int plainSite(int half, @Nullable Ints candidates) {
    for (int i = 0;
        candidates != null
            && i < candidates.size()
            && !layout.isCut(half)
            && !layout.isCut(layout.previous(half));
        i++) {
      int site = candidates.get(i);
      if (field.valence(site) == 2
          && mesh.along(sites.fan(site)[0]).unit().dot(layout.along(half).unit()) > 1 - 1e-9) {
        return site;
      }
    }
    return -1;
  }

  private void run() {
    while (!heads.isEmpty()) {
      progress.checkCancelled();
      for (Head head : heads) {
        if (!head.done) {
          advance(head);
        }
      }
      heads.removeIf(head -> head.done);
    }
  }

  private void advance(Head head) {
    Vec2 here = layout.point(head.vertex);
    double step = STEP * sites.size(sites.at(3 * head.triangle));
    if (head.steps > 0) {
      if (join(head, step)) {
        return;
      }
      Vec2 ahead = follow(head.triangle, head.direction);
      head.direction = follow(mesh.walk(head.triangle, here.plus(ahead.times(step / 2))), ahead);
    }
    if (++head.steps % (200 + mesh.triangleCount() / 8) == 0) {
      // The line circles for ever: turn it off its orbit.
      head.direction = head.direction.left();
      if (head.steps > 600 + mesh.triangleCount()) {
        throw new MeshingException("a line of the cross field does not end, near " + here);
      }
    }
    Layout.Hit hit = deflect(head, step);
    int next =
        hit == null
            ? layout.addVertex(here.plus(head.direction.times(step)))
            : layout.split(hit.half(), Math.max(0.005, Math.min(0.995, hit.share())));
    layout.connect(head.vertex, next);
    head.done = hit != null;
    head.vertex = next;
    head.triangle = mesh.walk(head.triangle, layout.point(next));
  }

  /** Steers alongside lines of the head's own direction, and returns what it then runs into. */
  private Layout.@Nullable Hit deflect(Head head, double step) {
    Vec2 wanted = head.direction;
    for (int attempt = 0; ; attempt++) {
      Layout.Hit hit =
          layout.firstHit(
              head.vertex, layout.point(head.vertex).plus(head.direction.times(1.05 * step)));
      if (hit == null || attempt == 4) {
        return hit;
      }
      Vec2 edge = layout.along(hit.half()).unit();
      double cosine = edge.dot(wanted);
      // The lines of a three-valent point are far apart: any that points back at the head is its
      // own.
      int outward = hit.half() & ~1;
      boolean facing =
          threeValent.get(layout.from(outward)) && layout.along(outward).unit().dot(wanted) < -0.3;
      if (Math.abs(cosine) < PARALLEL && !facing) {
        return hit;
      }
      head.direction =
          edge.times(Math.signum(cosine)).plus(edge.left().times(0.04 / (1 + 3 * attempt))).unit();
    }
  }

  /** Joins two lines that meet head on. */
  private boolean join(Head head, double step) {
    Vec2 here = layout.point(head.vertex);
    for (Head other : heads) {
      if (!other.done && other.steps > 0 && other.direction.dot(head.direction) < -PARALLEL) {
        Vec2 gap = layout.point(other.vertex).minus(here);
        double ahead = gap.dot(head.direction);
        if (ahead > 0
            && ahead < 2.2 * step
            && Math.abs(gap.cross(head.direction)) < Math.min(0.4 * step, ahead)
            && layout.firstHit(head.vertex, here.plus(gap.times(0.999))) == null) {
          layout.connect(head.vertex, other.vertex);
          head.done = true;
          other.done = true;
          return true;
        }
      }
    }
    return false;
  }

  /** The arm of a triangle's cross that is nearest to a direction. */
  private Vec2 follow(int triangle, Vec2 direction) {
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      if (sites.isInner(sites.at(side))
          && field.valence(sites.at(side)) < 4
          && sites.point(sites.at(side)).minus(mesh.centroid(triangle)).dot(direction) > 0) {
        // The field would draw the line into the singular point, at an angle that fits no patch.
        return direction;
      }
    }
    double angle = field.angle(triangle);
    return Vec2.polar(
        angle + CrossField.QUARTER * Math.round((direction.angle() - angle) / CrossField.QUARTER));
  }
}
