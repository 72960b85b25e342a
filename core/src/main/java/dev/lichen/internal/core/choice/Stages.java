package dev.lichen.internal.core.choice;

import dev.lichen.error.InputException;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Divides the budget into stages, by weights. */
public final class Stages {
  private final double[] ends;

  public Stages(double[] weights) {
    ends = weights.clone();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
  }

  /** Returns a weight for each of some things: those given or, if none is, equal ones. */
  public static double[] weights(double[] given, int count, String name, String things) {
    if (given.length > 0 && (given.length != count || Arrays.stream(given).sum() == 0)) {
      throw new InputException(
          name + " needs a weight for each of the " + count + " " + things + ", not all 0");
    }
    return given.length > 0 ? given : DoubleStream.generate(() -> 1).limit(count).toArray();
  }

  public int at(double progress) {
    int last = ends.length - 1;
    int stage = 0;
    while (stage < last && progress * ends[last] >= ends[stage]) {
      stage++;
    }
    return stage;
  }
}
