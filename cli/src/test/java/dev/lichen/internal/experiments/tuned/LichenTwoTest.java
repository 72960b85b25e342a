package dev.lichen.internal.experiments.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.study.Study;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LichenTwoTest {
  private static final Recipe TWO = Lichen.recipe("lichen-2");

  @Test
  void staysTheSameWhenAPluginHasAnLsrtdeOfItsOwn() {
    Solver solver =
        Lichen.minimize(Problem.of(x -> Math.abs(x[0] - x[1]) + x[0] * x[0], Bounds.cube(2, -1, 3)))
            .evaluations(300);
    Solver withPlugin =
        solver.plugin(registry -> registry.recipe(Recipe.ofLoop("sos").named("lsrtde"), "", ""));
    assertThat(withPlugin.using(Lichen.recipe("lsrtde")).run().x())
        .containsExactly(solver.using(Recipe.ofLoop("sos")).run().x());
    assertThat(withPlugin.using(TWO).run().x()).containsExactly(solver.using(TWO).run().x());
  }

  @Test
  @Tag("full")
  void outranksItsRivalsOnASliceOfTheTestPlan() {
    Map<String, Double> ranks =
        Study.named("slice")
            .algorithms(
                TWO,
                Lichen.recipe("lshade"),
                Lichen.recipe("jso"),
                Lichen.recipe("lsrtde"),
                Lichen.recipe("cmaes"))
            .problems("bbob")
            .with("dimensions", 5)
            .with("instances", 11, 12, 13)
            .with("target-error", 1e-8)
            .with("runs", 1)
            .with("seed", 2)
            .run()
            .ranks();
    assertThat(Collections.min(ranks.entrySet(), Map.Entry.comparingByValue()).getKey())
        .isEqualTo("lichen-2");
  }
}
