package dev.lichen.functions.competition;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The random parameters of one BBOB problem. */
record BbobInstance(int function, int instance, int dimension) {
  /** Keeps every seed below the generator's modulus. */
  static final int MAX_INSTANCE = 200_000;

  /** A rotation takes D^2 numbers, and D^3 steps to build. */
  static final int MAX_ROTATED_DIMENSION = 1000;

  /** Where Schwefel's function is least, in hundreds. */
  static final double SCHWEFEL_BEST = 4.2096874637;

  private static final long SECOND_SEED = 1_000_000;

  long seed() {
    int owner = function == 4 || function == 18 ? function - 1 : function;
    return owner + 10_000L * instance;
  }

  double optimum() {
    double ratio =
        10_000 * BbobRandom.gaussian(1, seed())[0] / BbobRandom.gaussian(1, seed() + 1)[0];
    return Math.max(-1000, Math.min(1000, Math.floor(ratio + 0.5) / 100));
  }

  double[] optimalPoint() {
    DoubleStream point =
        switch (function) {
          case 4 -> {
            double[] x = shift(seed()).toArray();
            yield IntStream.range(0, dimension)
                .mapToDouble(i -> i % 2 == 0 ? Math.abs(x[i]) : x[i]);
          }
          case 5 -> shift(seed()).map(v -> Math.copySign(5, v));
          case 8 -> shift(seed()).map(v -> 0.75 * v);
          case 9, 19 ->
              Arrays.stream(q().columns())
                  .mapToDouble(
                      column -> Arrays.stream(column).reduce(0, Double::sum) / (2 * valleyScale()));
          case 12 -> shift(seed() + SECOND_SEED);
          case 20 -> uniform(seed()).map(u -> Math.copySign(SCHWEFEL_BEST / 2, u - 0.5));
          case 21, 22 -> Arrays.stream(Gallagher.centres(this)[0]);
          case 24 ->
              Arrays.stream(BbobRandom.gaussian(dimension, seed()))
                  .map(g -> Math.copySign(Shapes.LUNACEK_CENTRE / 2, g));
          default -> shift(seed());
        };
    return point.toArray();
  }

  double valleyScale() {
    return Math.max(1, Math.sqrt(dimension) / 8);
  }

  Matrix r() {
    return rotation(seed() + SECOND_SEED);
  }

  Matrix q() {
    return rotation(seed());
  }

  /** Rotations are refused, before any work, where they would take too long. */
  private Matrix rotation(long seed) {
    if (dimension > MAX_ROTATED_DIMENSION) {
      throw new InputException(
          "the dimension of a rotated BBOB function is at most %s, not %s"
              .formatted(Numbers.grouped(MAX_ROTATED_DIMENSION), Numbers.grouped(dimension)));
    }
    return BbobRandom.rotation(dimension, seed);
  }

  private DoubleStream uniform(long seed) {
    return Arrays.stream(BbobRandom.uniform(dimension, seed));
  }

  private DoubleStream shift(long seed) {
    return uniform(seed).map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4).map(v -> v == 0 ? -1e-5 : v);
  }
}
