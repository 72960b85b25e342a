package dev.lichen.internal.experiments.runner;

import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Standing;
import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.statistics.MannWhitney;
import dev.lichen.internal.experiments.ablation.Variants;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.store.Shard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Walks from one recipe to the other, taking at each step the change that does most good. */
record GreedyPath(Plan plan, StoreUpdater updater) {

  /** Stops early only if no single change is possible. */
  void walk(Variants ablation) {
    Set<Integer> made = Set.of();
    while (made.size() < ablation.changes().size()) {
      Set<Integer> before = made;
      List<Series> current = plan.variant(before);
      Map<Integer, List<Series>> steps = new TreeMap<>();
      for (int change : ablation.those(index -> !before.contains(index))) {
        steps.put(
            change,
            plan.variant(ablation.those(index -> index == change || before.contains(index))));
      }
      steps.values().removeIf(List::isEmpty);
      if (steps.isEmpty()) {
        return;
      }
      updater.fill(
          steps.values().stream().flatMap(List::stream).toList(), plan.study().runs(), Shard.WHOLE);
      Map<Integer, Double> gains = new TreeMap<>();
      steps.forEach((change, series) -> gains.put(change, meanA12(series, current)));
      int best = Collections.max(gains.entrySet(), Map.Entry.comparingByValue()).getKey();
      plan.stepAlongPath(best);
      made = ablation.those(index -> index == best || before.contains(index));
    }
  }

  private double meanA12(List<Series> next, List<Series> current) {
    return IntStream.range(0, next.size())
        .mapToDouble(
            i -> {
              Scale scale = Scale.of(next.get(i).problem().description(), plan.study().floor());
              List<List<Standing>> both =
                  Ties.across(
                      List.of(standings(next.get(i), scale), standings(current.get(i), scale)));
              List<Standing> after = both.get(0);
              List<Standing> before = both.get(1);
              return after.isEmpty() || before.isEmpty() ? 0 : MannWhitney.of(after, before).a12();
            })
        .average()
        .orElseThrow();
  }

  private List<Standing> standings(Series series, Scale scale) {
    List<Standing> standings = new ArrayList<>();
    updater
        .store()
        .forEachRun(
            series.key(),
            plan.study().runs(),
            run -> standings.add(scale.standing(run.result(), series.budget().target())));
    updater.store().failures(series.key()).stream()
        .filter(run -> run <= plan.study().runs())
        .forEach(run -> standings.add(Standing.FAILED));
    return standings;
  }
}
