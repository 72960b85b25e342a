package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.statistics.Summary;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** One number from each run; none if nothing was run. */
record Sample(double... values) {

  int runs() {
    return values.length;
  }

  int countAtMost(double limit) {
    return (int) Arrays.stream(values).filter(value -> value <= limit).count();
  }

  Summary summary() {
    return Summary.of(values);
  }

  double median() {
    return summary().median();
  }

  double mean() {
    return summary().mean();
  }

  /** A statistic for people to read. Where runs that missed a target make it infinite, says so. */
  String show(ToDoubleFunction<Sample> statistic) {
    if (runs() == 0) {
      return "-";
    }
    double value = statistic.applyAsDouble(this);
    int reached = countAtMost(Double.MAX_VALUE);
    if (Double.isFinite(value)) {
      return Rounded.of(value);
    }
    return reached == 0 ? "never" : "in " + reached + " of " + runs();
  }
}
