package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.statistics.Estimate;
import java.util.ArrayList;
import java.util.List;

/**
 * What an ablation found. Each list is a family of its own for the correction.
 *
 * @param changes each change (on a path, each step) on each placement
 * @param totals all changes at once on each placement, if both ends were run
 * @param interactions of a factorial's pairs of changes
 * @param winners of a sweep
 * @param family the number of verdicts that those in {@code changes} are corrected for
 */
public record Effects(
    Ablation ablation,
    List<Effect> changes,
    List<Effect> totals,
    List<Interaction> interactions,
    List<SweepWinner> winners,
    int family) {

  /** Analyses the ablation of results that have one. */
  public static Effects of(Results results) {
    return of(results.ablation().orElseThrow(), Cells.of(results));
  }

  public static Effects of(Ablation ablation, Cells cells) {
    Contrasts contrasts = new Contrasts(ablation);
    int k = ablation.changes().size();
    // A greedy path takes the best of the remaining changes, so every candidate counts.
    int questions = ablation.design() == Ablation.Design.PATH ? k * (k + 1) / 2 : k;
    List<Contrast> changes = contrasts.changes();
    if (ablation.design() == Ablation.Design.DISSECTION) {
      // Many knock-outs cannot run, and which ones is known before any run.
      changes = changes.stream().filter(piece -> !piece.terms().isEmpty()).toList();
      questions = changes.size();
    }
    List<SweepWinner> winners =
        ablation.design() == Ablation.Design.SWEEP
            ? cells.placements().stream()
                .flatMap(placement -> SweepWinner.of(ablation, cells, placement).stream())
                .toList()
            : List.of();
    return new Effects(
        ablation,
        effects(changes, questions, cells),
        effects(contrasts.total().stream().toList(), 1, cells),
        ablation.design() == Ablation.Design.FACTORIAL ? interactions(ablation, cells) : List.of(),
        winners,
        questions * cells.placements().size());
  }

  /** Returns the effect of a change, by its label, on the cases of a placement. */
  public Effect effect(String change, Placement placement) {
    return changes.stream()
        .filter(effect -> effect.change().equals(change) && effect.placement() == placement)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("no " + placement + " effect of " + change));
  }

  private static List<Effect> effects(List<Contrast> contrasts, int questions, Cells cells) {
    Estimator estimator = new Estimator(cells);
    List<Placement> placements = cells.placements();
    int family = questions * placements.size();
    int familyByCase = questions * cells.cases().size();
    return contrasts.stream()
        .flatMap(c -> placements.stream().map(p -> estimator.effect(c, p, family, familyByCase)))
        .toList();
  }

  private static List<Interaction> interactions(Ablation ablation, Cells cells) {
    Contrasts contrasts = new Contrasts(ablation);
    Estimator estimator = new Estimator(cells);
    List<String> changes = ablation.changes();
    int family = changes.size() * (changes.size() - 1) / 2 * cells.placements().size();
    List<Interaction> found = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      for (int j = i + 1; j < changes.size(); j++) {
        Contrast contrast = contrasts.interaction(i, j);
        for (Placement placement : cells.placements()) {
          Estimator.Measure measure = estimator.overall(contrast, placement);
          Estimate estimate = measure.a12().estimate(family, 1);
          if (estimate.runs() > 0) {
            found.add(
                new Interaction(
                    changes.get(i), changes.get(j), placement, estimate, measure.gain()));
          }
        }
      }
    }
    return found;
  }
}
