package dev.lichen.internal.benchmarks;

import dev.lichen.math.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/** SOS on a shifted sphere in one class, with Lichen's generator and nothing else of it. */
final class BareSos {
  private static final int N = Workload.POPULATION;
  private static final double LIMIT = 100;

  private final Rng random;
  private final double[] shift;
  private final double[][] x;
  private final double[] value = new double[N];
  private final double[] leader;
  private final double[] first;
  private final double[] second;
  private final int[] order;
  private int best;

  BareSos(double[] shift, long seed) {
    this.random = new Rng(seed);
    this.shift = shift;
    this.x = new double[N][shift.length];
    this.leader = new double[shift.length];
    this.first = new double[shift.length];
    this.second = new double[shift.length];
    this.order = IntStream.range(0, shift.length).toArray();
  }

  double run(int evaluations) {
    for (int i = 0; i < N; i++) {
      Arrays.setAll(x[i], d -> random.uniform(-LIMIT, LIMIT));
      value[i] = Workload.sphere(x[i], shift);
      best = value[i] < value[best] ? i : best;
    }
    for (int turn = 0; turn < (evaluations - N) / 4; turn++) {
      System.arraycopy(x[best], 0, leader, 0, leader.length);
      mutualism(turn % N);
      commensalism(turn % N);
      parasitism(turn % N);
    }
    return value[best];
  }

  private void mutualism(int i) {
    int j = other(i);
    double[] xi = x[i], xj = x[j];
    double bf1 = 1 + random.below(2), bf2 = 1 + random.below(2);
    for (int d = 0; d < first.length; d++) {
      double mutual = (xi[d] + xj[d]) / 2;
      first[d] = clamp(xi[d] + random.uniform() * (leader[d] - bf1 * mutual));
      second[d] = clamp(xj[d] + random.uniform() * (leader[d] - bf2 * mutual));
    }
    challenge(i, first);
    challenge(j, second);
  }

  private void commensalism(int i) {
    double[] xi = x[i], xj = x[other(i)];
    for (int d = 0; d < first.length; d++) {
      first[d] = clamp(xi[d] + random.uniform(-1, 1) * (leader[d] - xj[d]));
    }
    challenge(i, first);
  }

  private void parasitism(int i) {
    System.arraycopy(x[i], 0, first, 0, first.length);
    int count = 1 + random.below(order.length);
    random.sample(order, count);
    for (int k = 0; k < count; k++) {
      first[order[k]] = random.uniform(-LIMIT, LIMIT);
    }
    challenge(other(i), first);
  }

  private void challenge(int k, double[] trial) {
    double tried = Workload.sphere(trial, shift);
    if (tried < value[k]) {
      System.arraycopy(trial, 0, x[k], 0, trial.length);
      value[k] = tried;
      best = tried < value[best] ? k : best;
    }
  }

  private int other(int i) {
    int drawn = random.below(N - 1);
    return drawn >= i ? drawn + 1 : drawn;
  }

  private static double clamp(double coordinate) {
    return coordinate < -LIMIT ? -LIMIT : coordinate > LIMIT ? LIMIT : coordinate;
  }
}
