package dev.lichen.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.run.Result;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solves the problems whose best values are known from the literature. */
@Tag("full")
class RealProblemsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cantilever-beam",
        "i-beam",
        "spring",
        "welded-beam",
        "pressure-vessel",
        "three-bar-truss"
      })
  void sosComesWithinATenthOfAPercentOfTheBestKnownDesignAndNeverBeatsIt(String name) {
    Problem problem = Lichen.problem(ProblemRequest.of(name));
    double known = problem.optimum().orElseThrow();
    Solver solver =
        Lichen.minimize(problem).using(Lichen.recipe("sos")).evaluations(100_000).seed(1);
    double best =
        IntStream.rangeClosed(1, 10)
            .mapToObj(solver::run)
            .filter(Result::isFeasible)
            .mapToDouble(Result::best)
            .min()
            .orElseThrow();
    assertThat(best).isBetween(known * (1 - 1e-12), known * 1.001);
  }

  @Test
  void drgsoFindsTheBestKnownClustersOfIris() {
    Problem iris = Lichen.problem(ProblemRequest.of("iris"));
    Result result =
        Lichen.minimize(iris).using(Lichen.recipe("drgso")).evaluations(120_000).seed(1).run();
    assertThat(result.best()).isCloseTo(96.655482, within(1e-4));
  }
}
