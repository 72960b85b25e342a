package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.Contrast.Pair;
import dev.lichen.internal.analysis.Contrast.Step;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Estimate;
import dev.lichen.internal.analysis.statistics.Jackknife;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Answers contrasts from the runs. Every case has the same weight. */
record Estimator(Cells cells) {
  private static final double A12_LIMIT = 0.5;

  /** A sum of comparisons, in A12 and in orders of magnitude. */
  record Measure(Jackknife a12, double gain) {
    static Measure mean(Collection<Measure> parts) {
      Jackknife a12 = new Jackknife();
      parts.forEach(part -> a12.add(part.a12, 1.0 / parts.size()));
      DoubleStream gains = parts.stream().mapToDouble(Measure::gain).filter(Double::isFinite);
      return new Measure(a12, gains.average().orElse(Double.NaN));
    }
  }

  /** Returns the effect, with the effect on each case judged in a family of its own size. */
  Effect effect(Contrast contrast, Placement placement, int family, int familyByCase) {
    Map<Case, Measure> measures = byCase(contrast, placement);
    Map<Case, Effect> byCase = new LinkedHashMap<>();
    measures.forEach(
        (problem, measure) ->
            byCase.put(problem, effect(contrast, placement, measure, familyByCase, Map.of())));
    return effect(contrast, placement, Measure.mean(measures.values()), family, byCase);
  }

  Measure overall(Contrast contrast, Placement placement) {
    return Measure.mean(byCase(contrast, placement).values());
  }

  /** Returns whether the runs show that the second algorithm of a pair is the better one. */
  boolean showsGain(Pair pair, Placement placement, int family) {
    Contrast contrast = Contrast.of(pair.with(), List.of(pair));
    Effect effect = effect(contrast, placement, overall(contrast, placement), family, Map.of());
    return effect.verdict() == Verdict.HELPS;
  }

  private static Effect effect(
      Contrast contrast,
      Placement placement,
      Measure measure,
      int family,
      Map<Case, Effect> parts) {
    Estimate estimate = measure.a12().estimate(family, A12_LIMIT);
    return new Effect(contrast.label(), placement, estimate, measure.gain(), parts);
  }

  private Map<Case, Measure> byCase(Contrast contrast, Placement placement) {
    Map<Case, Measure> measures = new LinkedHashMap<>();
    for (Case problem : cells.cases(placement)) {
      List<Measure> terms =
          contrast.terms().stream().flatMap(term -> measure(term, problem).stream()).toList();
      if (!terms.isEmpty()) {
        measures.put(problem, Measure.mean(terms));
      }
    }
    return measures;
  }

  private Optional<Measure> measure(List<Step> term, Case problem) {
    Jackknife a12 = new Jackknife();
    double gain = 0;
    for (Step step : term) {
      Optional<Cell> without = cells.find(step.pair().without(), problem);
      Optional<Cell> with = cells.find(step.pair().with(), problem);
      if (without.isEmpty() || with.isEmpty()) {
        return Optional.empty();
      }
      Scale scale = with.get().scale();
      Jackknife.Sample<Standing> before = without.get().sample();
      Jackknife.Sample<Standing> after = with.get().sample();
      a12.add(Jackknife.ofA12(after, before), step.weight());
      gain += step.weight() * (scale.magnitude(before.values()) - scale.magnitude(after.values()));
    }
    return Optional.of(new Measure(a12, gain));
  }
}
