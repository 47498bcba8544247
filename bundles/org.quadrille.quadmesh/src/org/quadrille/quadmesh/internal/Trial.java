package org.quadrille.quadmesh.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.progress.Progress;

/** A candidate's run: its product and score, or why it has none. */
final class Trial {
  /** How the report marks a candidate that crashed. */
  static final String DEFECT = "internal error: ";

  private final Candidate candidate;
  private Candidate.@Nullable Product product;
  private @Nullable Score score;
  private boolean repaired;
  private String failure = "";
  private List<Vec2> trouble = List.of();

  Trial(Candidate candidate) {
    this.candidate = candidate;
  }

  void run(Job job, double balance, Progress progress) {
    attempt(
        () -> {
          Candidate.Product made = candidate.maker().apply(progress);
          product = made;
          score = Score.of(job, made.draft(), balance);
          return made;
        });
  }

  /** Repairs the product, unless that was done before. */
  void repair(Job job, double balance, Progress progress) {
    Candidate.Product made = product;
    if (made == null || repaired) {
      return;
    }
    repaired = true;
    Draft draft = Stages.repair(job, made.draft().copy(), progress);
    Score after = Score.of(job, draft, balance);
    if (after.cost() < cost()) {
      product = new Candidate.Product(draft, made.describe());
      score = after;
    }
  }

  /** The finished, verified mesh, or null if that fails, in which case the trial has failed. */
  @Nullable
  MeshResult finish(Job job, Progress progress) {
    Candidate.Product made = Objects.requireNonNull(product);
    return attempt(() -> made.describe().apply(Stages.finish(job, made.draft(), progress)));
  }

  private <T> @Nullable T attempt(Supplier<T> work) {
    try {
      return work.get();
    } catch (Stuck stuck) {
      trouble = stuck.places();
      failure = String.valueOf(stuck.getMessage());
    } catch (MeshingException | InputException | ArithmeticException e) {
      failure = String.valueOf(e.getMessage());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // A defect in one candidate must not cost the user the others' meshes.
      failure = DEFECT + e;
    }
    score = null;
    product = null;
    return null;
  }

  /** The cost of the score, or infinity if the trial failed or has not run. */
  double cost() {
    Score known = score;
    return known == null ? Double.POSITIVE_INFINITY : known.cost();
  }

  Score score() {
    return Objects.requireNonNull(score);
  }

  /** Where the product's boundary edges cut off too much of the outline. */
  List<Vec2> looseSpots(Job job) {
    return Score.looseSpots(job, Objects.requireNonNull(product).draft());
  }

  /** Where the trial got stuck. */
  List<Vec2> trouble() {
    return trouble;
  }

  /** This trial's entry in the report. */
  Map<String, Object> entry(@Nullable Trial winner) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("method", candidate.method());
    entry.put("variant", candidate.variant());
    Score known = score;
    if (known == null || winner == null) {
      entry.put("outcome", failure.isEmpty() ? "skipped" : "failed");
      entry.put(
          "reason",
          failure.isEmpty() ? "an earlier candidate was good enough for this effort" : failure);
      return entry;
    }
    entry.put("outcome", winner == this ? "won" : "lost");
    entry.put("reason", winner == this ? "the best score" : known.weakness(winner.score()));
    entry.put("score", rounded(known.cost()));
    entry.put("cells", known.cells());
    entry.put("singular", known.singular());
    entry.put("minScaledJacobian", rounded(known.worst()));
    entry.put("meanScaledJacobian", rounded(known.mean()));
    return entry;
  }

  private static double rounded(double value) {
    return Math.rint(1e4 * value) / 1e4;
  }
}
