package dev.lichen.internal.analysis.results;

import com.google.common.collect.ImmutableList;
import dev.lichen.internal.core.text.Choices;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The rules of a CEC competition. */
public enum Competition {
  CEC2017(30, 51, List.of(10, 30, 50, 100)),
  CEC2022(12, 30, List.of(10, 20));

  /** A run whose error is this small has solved its function. */
  public static final double SOLVED = 1e-8;

  private static final int[] PERCENTAGES_2017 = {
    1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100
  };
  private static final int[] OPTIMA_2022 = {
    300, 400, 600, 800, 900, 1800, 2000, 2200, 2300, 2400, 2600, 2700
  };

  private final int lastFunction;
  private final int runs;
  private final ImmutableList<Integer> dimensions;

  Competition(int lastFunction, int runs, List<Integer> dimensions) {
    this.lastFunction = lastFunction;
    this.runs = runs;
    this.dimensions = ImmutableList.copyOf(dimensions);
  }

  public static Competition named(String suite) {
    return Arrays.stream(values())
        .filter(known -> known.toString().equalsIgnoreCase(suite))
        .findFirst()
        .orElseThrow(() -> Choices.unknown("suite", suite, List.of("cec2017", "cec2022")));
  }

  public int runs() {
    return runs;
  }

  public List<Integer> dimensions() {
    return dimensions;
  }

  public boolean hasFunction(int function) {
    return function >= 1 && function <= lastFunction;
  }

  public boolean scores(int function) {
    return hasFunction(function) && !(this == CEC2017 && function == 2);
  }

  /** The functions that are scored, in all dimensions. */
  public long problems() {
    return IntStream.rangeClosed(1, lastFunction).filter(this::scores).count() * dimensions.size();
  }

  /** A case's function, if it is one of this competition's as it was set. */
  public OptionalInt functionOf(Case problem) {
    return problem.numberIn(toString()).stream()
        .filter(
            function ->
                hasFunction(function)
                    && dimensions.contains(problem.dimension())
                    && problem.optimum().isPresent()
                    && !problem.maximized())
        .findFirst();
  }

  public double optimum(int function) {
    return this == CEC2017 ? 100 * function : OPTIMA_2022[function - 1];
  }

  /** As in a study, which does not know where the Levy function of 2017 has its optimum. */
  public Placement placement(int function) {
    return this == CEC2017 && function == 9 ? Placement.UNKNOWN : Placement.SHIFTED;
  }

  public long budget(int dimension) {
    return this == CEC2017 ? 10_000L * dimension : dimension == 10 ? 200_000 : 1_000_000;
  }

  /** The evaluations at which a file has the errors. */
  public long[] checkpoints(int dimension, long budget) {
    LongStream counts =
        this == CEC2017
            ? Arrays.stream(PERCENTAGES_2017).mapToLong(percent -> budget * percent / 100)
            : IntStream.rangeClosed(0, 15)
                .mapToLong(k -> (long) (budget * StrictMath.pow(dimension, k / 5.0 - 3) + 1e-6));
    return counts.map(count -> Math.max(1, count)).toArray();
  }

  /** Whether a file's last row has the evaluation at which each run was solved. */
  public boolean recordsTimes() {
    return this == CEC2022;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
