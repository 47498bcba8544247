package org.quadrille.visualization;

import java.util.List;

/** A titled colour bar, with labels at equal steps from the map's low end to its high end. */
public record Legend(String title, ColourMap colours, List<String> labels) {
  /** Copies the labels. */
  public Legend {
    labels = List.copyOf(labels);
  }
}
