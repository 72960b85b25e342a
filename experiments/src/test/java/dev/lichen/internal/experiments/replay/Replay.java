package dev.lichen.internal.experiments.replay;

import com.google.common.base.Splitter;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.internal.experiments.RecipeFiles;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A small run. It uses only the public API, so that it can be compiled against any release.
 *
 * @param algorithm such as {@code sos | boundary=wrap}
 * @param task such as {@code sphere | dimension=5}
 */
record Replay(String algorithm, String task, long evaluations) {
  private static final long SEED = 2026;
  private static final int RUN = 3;
  private static final int SAMPLED_POINTS = 40;

  Recipe recipe() {
    return parse(
        algorithm,
        name -> name.endsWith(".yaml") ? RecipeFiles.read(name) : Lichen.recipe(name),
        (recipe, pair) -> recipe.with(pair[0], pair[1]));
  }

  ProblemRequest request() {
    return parse(
        task.replace("$ROOT", System.getProperty("lichen.root"))
            .replace("$DATA", sharedData().toString()),
        ProblemRequest::of,
        (request, pair) -> request.with(pair[0], pair[1]));
  }

  boolean needsSharedData() {
    return task.contains("$DATA");
  }

  static Path sharedData() {
    return Path.of(System.getProperty("lichen.shared"), "data");
  }

  /** Digests the result and, since a trace holds few values, the problem all over its box. */
  String bits() {
    Problem problem = Lichen.problem(request());
    Solver solver = problem.isMaximized() ? Lichen.maximize(problem) : Lichen.minimize(problem);
    Result result = solver.using(recipe()).evaluations(evaluations).seed(SEED).run(RUN);
    Hasher bits = Hashing.sha256().newHasher();
    bits.putDouble(result.violation()).putLong(result.evaluations());
    bits.putLong(result.nanEvaluations()).putBoolean(result.usedKnownOptimum());
    Arrays.stream(result.x()).forEach(bits::putDouble);
    for (int i = 0; i < result.trace().size(); i++) {
      bits.putLong(result.trace().evaluation(i)).putDouble(result.trace().value(i));
    }
    sample(problem, bits);
    return bits.hash().toString().substring(0, 16);
  }

  private static void sample(Problem problem, Hasher bits) {
    Bounds box = problem.bounds();
    Rng random = new Rng(SEED);
    double[] x = new double[box.dimension()];
    bits.putDouble(problem.optimum().orElse(Double.MAX_VALUE));
    try (Objective objective = problem.open(SEED)) {
      for (int i = 0; i < SAMPLED_POINTS; i++) {
        // Every second point is ever nearer the optimum, where a search spends its time.
        double[] centre = problem.optimalPoint().orElse(x);
        double share = i % 2 == 0 ? 1 : Math.scalb(1.0, -i);
        Arrays.setAll(
            x, d -> centre[d] + share * (random.uniform(box.lower(d), box.upper(d)) - centre[d]));
        // This form makes all NaNs alike, whose raw bits differ between processors.
        bits.putLong(Double.doubleToLongBits(objective.value(x.clone())));
        bits.putDouble(problem.isConstrained() ? objective.violation(x.clone()) : 0);
      }
    }
  }

  private static <T> T parse(
      String text, Function<String, T> start, BiFunction<T, String[], T> setting) {
    List<String> words = Splitter.on(" | ").splitToList(text);
    T parsed = start.apply(words.get(0));
    for (String word : words.subList(1, words.size())) {
      parsed = setting.apply(parsed, word.split("=", 2));
    }
    return parsed;
  }
}
