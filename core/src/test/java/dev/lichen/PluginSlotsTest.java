package dev.lichen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Run;
import dev.lichen.slot.BatchableRepair;
import dev.lichen.slot.BoundaryRepair;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Move;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Slot;
import dev.lichen.slot.Turn;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The general mechanisms take a plugin's slots and parts as they take Lichen's. */
class PluginSlotsTest {
  @Slot(name = "hop", standard = "fixed")
  interface Hop {
    void hop(Turn turn);
  }

  @Part(name = "fixed")
  record Fixed(@Param("1") double to) implements Hop {
    @Override
    public void hop(Turn turn) {
      turn.moveSelf(new double[] {to});
    }
  }

  @Part(name = "or-else")
  record OwnOrElse() implements Hop {
    @Override
    public void hop(Turn turn) {
      turn.moveSelf(new double[] {7});
    }
  }

  @Part(name = "and-zero")
  record AndZero(Move inner) implements Move {
    @Override
    public void make(Turn turn) {
      inner.make(turn);
      turn.moveSelf(new double[] {0});
    }
  }

  @Part(name = "hopping")
  record Hopping(Run run, Hop hop) implements Loop {
    @Override
    public void generation() {
      Turn turn = new Turn(run);
      turn.begin(run.population().get(0));
      hop.hop(turn);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hop=and-zero;hop.inner.to=2, 2 0 2 0",
    "hop=choice;hop.of=fixed and-zero;hop.by=weights;hop.weights=0 1, 1 0 1 0",
    "hop=sometimes;hop.chance=1;hop.inner.to=3, 3 3 3 3",
    "hop=or-else, 7 7 7 7"
  })
  void aWrapperFitsAPluginsSlotAndYieldsToItsOwnParts(String settings, String expected) {
    Recipe recipe = Recipe.ofLoop("hopping").with("population", 1);
    for (String setting : settings.split(";", -1)) {
      recipe = recipe.with(setting.split("=", -1)[0], setting.split("=", -1)[1]);
    }
    List<String> points = new ArrayList<>();
    Lichen.minimize(
            Problem.of(
                x -> points.add(Long.toString(Math.round(x[0]))) ? 0 : 1, Bounds.cube(1, 0, 9)))
        .plugin(
            registry -> registry.parts(Hopping.class, Fixed.class, OwnOrElse.class, AndZero.class))
        .using(recipe)
        .evaluations(5)
        .run();
    assertThat(String.join(" ", points.subList(1, 5))).isEqualTo(expected);
  }

  @Part(name = "silent")
  record Silent() implements BoundaryRepair {
    @Override
    public void repair(double[] trial, double[] parent) {}
  }

  @Part(name = "declared")
  record Declared() implements BatchableRepair {
    @Override
    public void repair(double[] trial, double[] parent) {}
  }

  @ParameterizedTest
  @CsvSource({"silent, 1", "declared, 6"})
  void aRepairThatDeclaresWhatItReadsIsBatched(String repair, int atOnce) {
    try (Search search =
        Toys.solver(Problem.of(Bounds.cube(1, 0, 1)))
            .plugin(registry -> registry.parts(Silent.class, Declared.class))
            .using(Toys.CLIMB.with("boundary", repair))
            .search()) {
      assertThat(search.askAll()).hasSize(atOnce);
    }
  }
}
