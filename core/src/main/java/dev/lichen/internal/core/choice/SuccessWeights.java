package dev.lichen.internal.core.choice;

import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import java.util.Arrays;

/** Picks among several parts, more often those whose evaluations have lately paid. */
public final class SuccessWeights {
  public static final String MEMORY = "the uses of a part over which its success is averaged";
  public static final String EVEN =
      "the share of picks that are uniform, so that none is forgotten";

  private final Run run;
  private final double kept;
  private final Control even;
  private final double[] successes;
  private final double[] evaluations;
  private final double[] weights;

  public SuccessWeights(Run run, int parts, int memory, Control even) {
    this.run = run;
    this.kept = 1 - 1.0 / memory;
    this.even = even;
    this.successes = new double[parts];
    this.evaluations = new double[parts];
    this.weights = new double[parts];
    Arrays.fill(successes, 1);
    Arrays.fill(evaluations, 1);
  }

  public int pick(Member member) {
    if (run.random().chance(even.next(member))) {
      return run.random().below(weights.length);
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = successes[i] / evaluations[i];
    }
    return spin(weights, run.random());
  }

  /** Notes how many members a part has improved, and with how many evaluations. */
  public void credit(int part, long improved, long spent) {
    successes[part] = kept * successes[part] + (double) improved;
    evaluations[part] = kept * evaluations[part] + (double) Math.max(1, spent);
  }

  /** Draws an index in proportion to its weight; uniformly if all are 0. */
  public static int spin(double[] weights, Rng random) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    if (total == 0) {
      return random.below(weights.length);
    }
    double ball = random.uniform() * total;
    int index = 0;
    while (index < weights.length - 1 && ball >= weights[index]) {
      ball -= weights[index++];
    }
    return index;
  }
}
