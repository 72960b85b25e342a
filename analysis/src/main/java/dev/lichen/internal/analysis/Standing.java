package dev.lichen.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How good a run is, for every comparison. The order is by failure, violation, loss and
 * evaluations, with NaN worst. Pass standings through {@link Ties} before comparing them.
 *
 * @param failure 1 for a run that failed, and otherwise 0
 * @param loss the floored error or, if the optimum is unknown, the value to be minimised
 * @param evaluations those that it took to reach a target; infinite if it reached none
 * @param rounding the largest difference in loss that may be only rounding
 */
public record Standing(
    double failure, double violation, double loss, double evaluations, double rounding)
    implements Comparable<Standing> {
  public static final Standing FAILED =
      new Standing(
          1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

  private static final Comparator<Standing> ORDER =
      Comparator.comparingDouble(Standing::failure)
          .thenComparingDouble(Standing::violation)
          .thenComparingDouble(Standing::loss)
          .thenComparingDouble(Standing::evaluations);

  public Standing {
    loss += 0.0; // -0.0 ties with 0.0
    violation += 0.0;
  }

  /** Returns the median of one or more standings. */
  public static Standing median(List<Standing> standings) {
    List<Standing> sorted = standings.stream().sorted().toList();
    return mean(sorted.subList((sorted.size() - 1) / 2, sorted.size() / 2 + 1));
  }

  /** Returns the mean of one or more standings, in each respect. */
  public static Standing mean(List<Standing> standings) {
    // Sorted, so that the order of the runs cannot change the last digit.
    return of(
        field ->
            standings.stream().mapToDouble(field).sorted().map(x -> x / standings.size()).sum());
  }

  /** Returns how far apart two standings are. Distances are ordered as standings are. */
  public Standing distanceTo(Standing other) {
    Standing gap =
        of(
            field -> {
              double own = field.applyAsDouble(this);
              double others = field.applyAsDouble(other);
              return Double.compare(own, others) == 0 ? 0 : Math.abs(own - others);
            });
    return new Standing(
        gap.failure, gap.violation, gap.loss, gap.evaluations, Math.max(rounding, other.rounding));
  }

  public boolean isFeasible() {
    return violation == 0;
  }

  @Override
  public int compareTo(Standing other) {
    return ORDER.compare(this, other);
  }

  private static Standing of(ToDoubleFunction<ToDoubleFunction<Standing>> combiner) {
    return new Standing(
        combiner.applyAsDouble(Standing::failure),
        combiner.applyAsDouble(Standing::violation),
        combiner.applyAsDouble(Standing::loss),
        combiner.applyAsDouble(Standing::evaluations),
        combiner.applyAsDouble(Standing::rounding));
  }
}
