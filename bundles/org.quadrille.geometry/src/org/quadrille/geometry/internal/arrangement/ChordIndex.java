package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Ints;

/** Finds the chords near a place. */
final class ChordIndex {
  final List<Chord> chords = new ArrayList<>();
  private final HPRtree tree = new HPRtree();

  ChordIndex(List<Piece> pieces) {
    for (Piece piece : pieces) {
      for (Chord chord : piece.chords()) {
        tree.insert(chord.envelope(), chords.size());
        chords.add(chord);
      }
    }
  }

  /** The rising indices of the chords whose boxes come within a distance of a box. */
  int[] near(Envelope box, double distance) {
    Ints found = new Ints();
    box.expandBy(distance);
    tree.query(box, item -> found.add((Integer) item));
    int[] indices = found.toArray();
    Arrays.sort(indices);
    return indices;
  }

  /** The chords whose curves may come within a distance of a point. */
  List<Chord> near(Vec2 point, double distance) {
    List<Chord> found = new ArrayList<>();
    for (int i : near(new Envelope(point.x(), point.x(), point.y(), point.y()), distance)) {
      if (chords.get(i).clearance(point) <= distance) {
        found.add(chords.get(i));
      }
    }
    return found;
  }
}
