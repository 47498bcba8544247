package org.quadrille.mesh.internal.sizing;

import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Tracks;

/** Estimates how many cells a size field asks for in a domain, on a quadtree. */
public final class CellEstimate {
  private final Tracks tracks;
  private final SizeField size;
  private final double finestUniform;
  private double sampledArea;
  private double sampledCells;

  private CellEstimate(Tracks tracks, SizeField size) {
    this.tracks = tracks;
    this.size = size;
    finestUniform = Math.sqrt(tracks.area()) / 12;
  }

  public static double of(Tracks tracks, SizeField size) {
    CellEstimate estimate = new CellEstimate(tracks, size);
    Box box = tracks.domain().bounds();
    estimate.visit(box.centre(), 0.51 * Math.max(box.width(), box.height()), false);
    if (estimate.sampledArea == 0) {
      double typical = size.at(tracks.track(0).sample(0));
      return tracks.area() / (typical * typical);
    }
    return estimate.sampledCells * tracks.area() / estimate.sampledArea;
  }

  private void visit(Vec2 centre, double half, boolean knownInside) {
    boolean onOutline =
        !knownInside && tracks.index().nearest(centre, 1.42 * half, segment -> true) >= 0;
    if (!knownInside && !onOutline && tracks.faceAt(centre) < 0) {
      return;
    }
    double here = size.at(centre);
    if (2 * half > finestUniform
        || 2 * half > here
            && (onOutline && half > finestUniform / 32 || varies(centre, half, here))) {
      for (int k = 0; k < 4; k++) {
        visit(corner(centre, half / 2, k), half / 2, !onOutline);
      }
    } else if (!onOutline || tracks.faceAt(centre) >= 0) {
      sampledArea += 4 * half * half;
      sampledCells += 4 * half * half / (here * here);
    }
  }

  private boolean varies(Vec2 centre, double half, double here) {
    for (int k = 0; k < 4; k++) {
      if (Math.abs(size.at(corner(centre, half, k)) - here) > 0.2 * here) {
        return true;
      }
    }
    return false;
  }

  private static Vec2 corner(Vec2 centre, double half, int k) {
    return new Vec2(centre.x() + (k % 2 == 0 ? half : -half), centre.y() + (k < 2 ? half : -half));
  }
}
