package dev.lichen.internal.experiments.tuning;

import com.google.common.collect.Lists;
import dev.lichen.internal.analysis.Standing;
import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.statistics.Estimate;
import dev.lichen.internal.analysis.statistics.Friedman;
import dev.lichen.internal.experiments.tuning.Configuration.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs configurations instance by instance, and drops those that Friedman's test shows to be behind
 * the leader.
 */
record Race(TuningRuns tuningRuns, int firstTest, Consumer<List<Configuration>> afterHeat) {
  /**
   * Races until few enough are left, or the next instance would take the track past {@code limit}.
   *
   * @return those left, best first
   */
  List<Configuration> run(
      List<Configuration> starters, Iterator<Instance> instances, int enough, long limit) {
    List<Configuration> alive = starters;
    List<Instance> seen = new ArrayList<>();
    while (alive.size() > 1
        && (alive.size() > enough
            || seen.size() < alive.stream().mapToInt(Configuration::heatsRun).max().orElseThrow()
            || seen.isEmpty())) {
      List<Instance> next =
          Stream.generate(instances::next).limit(seen.isEmpty() ? firstTest : 1).toList();
      if (tuningRuns.used() + TuningRuns.cost(alive, next) > limit) {
        break;
      }
      tuningRuns.run(alive, next);
      seen.addAll(next);
      alive = survivors(alive, seen);
      afterHeat.accept(alive);
    }
    return alive;
  }

  private static List<Configuration> survivors(List<Configuration> alive, List<Instance> seen) {
    Stream<List<Standing>> heats =
        seen.stream().map(instance -> Lists.transform(alive, one -> one.standing(instance)));
    Friedman test = Friedman.of(heats.map(Ties::among).toList());
    double[] ranks = test.meanRanks();
    List<Integer> bestFirst =
        IntStream.range(0, alive.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> ranks[i]))
            .toList();
    Predicate<Integer> isBehind =
        i -> test.p() < Estimate.ALPHA && test.pBetween(bestFirst.get(0), i) < Estimate.ALPHA;
    // An elite stays until the others have run as many instances as it has.
    return bestFirst.stream()
        .filter(i -> !isBehind.test(i) || alive.get(i).heatsRun() > seen.size())
        .map(alive::get)
        .toList();
  }
}
