package dev.lichen.internal.experiments.tuning;

import com.google.common.collect.Iterators;
import dev.lichen.internal.experiments.tuning.Contender.Heat;
import dev.lichen.math.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The endless supply of heats. The grounds take turns. Each gives every problem once in random
 * order, then again with the next run number.
 */
final class Heats {
  private final Rng random;
  private final List<int[]> orders;
  private final List<Heat> issued = new ArrayList<>();

  Heats(List<Ground> grounds, Rng random) {
    this.random = random;
    this.orders =
        grounds.stream()
            .map(ground -> IntStream.range(0, ground.problems().size()).toArray())
            .toList();
  }

  /**
   * The order for a race: one new heat, so that the elite's past luck does not decide, then the
   * earlier ones shuffled, then new ones.
   */
  Iterator<Heat> forNextRace() {
    int[] earlier = IntStream.range(0, issued.size()).toArray();
    random.sample(earlier, earlier.length);
    List<Heat> first =
        Stream.concat(Stream.of(fresh()), Arrays.stream(earlier).mapToObj(issued::get)).toList();
    return Iterators.concat(first.iterator(), Stream.generate(this::fresh).iterator());
  }

  private Heat fresh() {
    int ground = issued.size() % orders.size(), given = issued.size() / orders.size();
    int[] order = orders.get(ground);
    if (given % order.length == 0) {
      random.sample(order, order.length);
    }
    Heat heat = new Heat(ground, order[given % order.length], given / order.length + 1);
    issued.add(heat);
    return heat;
  }
}
