package dev.lichen.parts;

import dev.lichen.math.Rng;
import dev.lichen.run.Run;
import java.util.Arrays;

/** The values that gave better trials in one generation, and what each gained. */
final class Successes {
  static final String FIRST = "it is only where the learning starts";
  static final String RULE = "it is part of the rule by which the value is learnt";
  static final String DRAW =
      "how a value is drawn about the centre; a Cauchy one is drawn again until it is above min";
  static final String MEAN = "the kind of mean; Lehmer's leans to larger values";

  /** How a value is drawn about a centre. */
  enum Draw {
    NORMAL,
    CAUCHY;

    private static final int MOST_TRIES = 1000;

    double about(double centre, double spread, double min, double max, Rng random) {
      double value = centre + spread * (this == NORMAL ? random.gaussian() : random.cauchy());
      for (int tries = 1; this == CAUCHY && value <= min && tries < MOST_TRIES; tries++) {
        value = centre + spread * random.cauchy();
      }
      return Math.max(min, Math.min(max, value));
    }
  }

  /** How values are averaged. */
  enum Mean {
    LEHMER,
    ARITHMETIC
  }

  private final Run run;
  private double[] values;
  private double[] gains;
  private int count;
  private double largestGain;
  private long generation;

  Successes(Run run) {
    this.run = run;
    this.values = new double[run.population().size()];
    this.gains = new double[values.length];
  }

  void add(double value, double gain) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
      gains = Arrays.copyOf(gains, 2 * count);
    }
    values[count] = value;
    gains[count++] = gain;
    largestGain = Math.max(largestGain, gain);
  }

  /**
   * Whether there are some from a generation that has ended. The caller learns, and then clears.
   */
  boolean areComplete() {
    boolean ended = generation != run.generation();
    generation = run.generation();
    return ended && count > 0;
  }

  boolean gainedNothing() {
    return largestGain == 0;
  }

  void clear() {
    count = 0;
    largestGain = 0;
  }

  /** Returns their mean, weighted by gain. */
  double mean(Mean kind) {
    double above = 0;
    double below = 0;
    for (int i = 0; i < count; i++) {
      double weight = gains[i] / largestGain;
      above += kind == Mean.LEHMER ? weight * values[i] * values[i] : weight * values[i];
      below += kind == Mean.LEHMER ? weight * values[i] : weight;
    }
    return below == 0 || Double.isNaN(above / below) ? 0 : above / below;
  }
}
