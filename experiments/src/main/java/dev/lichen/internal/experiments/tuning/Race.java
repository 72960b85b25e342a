package dev.lichen.internal.experiments.tuning;

import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.statistics.Estimate;
import dev.lichen.internal.analysis.statistics.Friedman;
import dev.lichen.internal.experiments.tuning.Contender.Heat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs contenders heat by heat, and drops those that Friedman's test shows to be behind the leader.
 */
record Race(Track track, int firstTest, Consumer<List<Contender>> afterHeat) {
  /**
   * Races until few enough are left, or the next heat would take the track past {@code limit}.
   *
   * @return those left, best first
   */
  List<Contender> run(List<Contender> starters, Iterator<Heat> heats, int enough, long limit) {
    List<Contender> alive = starters;
    List<Heat> seen = new ArrayList<>();
    while (alive.size() > 1
        && (alive.size() > enough
            || seen.size() < alive.stream().mapToInt(Contender::heatsRun).max().orElseThrow()
            || seen.isEmpty())) {
      List<Heat> next = Stream.generate(heats::next).limit(seen.isEmpty() ? firstTest : 1).toList();
      if (track.used() + Track.cost(alive, next) > limit) {
        break;
      }
      track.run(alive, next);
      seen.addAll(next);
      alive = survivors(alive, seen);
      afterHeat.accept(alive);
    }
    return alive;
  }

  private static List<Contender> survivors(List<Contender> alive, List<Heat> seen) {
    Friedman test =
        Friedman.of(
            seen.stream()
                .map(
                    heat ->
                        Ties.among(
                            alive.stream().map(contender -> contender.standing(heat)).toList()))
                .toList());
    double[] ranks = test.meanRanks();
    List<Integer> bestFirst =
        IntStream.range(0, alive.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> ranks[i]))
            .toList();
    Predicate<Integer> isBehind =
        i -> test.p() < Estimate.ALPHA && test.pBetween(bestFirst.get(0), i) < Estimate.ALPHA;
    // An elite stays until the others have run as many heats as it has.
    return bestFirst.stream()
        .filter(i -> !isBehind.test(i) || alive.get(i).heatsRun() > seen.size())
        .map(alive::get)
        .toList();
  }
}
