package dev.lichen.internal.experiments.plugins;

import com.google.common.collect.Lists;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * A problem that a program hands over. Its code and captured values cannot be read, so only a
 * version that the program states can tell that it is the same as before.
 */
public record GivenProblem(String name, Problem problem, Optional<String> version)
    implements Plugin {
  @Override
  public void register(Registry registry) {
    List<Object> known =
        Lists.newArrayList(
            version.orElse(""),
            problem.fingerprint(),
            problem.isMaximized(),
            problem.isConstrained(),
            problem.hasIntegers() ? integers() : false,
            Numbers.exact(problem.optimum().orElse(Double.NaN)),
            problem.startingPoints().stream().map(Numbers::exact).toList());
    if (problem.equalityTolerance() != Problem.USUAL_EQUALITY_TOLERANCE) {
      known.add(Numbers.exact(problem.equalityTolerance()));
    }
    Problem identified =
        problem.withFingerprint(
            version.isPresent()
                ? known.toString()
                : Identity.UNVERSIONED + " " + UUID.randomUUID());
    registry.problem(new ProblemDefinition(name, "given in Java", request -> identified));
  }

  /** The whole-number variables. Rounding brings only these back into the box. */
  private List<Integer> integers() {
    double[] outside = new double[problem.dimension()];
    Arrays.fill(outside, Double.POSITIVE_INFINITY);
    problem.round(outside);
    return IntStream.range(0, outside.length)
        .filter(d -> Double.isFinite(outside[d]))
        .boxed()
        .toList();
  }
}
