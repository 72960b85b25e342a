package dev.lichen.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.TypeLiteral;
import dev.lichen.Lichen;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Part;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** L-SRTDE's two populations, on f(x) = x with the members at 10, 20, 30 and 40. */
class NewestTest {
  private static final int DRAWS = 40_000;

  private Run run;
  private Replacements.Newest newest;
  private RecentTrials recent;
  private Archive archive;

  /** Hands the run to the test, and then spends the budget. */
  @Part(name = "scripted")
  record Scripted(Run run, Consumer<Run> script) implements Loop {
    @Override
    public void generation() {
      if (run.generation() == 1) {
        script.accept(run);
      }
      run.respawn(run.population().get(0));
    }
  }

  private void play(boolean ties, Runnable steps) {
    Problem problem = Problem.of(x -> x[0], Bounds.cube(1, 0, 100));
    for (int start : new int[] {30, 10, 40, 20}) {
      problem = problem.startingAt(start);
    }
    Consumer<Run> script =
        started -> {
          run = started;
          newest = new Replacements.Newest(run, ties);
          archive = new Archive(run.random());
          archive.limitTo(9);
          recent = newest.beginGeneration();
          steps.run();
        };
    Lichen.minimize(problem)
        .plugin(registry -> registry.parts(Scripted.class))
        .bindings(binder -> binder.bind(new TypeLiteral<Consumer<Run>>() {}).toInstance(script))
        .using(Recipe.ofLoop("scripted").with("population", 4))
        .evaluations(50)
        .run();
  }

  private void offer(double trial, double target) {
    Point drawn =
        Stream.generate(() -> recent.draw(0))
            .limit(DRAWS)
            .filter(point -> point.value() == target)
            .findFirst()
            .orElseThrow();
    newest.offer(run.population().get(0), drawn, new double[] {trial}, archive);
  }

  private Map<Double, Long> draws(double pressure) {
    return Stream.generate(() -> recent.draw(pressure).value())
        .limit(DRAWS)
        .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
  }

  private List<Double> members() {
    return IntStream.range(0, run.population().size())
        .mapToObj(i -> run.population().get(i).value())
        .sorted()
        .toList();
  }

  @Test
  void anAcceptedTrialAtOnceOverwritesTheOldestTargetEvenIfThatIsTheBest() {
    play(
        true,
        () -> {
          offer(35, 40);
          assertThat(draws(0)).containsOnlyKeys(35.0, 20.0, 30.0, 40.0);
          offer(25, 30);
          assertThat(draws(0)).containsOnlyKeys(35.0, 25.0, 30.0, 40.0);
          assertThat(List.of(archive.get(0)[0], archive.get(1)[0])).containsExactly(40.0, 30.0);
        });
  }

  @ParameterizedTest
  @CsvSource({"true, 21, false", "true, 20, true", "false, 20, false"})
  void aTrialIsJudgedAgainstItsTargetAndNotTheMember(boolean ties, double trial, boolean accepted) {
    play(
        ties,
        () -> {
          offer(trial, 20);
          assertThat(draws(0).containsKey(10.0)).isEqualTo(!accepted);
        });
  }

  @Test
  void atTheEndTheMembersAreTheBestOfThemselvesAndTheAcceptedTrials() {
    play(
        true,
        () -> {
          offer(35, 40);
          offer(5, 20);
          offer(15, 40);
          offer(50, 40);
          assertThat(members()).containsExactly(10.0, 20.0, 30.0, 40.0);
          newest.endGeneration();
          assertThat(members()).containsExactly(5.0, 10.0, 15.0, 20.0);
        });
  }

  @Test
  void aSmallerPopulationDropsTheWorstTargets() {
    play(
        true,
        () -> {
          offer(35, 40);
          newest.endGeneration();
          run.population().shrinkTo(2);
          newest.beginGeneration();
          assertThat(draws(0)).containsOnlyKeys(20.0, 30.0);
        });
  }

  @Test
  void theTargetsStartAgainOnlyWhenEveryMemberIsScattered() {
    play(
        true,
        () -> {
          run.respawn(run.population().get(1));
          newest.beginGeneration();
          assertThat(draws(0)).containsOnlyKeys(10.0, 20.0, 30.0, 40.0);
          IntStream.range(0, 4).forEach(i -> run.respawn(run.population().get(i)));
          newest.beginGeneration();
          assertThat(draws(0).keySet()).containsExactlyInAnyOrderElementsOf(members());
        });
  }

  /** A share's standard error is at most 0.0025. */
  @Test
  void rankRHasTheWeightExpOfMinusPressureROverN() {
    play(
        true,
        () -> {
          Map<Double, Long> counts = draws(3);
          double total = IntStream.range(0, 4).mapToDouble(r -> Math.exp(-3.0 * r / 4)).sum();
          for (int r = 0; r < 4; r++) {
            assertThat((double) counts.get(10.0 * (r + 1)) / DRAWS)
                .isCloseTo(Math.exp(-3.0 * r / 4) / total, within(0.01));
          }
        });
  }
}
