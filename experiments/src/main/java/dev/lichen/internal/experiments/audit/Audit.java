package dev.lichen.internal.experiments.audit;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.checks.RunCaveats;
import dev.lichen.internal.core.checks.TranslationCheck;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/**
 * The two tests for centre bias: how much worse results get when the optimum is shifted (after
 * Kudela 2022), and which parts propose points that do not move with the problem.
 */
public record Audit(List<Row> rows, List<TranslationCheck.Finding> parts) {
  public static final double FLOOR = 1e-8;
  public static final double FLAGGED_ABOVE = 10;
  public static final double SHIFT = 0.2;
  public static final int DIMENSION = 30;

  // The scalable, noiseless functions of Yao et al. 1999 that have their optimum at or near the
  // centre.
  private static final String SUITE = "drgso-paper";

  /** The mean errors on one function, each run's error floored. */
  public record Row(String problem, double centred, double shifted) {
    public double ratio() {
      return shifted / centred;
    }
  }

  public static Audit of(
      Catalogue catalogue,
      ResolvedRecipe recipe,
      long evaluations,
      int runs,
      long seed,
      Threads threads,
      Progress.Display display) {
    Assembly assembly = new Assembly(catalogue, recipe);
    List<ProblemRequest> functions = requireNonNull(catalogue.suites().get(SUITE)).problems();
    List<Problem> problems = new ArrayList<>();
    for (ProblemRequest function : functions) {
      ProblemRequest sized = function.with("dimension", DIMENSION);
      problems.add(Problems.build(catalogue, sized.with("shift", 0.0)));
      problems.add(Problems.build(catalogue, sized.with("shift", SHIFT)));
    }
    Budget budget = Budget.of(evaluations);
    problems.forEach(problem -> assembly.check(problem, budget));
    RunCaveats.ofBudget(assembly, problems.get(0), budget)
        .ifPresent(LoggerFactory.getLogger(Audit.class)::warn);

    double[][] errors = new double[problems.size()][runs];
    try (Progress progress = display.start("runs", (long) problems.size() * runs)) {
      threads.forEach(
          IntStream.range(0, problems.size() * runs).iterator(),
          task -> {
            Problem problem = problems.get(task / runs);
            double best = assembly.run(problem, budget, seed, task % runs + 1).best();
            errors[task / runs][task % runs] =
                Math.max(FLOOR, best - problem.optimum().orElseThrow());
            progress.step();
          });
    }
    List<Row> rows =
        IntStream.range(0, functions.size())
            .mapToObj(
                i -> new Row(functions.get(i).name(), mean(errors[2 * i]), mean(errors[2 * i + 1])))
            .toList();
    return new Audit(rows, TranslationCheck.of(assembly));
  }

  /** The geometric mean of the functions' ratios of shifted to centred error. */
  public double ratio() {
    return StrictMath.exp(
        mean(rows.stream().mapToDouble(row -> StrictMath.log(row.ratio())).toArray()));
  }

  public boolean isCentreBiased() {
    return ratio() > FLAGGED_ABOVE;
  }

  /** The slots, or for a loop its name, whose proposals depend on where the origin is. */
  public List<String> biasedSlots() {
    return parts.stream()
        .filter(TranslationCheck.Finding::isBiased)
        .map(finding -> finding.key().replaceFirst("\\..*", ""))
        .distinct()
        .toList();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
