package org.quadrille.quadmesh.internal;

import org.quadrille.medialaxis.internal.MedialCuts;

/** Cuts at concave corners and across the medial axis, into patches of three to five sides. */
public final class MedialMesher extends LayoutMesher {
  /** High, so that the counts add singular pairs only where cells would be badly strained. */
  private static final double PRICE = 25;

  @Override
  Candidate candidate(Job job) {
    return Candidate.ofLayout("medial", "", job, PRICE, MedialCuts::cut);
  }
}
