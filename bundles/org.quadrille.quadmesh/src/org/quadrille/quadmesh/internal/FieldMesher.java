package org.quadrille.quadmesh.internal;

/**
 * Cuts along the lines of a cross field, which gives the fewest singular vertices on most shapes.
 */
public final class FieldMesher extends LayoutMesher {
  static final FieldPlans.Plan USUAL = new FieldPlans.Plan("usual", 1, 130, 0.7, 60);

  @Override
  Candidate candidate(Job job) {
    return new FieldPlans(job).candidate(USUAL, 0.5);
  }
}
