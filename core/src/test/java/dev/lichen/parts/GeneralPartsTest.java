package dev.lichen.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Provider;
import dev.lichen.Toys;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Opposition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneralPartsTest {
  private static final Recipe FIXED = Toys.CLIMB.with("nudge", "fixed");

  @ParameterizedTest
  @CsvSource({
    "clamp, 4, 10",
    "clamp, -9, 0",
    "revert, 4, 8",
    "reflect, 4, 8",
    "reflect, -11, 3",
    "reflect, 15, 3",
    "midpoint, 4, 9",
    "midpoint, -9, 4",
    "wrap, 4, 2",
    "wrap, -11, 7",
    "wrap, 25, 3"
  })
  void repairsAStepFromEightInZeroToTen(String repair, double step, double expected) {
    assertThat(Toys.visits(FIXED.with("boundary", repair).with("nudge.size", step), 3, 8, 5).get(2))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"bounce, 5, 7, 10", "bounce, -10, 0, 2", "redraw, 5, 0, 10"})
  void randomRepairsCoverTheirRange(String repair, double step, double from, double to) {
    List<Double> visits =
        Toys.visits(FIXED.with("boundary", repair).with("nudge.size", step), 2_000, 8, 8);
    DoubleSummaryStatistics seen = visits.stream().skip(2).mapToDouble(x -> x).summaryStatistics();
    assertThat(seen.getMin()).isBetween(from, from + 0.05);
    assertThat(seen.getMax()).isBetween(to - 0.05, to);
    assertThat(seen.getAverage()).isCloseTo((from + to) / 2, within(0.03 * (to - from)));
  }

  @Test
  void aNaNCoordinateBecomesTheLowerBound() {
    Toys.inside(
        Problem.of(x -> x[0], Bounds.cube(1, 3, 4)),
        2,
        run -> {
          run.move(run.population().get(0), new double[] {Double.NaN});
          assertThat(run.population().get(0).position()).containsExactly(3);
        });
  }

  @Test
  void oppositionMirrorsInTheBoxOrTheExtent() {
    Recipe always = FIXED.with("opposition.probability", 1);
    assertThat(Toys.visits(always.with("opposition", "box"), 7, 1, 2, 6))
        .endsWith(9.0, 8.0, 4.0, 9.0);
    assertThat(
            Toys.visits(
                always.with("opposition", "extent").with("opposition.instead", false), 7, 1, 2, 6))
        .endsWith(6.0, 5.0, 1.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "0.05, 0.95"})
  void crossoverLearnsHowManyCoordinatesShouldMove(double learning, double expectedShare) {
    // Only a trial that moves more coordinates than the one before it succeeds, or one that moves
    // all.
    List<Long> moved = new ArrayList<>(List.of(0L));
    Problem problem =
        Problem.of(
            x -> {
              long count = Arrays.stream(x).filter(v -> v > 0.5).count();
              boolean success = count > moved.get(moved.size() - 1) || count == x.length;
              moved.add(count);
              return success ? -moved.size() : 1;
            },
            Bounds.cube(100, 0, 1));
    Toys.solver(problem)
        .using(Toys.CLIMB.with("crossover", "adaptive").with("crossover.learning", learning))
        .evaluations(4_000)
        .bindings(
            binder -> {
              Provider<Run> run = binder.getProvider(Run.class);
              binder
                  .bind(Opposition.class)
                  .toInstance(
                      () -> {
                        Member member = run.get().population().get(0);
                        Arrays.fill(member.position(), 0);
                        run.get()
                            .challenge(member, DoubleStream.generate(() -> 1).limit(100).toArray());
                        return true;
                      });
            })
        .run();
    assertThat(moved.stream().skip(3_000).mapToLong(count -> count).average().orElseThrow() / 100)
        .isCloseTo(expectedShare, within(0.04));
  }

  @Test
  void aLatinHypercubeFillsEverySlice() {
    List<Double> first =
        Toys.visits(FIXED.with("initialisation", "latin-hypercube").with("population", 10), 10);
    assertThat(first.stream().map(Double::intValue))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void linearResizingFollowsTheBudget() {
    // Sizes round(4 - 2 used / 16) after 8, 11 and 14 evaluations: 3, 3, 2.
    Recipe shrinking =
        FIXED.with("resizing", "linear").with("resizing.last", 2).with("nudge.size", 0);
    assertThat(Toys.visits(shrinking, 16, 1, 2, 3, 4).stream().map(Double::intValue))
        .containsExactly(1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 1, 2, 3, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({"0, 1 5 1 1 2 6 2 6 1 1 1 1", "0.5, 1 5 1 1 1 1 2 6 2 6 1 1"})
  void aRelayHandsOverAfterItsPatienceButNotWithinTheFirstPhasesShare(double share, String visits) {
    Recipe relay =
        FIXED
            .with("loop", "stay+climb")
            .with("schedule", "relay")
            .with("schedule.patience", 4)
            .with("schedule.share", share);
    assertThat(Toys.visits(relay, 12, 1, 5).stream().map(x -> String.valueOf(x.intValue())))
        .containsExactly(visits.split(" ", -1));
  }

  @Test
  void aRelaysFirstPhaseKeepsTheRunWhileItPaysButOnlyForItsOvertime() {
    Recipe relay =
        FIXED
            .with("loop", "climb+stay")
            .with("nudge.size", -1)
            .with("schedule", "relay")
            .with("schedule.patience", 2)
            .with("schedule.share", 0.25)
            .with("schedule.overtime", 3);
    List<Double> visits = new ArrayList<>();
    Problem slope =
        Problem.of(x -> visits.add(x[0]) ? x[0] : 0, Bounds.cube(1, 0, 10))
            .startingAt(8)
            .startingAt(9);
    Toys.solver(slope).using(relay.with("population", 2)).evaluations(12).run();
    assertThat(visits).containsExactly(8.0, 9.0, 7.0, 8.0, 6.0, 7.0, 6.0, 6.0, 5.0, 6.0, 4.0, 5.0);
  }

  @Test
  void aStalledPopulationIsScattered() {
    Recipe restarting =
        FIXED.with("restart", "stalled").with("restart.patience", 100).with("nudge.size", 0);
    List<Double> visits = Toys.visits(restarting, 106, 1, 2);
    assertThat(visits.subList(0, 104)).containsOnly(1.0, 2.0);
    assertThat(visits.subList(104, 106)).doesNotContain(1.0, 2.0);
  }

  @Test
  void phasesRunInTurnOrByShare() {
    Recipe hybrid = FIXED.with("loop", "stay+climb");
    assertThat(Toys.visits(hybrid, 8, 1, 5)).endsWith(1.0, 2.0, 6.0, 1.0, 2.0, 6.0);
    Recipe staged = hybrid.with("schedule", "staged");
    assertThat(Toys.visits(staged.with("schedule.shares", "3 1"), 8, 1, 5))
        .endsWith(1.0, 1.0, 1.0, 1.0, 2.0, 6.0);
    assertThatThrownBy(() -> Toys.visits(staged.with("schedule.shares", "1"), 8))
        .hasMessageContaining("each of the 2 phases");
  }

  @ParameterizedTest
  @CsvSource({"feasibility, 1e6, 2", "penalty, 1e6, 2", "penalty, 0.5, 1", "epsilon, 0, 1"})
  void aSlightlyInfeasibleGainIsTakenOnlyWhenTolerated(
      String handling, double weight, double nextTrial) {
    // Minimise x with x >= 3. From 3 the step to 2 gains 1 and violates by 1. Epsilon starts near
    // 1.5.
    List<Double> visits = new ArrayList<>();
    Problem problem =
        Problem.of(x -> visits.add(x[0]) ? x[0] : 0, Bounds.cube(1, 0, 10))
            .subjectTo(x -> 3 - x[0])
            .startingAt(3);
    for (int i = 0; i < 4; i++) {
      problem = problem.startingAt(1.5);
    }
    Recipe recipe =
        FIXED.with("nudge.size", -1).with("population", 5).with("constraints", handling);
    Toys.solver(problem)
        .using(handling.equals("penalty") ? recipe.with("constraints.weight", weight) : recipe)
        .run();
    assertThat(visits.get(10)).isEqualTo(nextTrial);
  }
}
