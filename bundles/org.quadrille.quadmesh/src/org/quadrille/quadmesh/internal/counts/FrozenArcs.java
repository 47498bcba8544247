package org.quadrille.quadmesh.internal.counts;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Track;

/** Finds the arcs on a stretch of outline whose nodes are fixed. */
final class FrozenArcs {
  private FrozenArcs() {}

  /** The arcs, in the order of the track. */
  static int[] of(Patches patches, Pins.Frozen frozen) {
    Track track = patches.layout().outline().tracks().track(frozen.track());
    Map<Double, Integer> found = new TreeMap<>();
    for (int arc = 0; arc < patches.arcs().size(); arc++) {
      Link link = patches.arcs().get(arc).link();
      if (link != null && link.track() == frozen.track()) {
        double middle = track.wrap((link.start() + link.end()) / 2);
        if (middle > frozen.from() && middle < frozen.to()) {
          found.put(middle, arc);
        }
      }
    }
    return found.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** How many of the fixed cells a link covers, counting parts of cells. */
  static double cells(Pins.Frozen frozen, Track track, Link link) {
    double middle = (link.start() + link.end()) / 2;
    double lap = middle - track.wrap(middle);
    return index(frozen.places(), link.end() - lap) - index(frozen.places(), link.start() - lap);
  }

  private static double index(double[] places, double s) {
    int found = Arrays.binarySearch(places, s);
    int i = Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
    return i + (s - places[i]) / (places[i + 1] - places[i]);
  }
}
