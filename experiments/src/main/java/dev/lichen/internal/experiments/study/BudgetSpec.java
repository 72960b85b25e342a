package dev.lichen.internal.experiments.study;

import com.google.common.base.Ascii;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a budget follows from a problem, and how many workers a run has. */
public record BudgetSpec(Node root) {
  public static final List<String> KEYS =
      List.of(
          "evaluations",
          "target",
          "target-error",
          "stall",
          "min-improvement",
          "time-limit",
          "on-failure",
          "cache",
          "workers");

  private static final Pattern PER_DIMENSION = Pattern.compile("(.*\\d) ?\\*? ?D");

  public Budget on(BuiltProblem built) {
    int dimension = built.problem().dimension();
    Budget budget =
        Budget.of(count("evaluations", dimension).orElse(Budget.usualEvaluations(dimension)))
            .withStall(count("stall", dimension).orElse(Budget.MAX_EVALUATIONS), minImprovement())
            .withCache(
                root.find("cache")
                    .map(node -> node.read(text -> Numbers.flag("cache", text)))
                    .orElse(false))
            .tolerating(isTolerant());
    Budget timed =
        root.find("time-limit")
            .map(node -> node.read(text -> budget.withSeconds(Numbers.real("time-limit", text))))
            .orElse(budget);
    Optional<Double> target = root.real("target");
    Optional<Double> error = root.real("target-error");
    if (error.isEmpty()) {
      return target.map(timed::withTarget).orElse(timed);
    }
    Node place = root.get("target-error");
    if (target.isPresent() || error.get() < 0) {
      throw place.complaint(
          target.isPresent()
              ? "give target or target-error, not both"
              : "target-error cannot be negative");
    }
    OptionalDouble known = built.problem().optimum();
    if (known.isEmpty()) {
      throw place.complaint("target-error needs a known optimum, and " + built + " has none");
    }
    double optimum = known.getAsDouble();
    return timed.withTarget(optimum + (built.problem().isMaximized() ? -error.get() : error.get()));
  }

  public int workers() {
    return root.whole("workers", 1, RunContext.MOST_WORKERS).orElse(1L).intValue();
  }

  private double minImprovement() {
    double least = root.real("min-improvement").orElse(0.0);
    if (least < 0 || (least > 0 && root.find("stall").isEmpty())) {
      throw root.get("min-improvement")
          .complaint(
              least < 0
                  ? "min-improvement cannot be negative"
                  : "min-improvement needs stall, which says how long to wait for it");
    }
    return least;
  }

  private boolean isTolerant() {
    return root.find("on-failure").map(node -> node.read(BudgetSpec::tolerates)).orElse(false);
  }

  private static boolean tolerates(String choice) {
    return switch (Ascii.toLowerCase(choice)) {
      case "stop" -> false;
      case "nan" -> true;
      default -> throw Choices.unknown("on-failure", choice, List.of("stop", "nan"));
    };
  }

  private Optional<Long> count(String key, int dimension) {
    return root.find(key).map(node -> node.read(text -> evaluations(key, text, dimension)));
  }

  private static long evaluations(String key, String text, int dimension) {
    Matcher scaled = PER_DIMENSION.matcher(text);
    int factor = scaled.matches() ? dimension : 1;
    return factor
        * Numbers.whole(
            key, scaled.matches() ? scaled.group(1) : text, 1, Budget.MAX_EVALUATIONS / factor);
  }
}
