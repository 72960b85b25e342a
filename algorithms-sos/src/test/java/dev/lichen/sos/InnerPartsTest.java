package dev.lichen.sos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import dev.lichen.Lichen;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import dev.lichen.slot.Move;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InnerPartsTest {
  /** The names of the parts below, as they take their turns. */
  private final List<String> turns = new ArrayList<>();

  record Log(List<String> names) {}

  @Part(name = "winner")
  record Winner(Log log) implements Move {
    @Override
    public void make(Turn turn) {
      log.names().add("winner");
      step(turn, -1);
    }
  }

  @Part(name = "loser")
  record Loser(Log log) implements Move {
    @Override
    public void make(Turn turn) {
      log.names().add("loser");
      step(turn, 1);
    }
  }

  @Part(name = "endless")
  record Endless(@Param("endless") Move inner) implements Move {
    @Override
    public void make(Turn turn) {
      inner.make(turn);
    }
  }

  private static void step(Turn turn, double by) {
    turn.trial()[0] = turn.self()[0] + by;
    turn.challengeSelf(turn.trial());
  }

  private static Recipe with(Recipe base, String settings) {
    Recipe recipe = base;
    for (String setting : Splitter.on(' ').split(settings)) {
      String[] pair = setting.split("=", 2);
      recipe = recipe.with(pair[0], pair[1]);
    }
    return recipe;
  }

  private Result solve(Recipe recipe) {
    return Lichen.minimize(Problem.of(x -> x[0], Bounds.cube(1, -1e9, 1e9)))
        .plugin(registry -> registry.parts(Winner.class, Loser.class, Endless.class))
        .bindings(binder -> binder.bind(Log.class).toInstance(new Log(turns)))
        .using(recipe)
        .evaluations(10_010)
        .run();
  }

  private void play(String settings) {
    solve(
        with(Lichen.recipe("sos"), "population=10 commensalism=none parasitism=none " + settings));
  }

  @ParameterizedTest
  @CsvSource({
    "'mutualism=choice mutualism.of=winner,loser mutualism.by=weights mutualism.weights=1,3', 0.25",
    // The loser keeps its half of the picks that are uniform.
    "'mutualism=choice mutualism.of=loser,winner mutualism.even=0.4 mutualism.memory=10', 0.8",
    "mutualism=or-else mutualism.first=winner mutualism.second=loser, 1",
    "mutualism=or-else mutualism.first=loser mutualism.second=winner, 0.5",
    "mutualism=sometimes mutualism.inner=winner mutualism.chance=0.25 parasitism=loser, 0.2",
    "mutualism=or-else mutualism.first=sometimes mutualism.first.inner=winner mutualism.first.chance=0.3 mutualism.second=loser, 0.3"
  })
  void aWrapperSharesTheTurnsAsItSays(String settings, double winners) {
    play(settings);
    assertThat(Collections.frequency(turns, "winner") / (double) turns.size())
        .isCloseTo(winners, within(0.015));
  }

  @Test
  void aChoiceByBudgetGivesEachPartItsStage() {
    play("mutualism=choice mutualism.of=winner,loser mutualism.by=budget");
    assertThat(turns.lastIndexOf("winner") + 1)
        .isEqualTo(turns.indexOf("loser"))
        .isEqualTo(5_005 - 10);
  }

  @Test
  void aWrapperHoldsThePartThatItReplaces() {
    Recipe base = Lichen.recipe("sps-sos").with("mutualism.m", 0.3);
    Catalogue catalogue = Catalogue.installed();
    assertThat(
            new Resolver(catalogue)
                .derive(
                    new Resolver(catalogue).resolve(base),
                    "wrapped",
                    Map.of("mutualism", "sometimes"),
                    Map.of())
                .settings())
        .containsEntry("mutualism.inner", "subpopulation")
        .containsEntry("mutualism.inner.m", "0.3");
  }

  @Test
  void aPartThatIsListedTwiceHasTwoSetsOfKeys() {
    Recipe recipe =
        with(
            Lichen.recipe("sos"),
            "mutualism=choice mutualism.of=classic,classic mutualism.of.classic.benefit=1 mutualism.of.classic_2.benefit=1.5");
    assertThat(new Resolver(Catalogue.installed()).resolve(recipe).settings())
        .containsEntry("mutualism.of.classic.benefit", "1")
        .containsEntry("mutualism.of.classic_2.benefit", "1.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mutualism=endless | at most 8 levels",
        "mutualism=choice mutualism.of=classic,clasic | Did you mean 'classic'",
        "mutualism=choice mutualism.of=classic mutualism.benefit=1 | Did you mean 'mutualism.of.classic.benefit'",
        "mutualism=choice mutualism.of=classic,none mutualism.by=weights mutualism.weights=1 | a weight for each of the 2 parts",
        "mutualism=sometimes mutualism.chance=2 | from 0 to 1, or a control",
        "mutualism=sometimes mutualism.chance.from=1 | Name a control or a part there first",
        "mutualism=sometimes mutualism.chance=linear mutualism.chance.to=2 | from 0 to 1",
        "mutualism=sometimes mutualism.chance=linear mutualism.chance.to=normal | takes no control: it is one end of a course",
        "partner=tournament partner.size=linear | takes no control: it is a whole number"
      })
  void aWrongTreeIsRefusedWithItsCause(String settings, String cause) {
    assertThatThrownBy(() -> play(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
