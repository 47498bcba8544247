package org.quadrille.quadmesh.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.internal.Draft;

/** An attempt failed at some places, where smaller cells may help. */
final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Vec2> places;

  Stuck(String cause, List<Vec2> places) {
    super(cause + (places.isEmpty() ? "" : " near " + places.get(0)));
    this.places = places;
  }

  /** The failure of a draft that could not be untangled. */
  static Stuck folded(Draft draft) {
    return new Stuck(
        "cells stay folded",
        IntStream.range(0, draft.cellCount())
            .filter(cell -> !(draft.scaledJacobian(cell) > 0))
            .mapToObj(draft::centre)
            .toList());
  }

  List<Vec2> places() {
    return places;
  }
}
