package dev.lichen.internal.experiments.tuning;

import com.google.common.collect.Iterators;
import dev.lichen.internal.experiments.tuning.Configuration.Instance;
import dev.lichen.math.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The endless supply of instances. The training sets take turns. Each gives every problem once in
 * random order, then again with the next run number.
 */
final class InstanceSequence {
  private final Rng random;
  private final List<int[]> orders;
  private final List<Instance> issued = new ArrayList<>();

  InstanceSequence(List<TrainingSet> trainingSets, Rng random) {
    this.random = random;
    this.orders =
        trainingSets.stream()
            .map(trainingSet -> IntStream.range(0, trainingSet.problems().size()).toArray())
            .toList();
  }

  /**
   * The order for a race: one new instance, so that the elite's past luck does not decide, then the
   * earlier ones shuffled, then new ones.
   */
  Iterator<Instance> forNextRace() {
    int[] earlier = IntStream.range(0, issued.size()).toArray();
    random.sample(earlier, earlier.length);
    List<Instance> first =
        Stream.concat(Stream.of(fresh()), Arrays.stream(earlier).mapToObj(issued::get)).toList();
    return Iterators.concat(first.iterator(), Stream.generate(this::fresh).iterator());
  }

  private Instance fresh() {
    int trainingSet = issued.size() % orders.size(), given = issued.size() / orders.size();
    int[] order = orders.get(trainingSet);
    if (given % order.length == 0) {
      random.sample(order, order.length);
    }
    Instance instance =
        new Instance(trainingSet, order[given % order.length], given / order.length + 1);
    issued.add(instance);
    return instance;
  }
}
