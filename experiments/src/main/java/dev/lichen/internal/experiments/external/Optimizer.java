package dev.lichen.internal.experiments.external;

import dev.lichen.problem.Bounds;
import java.util.function.ToDoubleFunction;

/** An optimiser that has its own main loop. */
@FunctionalInterface
public interface Optimizer {
  /** Searches until it is done, or until {@code f} throws because the run is over. */
  void minimize(ToDoubleFunction<double[]> f, Bounds box, int seed);
}
