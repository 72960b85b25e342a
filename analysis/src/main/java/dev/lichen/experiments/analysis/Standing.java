package dev.lichen.experiments.analysis;

import dev.lichen.experiments.statistics.Summary;
import java.util.List;

/**
 * How good a run is, for every comparison: by violation, then by loss, with NaN worst.
 *
 * @param loss the floored error or, if the optimum is unknown, the value to be minimised
 */
public record Standing(double violation, double loss) implements Comparable<Standing> {
  public Standing {
    loss += 0.0; // -0.0 ties with 0.0
    violation += 0.0;
  }

  /** Returns the median of one or more standings. */
  public static Standing median(List<Standing> standings) {
    List<Standing> sorted = standings.stream().sorted().toList();
    Standing below = sorted.get((sorted.size() - 1) / 2);
    Standing above = sorted.get(sorted.size() / 2);
    return new Standing(
        Summary.between(below.violation, above.violation, 0.5),
        Summary.between(below.loss, above.loss, 0.5));
  }

  @Override
  public int compareTo(Standing other) {
    int byViolation = Double.compare(violation, other.violation);
    return byViolation != 0 ? byViolation : Double.compare(loss, other.loss);
  }
}
