package org.quadrille.quadmesh.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/**
 * The triangulation that carries a cross field, and the sites at which the field can be singular. A
 * site is an inner vertex, or the fan of triangles between two edges of the outline at a vertex.
 */
public final class Sites {
  private static final double TRIANGLE_SIZE = 1.25;

  private final Outline outline;
  private final SizeField finalSize;
  private final Triangulation mesh;
  private final int[] siteOfSide;
  private final List<int[]> fans = new ArrayList<>();
  private final double[] sizes;

  /** The final size may be finer than the outline's; it decides which bends count as corners. */
  public Sites(Outline outline, SizeField finalSize, Progress progress) {
    this.outline = outline;
    this.finalSize = finalSize;
    mesh = outline.triangulate(TRIANGLE_SIZE, progress);
    siteOfSide = new int[mesh.corners().length];
    Arrays.fill(siteOfSide, -1);
    for (boolean inner : new boolean[] {false, true}) {
      for (int side = 0; side < siteOfSide.length; side++) {
        if (siteOfSide[side] < 0 && (inner || isWall(side))) {
          addFan(side);
        }
      }
    }
    sizes = new double[count()];
    Arrays.setAll(sizes, site -> outline.size().at(point(site)));
  }

  private void addFan(int first) {
    Ints fan = new Ints();
    int side = first;
    do {
      fan.add(side);
      siteOfSide[side] = fans.size();
      side = beyond(Triangulation.previous(side));
    } while (side >= 0 && side != first);
    fans.add(fan.toArray());
  }

  Outline outline() {
    return outline;
  }

  Triangulation mesh() {
    return mesh;
  }

  public Figure figure() {
    return new Figure("triangulation", "Triangulation", mesh.edges());
  }

  int count() {
    return fans.size();
  }

  /** Whether a side lies on the outline. */
  boolean isWall(int side) {
    return mesh.segment()[side] >= 0;
  }

  /** The same edge in the next triangle, or -1 at a wall. */
  int beyond(int side) {
    return isWall(side) ? -1 : mesh.opposite()[side];
  }

  int at(int side) {
    return siteOfSide[side];
  }

  int atEnd(int side) {
    return siteOfSide[Triangulation.next(side)];
  }

  /** The sides that leave a site, anticlockwise. On the outline the first is a wall. */
  int[] fan(int site) {
    return fans.get(site);
  }

  /** The wall that arrives at a site on the outline. */
  int lastWall(int site) {
    return Triangulation.previous(fan(site)[fan(site).length - 1]);
  }

  boolean isInner(int site) {
    return !isWall(fan(site)[0]);
  }

  int vertex(int site) {
    return mesh.from(fan(site)[0]);
  }

  Vec2 point(int site) {
    return mesh.point(vertex(site));
  }

  double size(int site) {
    return sizes[site];
  }

  double angle(int site) {
    double sum = 0;
    for (int side : fan(site)) {
      sum += mesh.angle(side);
    }
    return sum;
  }

  /** The angle that the outline will have at a site once its edges are of the final size. */
  double finalAngle(int site) {
    return angle(site) - swing(fan(site)[0], site) + swing(lastWall(site), site);
  }

  /** How far the first final edge along a wall turns from the wall's own direction. */
  private double swing(int wall, int site) {
    Link link = outline.links().get(mesh.segment()[wall]);
    double reach = Math.min(link.end() - link.start(), 0.9 * finalSize.at(point(site)));
    boolean leaving = link.from() == vertex(site);
    Vec2 near =
        outline
            .tracks()
            .track(link.track())
            .point(leaving ? link.start() + reach : link.end() - reach);
    return mesh.point(leaving ? link.to() : link.from())
        .minus(point(site))
        .angleTo(near.minus(point(site)));
  }

  /** Whether the user asked for the corner of a block here. */
  boolean isBlockCorner(int site) {
    Tracks tracks = outline.tracks();
    return outline.isPinned(vertex(site))
        && outline.pins().blockCorners().stream()
            .anyMatch(
                place ->
                    tracks.track(place.track()).point(place.s()).distance(point(site))
                        < tracks.tolerances().onCurve());
  }
}
