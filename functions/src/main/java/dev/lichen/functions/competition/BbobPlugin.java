package dev.lichen.functions.competition;

import dev.lichen.error.InputException;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Offers the 24 noiseless BBOB functions, and the suite {@code bbob}. */
public final class BbobPlugin implements Plugin {
  private static final int DEFAULT_DIMENSION = 10;
  private static final Map<String, String> OPTIONS =
      Map.of("instance", "which shift, rotation and optimal value to use; 1 unless given");
  private static final List<String> TITLES =
      List.of(
          "sphere",
          "separable ellipsoid",
          "separable Rastrigin",
          "Bueche-Rastrigin",
          "linear slope",
          "attractive sector",
          "step ellipsoid",
          "Rosenbrock",
          "rotated Rosenbrock",
          "ellipsoid",
          "discus",
          "bent cigar",
          "sharp ridge",
          "different powers",
          "Rastrigin",
          "Weierstrass",
          "Schaffer F7",
          "ill-conditioned Schaffer F7",
          "Griewank-Rosenbrock",
          "Schwefel",
          "Gallagher's 101 peaks",
          "Gallagher's 21 peaks",
          "Katsuura",
          "Lunacek bi-Rastrigin");

  /** Called by {@link java.util.ServiceLoader}. */
  public BbobPlugin() {}

  @Override
  public void register(Registry registry) {
    List<ProblemDefinition> all =
        IntStream.rangeClosed(1, TITLES.size()).mapToObj(BbobPlugin::define).toList();
    all.forEach(registry::problem);
    registry.suite(
        "bbob",
        "the 24 noiseless functions of Hansen et al. 2009",
        all.stream().map(problem -> ProblemRequest.of(problem.name())).toList());
    NumberedGroups.offer(registry, "bbob", 1, 5, "separable functions");
    NumberedGroups.offer(registry, "bbob", 6, 9, "functions of low or moderate conditioning");
    NumberedGroups.offer(registry, "bbob", 10, 14, "unimodal functions of high conditioning");
    NumberedGroups.offer(registry, "bbob", 15, 19, "multimodal functions with global structure");
    NumberedGroups.offer(registry, "bbob", 20, 24, "multimodal functions with weak structure");
  }

  private static ProblemDefinition define(int function) {
    return new ProblemDefinition(
        "bbob-f" + function,
        "BBOB " + TITLES.get(function - 1),
        OPTIONS,
        request -> BbobFunction.problem(instance(function, request)));
  }

  private static BbobInstance instance(int function, ProblemRequest request) {
    int dimension = request.dimension().orElse(DEFAULT_DIMENSION);
    if (dimension < 2) {
      throw new InputException("the dimension of a BBOB function is at least 2, not " + dimension);
    }
    int instance = request.whole("instance", 1, BbobInstance.MAX_INSTANCE).orElse(1);
    return new BbobInstance(function, instance, dimension);
  }
}
