package org.quadrille.quadmesh.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Parameter;
import org.quadrille.progress.Progress;

/**
 * Tries a bounded list of candidates on a coarse mesh, in parallel, and finishes the best. If all
 * fail it refines where they got stuck and tries again; after that comes the last resort.
 */
public final class AutoMesher implements Mesher {
  private static final Parameter BALANCE =
      new Parameter(
          "balance",
          "Balance",
          "From 0, for the fewest singular vertices, to 1, for the best cells.",
          Parameter.Kind.NUMBER,
          "0.5");
  private static final Parameter EFFORT =
      new Parameter(
          "effort",
          "Effort",
          "Quick takes the best of the first candidates; normal goes on while the mesh is poor; thorough tries them all.",
          Parameter.Kind.CHOICE,
          "normal",
          List.of("quick", "normal", "thorough"));

  /** With normal effort, the worst cell that ends the search after each round. */
  private static final double[] GOOD_ENOUGH = {0.72, 0.4, 0};

  private static final int ATTEMPTS = 4;
  private static final int REPAIRED = 2;

  @Override
  public List<Parameter> parameters() {
    return List.of(BALANCE, EFFORT);
  }

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    double balance = request.settings().number(BALANCE);
    if (balance < 0 || balance > 1) {
      throw BALANCE.refuse(request.settings().text(BALANCE), "from 0 to 1");
    }
    Job first = new Job(request);
    Job job = first;
    List<Trial> trials = new ArrayList<>();
    MeshResult found = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      trials.clear();
      MeshResult result = search(job, balance, attempt == ATTEMPTS - 1, trials, progress);
      List<Vec2> trouble =
          result == null
              ? trouble(trials)
              : found == null ? best(trials).looseSpots(job) : List.of();
      found = result == null ? found : job.annotate(result);
      if (trouble.isEmpty()) {
        break;
      }
      job = job.refinedAt(trouble);
    }
    if (found != null) {
      return found;
    }
    progress.report("splitting triangles", 0.9);
    return new MeshResult(LastResort.mesh(first, progress), "fallback")
        .asFallback()
        .withWarning(
            "no block layout gave a valid mesh, so it was made from triangles and has many singular vertices")
        .withFact("candidates", trials.stream().map(trial -> trial.entry(null)).toList());
  }

  private static @Nullable MeshResult search(
      Job job, double balance, boolean lastAttempt, List<Trial> trials, Progress progress) {
    String effort = job.request().settings().text(EFFORT);
    List<List<Trial>> rounds =
        Candidates.rounds(job, balance).stream()
            .map(round -> round.stream().map(Trial::new).toList())
            .toList();
    rounds.forEach(trials::addAll);
    for (int round = 0; round < rounds.size(); round++) {
      progress.report("trying block layouts", 0.1 + 0.2 * round);
      Workers.forEach(rounds.get(round), trial -> trial.run(job, balance, progress.silent()));
      List<Trial> leaders =
          trials.stream().sorted(Comparator.comparingDouble(Trial::cost)).limit(REPAIRED).toList();
      Workers.forEach(leaders, trial -> trial.repair(job, balance, progress.silent()));
      double usual = job.isLarge() ? GOOD_ENOUGH[round] / 3 : GOOD_ENOUGH[round];
      double enough =
          round == rounds.size() - 1 || effort.equals("quick")
              ? 0
              : effort.equals("thorough") ? 2 : usual;
      for (Trial best = best(trials);
          best.cost() < Double.POSITIVE_INFINITY && best.score().satisfies(enough);
          best = best(trials)) {
        progress.report("refining and smoothing", 0.7);
        MeshResult result = best.finish(job, progress);
        if (result != null) {
          Trial winner = best;
          return result.withFact(
              "candidates", trials.stream().map(trial -> trial.entry(winner)).toList());
        }
      }
      if (!lastAttempt
          && best(trials).cost() == Double.POSITIVE_INFINITY
          && !trouble(trials).isEmpty()) {
        // When a whole round is stuck, smaller cells help sooner than other layouts.
        return null;
      }
    }
    return null;
  }

  private static Trial best(List<Trial> trials) {
    return Collections.min(trials, Comparator.comparingDouble(Trial::cost));
  }

  /** Where the trials got stuck, leaving out those that failed all over. */
  private static List<Vec2> trouble(List<Trial> trials) {
    int fewest =
        trials.stream()
            .mapToInt(trial -> trial.trouble().size())
            .filter(count -> count > 0)
            .min()
            .orElse(0);
    return trials.stream()
        .map(Trial::trouble)
        .filter(places -> places.size() <= 3 * fewest)
        .flatMap(List::stream)
        .toList();
  }
}
