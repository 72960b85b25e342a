package dev.lichen.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.Lichen;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.slot.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutationChoiceTest {
  private static final int EVALUATIONS = 20_000;

  private abstract static class Fixed implements Mutation {
    abstract double place();

    @Override
    public void mutate(Donors donors, double f, double[] mutant) {
      Arrays.fill(mutant, place());
    }

    @Override
    public int donors() {
      return 0;
    }
  }

  @Part(name = "winning")
  static final class Winning extends Fixed {
    @Override
    double place() {
      return 0;
    }
  }

  @Part(name = "losing")
  static final class Losing extends Fixed {
    @Override
    double place() {
      return 1;
    }
  }

  /**
   * Each trial at 0 is the best so far. So by success, the other keeps only half of the even 0.1.
   */
  @ParameterizedTest
  @CsvSource({
    "success, '', parent, 0.05",
    "success, '', newest, 0.05",
    "weights, 3 1, parent, 0.25",
    "budget, 2 3, parent, 0.6"
  })
  void eachMutationGetsItsShare(String by, String weights, String replacement, double losing) {
    List<Double> points = new ArrayList<>();
    Lichen.minimize(
            Problem.of(
                x -> points.add(x[0]) && x[0] == 0 ? -points.size() : 1 + x[0],
                Bounds.cube(1, 0, 1)))
        .plugin(registry -> registry.parts(Winning.class, Losing.class))
        .using(
            Lichen.recipe("de")
                .with("population", 10)
                .with("replacement", replacement)
                .with("mutation", "choice")
                .with("mutation.of", "winning losing")
                .with("mutation.by", by)
                .with("mutation.weights", weights))
        .evaluations(EVALUATIONS)
        .run();
    assertThat((double) points.stream().filter(x -> x == 1).count() / EVALUATIONS)
        .isCloseTo(losing, within(0.015));
  }
}
