package dev.lichen.functions;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.Lichen;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import java.util.List;

/** Reaches problems as a user does: by name, through the installed plugins. */
public final class Fixtures {
  private Fixtures() {}

  /** Builds a problem; the options are keys and values in turn. */
  public static Problem problem(String name, Object... options) {
    ProblemRequest request = ProblemRequest.of(name);
    for (int i = 0; i < options.length; i += 2) {
      request = request.with((String) options[i], options[i + 1]);
    }
    return Lichen.problem(request);
  }

  public static double value(Problem problem, double... x) {
    try (Objective objective = problem.open(1)) {
      return objective.value(x);
    }
  }

  public static double violation(Problem problem, double... x) {
    try (Objective objective = problem.open(1)) {
      objective.value(x);
      return objective.violation(x);
    }
  }

  public static double[] numbers(String text) {
    return Numbers.reals("a number", text);
  }

  public static List<ProblemRequest> suite(String name) {
    return Catalogue.installed().suites().get(name).problems();
  }

  public static void assertRefused(Runnable action, String... messageParts) {
    assertThatThrownBy(action::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(messageParts);
  }
}
