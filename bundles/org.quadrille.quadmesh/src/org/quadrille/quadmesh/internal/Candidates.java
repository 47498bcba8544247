package org.quadrille.quadmesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.mesh.Settings;

/** The bounded list of candidates for a job, in rounds from the likeliest to the least likely. */
final class Candidates {
  private static final List<FieldPlans.Plan> FIRST =
      List.of(
          FieldMesher.USUAL,
          new FieldPlans.Plan("even sizes", 1, 130, 0.15, 12),
          new FieldPlans.Plan("few singular vertices", 1, 138, 1.6, 300));
  private static final List<FieldPlans.Plan> SECOND =
      List.of(
          new FieldPlans.Plan("square corners", 1, 121, 0.4, 30),
          new FieldPlans.Plan("half graded", 0.5, 130, 0.5, 25),
          new FieldPlans.Plan("exact sizes", 1, 135, 0, 3));
  private static final int[][] DIRECTIONS_AND_KERNELS = {{4, 4}, {4, 8}, {8, 4}};

  /** PolyQuad takes seconds on an outline with more corners, and then loses. */
  private static final int MOST_DEFORMED_CORNERS = 100;

  private Candidates() {}

  static List<List<Candidate>> rounds(Job job, double balance) {
    FieldPlans fields = new FieldPlans(job);
    Settings settings = job.request().settings();
    List<Candidate> first =
        new ArrayList<>(FIRST.stream().map(plan -> fields.candidate(plan, balance)).toList());
    List<Candidate> second =
        new ArrayList<>(SECOND.stream().map(plan -> fields.candidate(plan, balance)).toList());
    List<Candidate> third = new ArrayList<>(List.of(new LoopingMesher().candidate(job)));
    // Second in the list, so that it runs while the fields' common start is being found.
    (job.isLarge() ? third : first).add(1, new MedialMesher().candidate(job));
    for (String map : structuredMaps(job)) {
      first.add(Candidate.ofMesher(map, "", job, settings));
    }
    if (job.isLarge()) {
      second.add(first.remove(FIRST.size() - 1));
      return List.of(first, second, third);
    }
    for (int[] pair :
        corners(job) > MOST_DEFORMED_CORNERS ? new int[0][] : DIRECTIONS_AND_KERNELS) {
      Settings chosen =
          settings
              .with("directions", String.valueOf(pair[0]))
              .with("kernel", String.valueOf(pair[1]));
      third.add(Candidate.ofMesher("polyquad", "N = " + pair[0] + ", k = " + pair[1], job, chosen));
    }
    return List.of(first, second, third);
  }

  /** The maps that suit one loop with this many corners. Each checks the shape again itself. */
  private static List<String> structuredMaps(Job job) {
    Domain domain = job.tracks().domain();
    if (domain.faces().size() > 1 || domain.faces().get(0).loops().size() > 1) {
      return List.of();
    }
    long corners = corners(job);
    return corners == 4
        ? List.of("coons", "bezier")
        : corners >= 3 && corners <= 6 ? List.of("gregory") : List.of();
  }

  private static long corners(Job job) {
    return IntStream.range(0, job.outline().points().size())
        .filter(job.outline()::isPinned)
        .count();
  }
}
