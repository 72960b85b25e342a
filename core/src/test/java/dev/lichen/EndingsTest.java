package dev.lichen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Preconditions;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import dev.lichen.run.Unfinished;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class EndingsTest {
  /** The value falls by 1 with each of the first 10 evaluations, and then stays. */
  private static Solver falling(IntConsumer onEvaluation) {
    AtomicInteger count = new AtomicInteger();
    return Toys.solver(
            Problem.of(
                x -> {
                  onEvaluation.accept(count.incrementAndGet());
                  return -Math.min(10, count.get());
                },
                Bounds.cube(1, 0, 1)))
        .evaluations(100);
  }

  private static void assertEnds(Result result, Ending ending, long evaluations) {
    assertThat(result)
        .extracting(Result::ending, Result::evaluations, Result::best)
        .containsExactly(ending, evaluations, (double) -Math.min(10, evaluations));
  }

  @Test
  void eachLimitSaysThatItEndedTheRun() {
    assertEnds(falling(n -> {}).run(), Ending.BUDGET, 100);
    assertEnds(falling(n -> {}).target(-4).stall(1).run(), Ending.TARGET, 4);
    assertEnds(falling(n -> {}).stall(25).run(), Ending.STALL, 35);
    assertEnds(falling(n -> {}).stall(90).run(), Ending.BUDGET, 100);
    assertEnds(falling(n -> {}).timeLimit(Duration.ofNanos(1)).run(), Ending.TIME, 1);
    assertEnds(falling(n -> {}).timeLimit(Duration.ofDays(1)).run(), Ending.BUDGET, 100);
  }

  @Test
  void aListenerSeesEachGenerationAndCanStop() {
    List<String> seen = new ArrayList<>();
    Result result =
        falling(n -> {})
            .listener(
                run -> {
                  seen.add(
                      run.generation()
                          + " "
                          + run.evaluations()
                          + " "
                          + run.best().value()
                          + " "
                          + run.population().size());
                  return run.generation() < 2;
                })
            .run();
    assertThat(seen).containsExactly("0 6 -6.0 6", "1 12 -10.0 6", "2 18 -10.0 6");
    assertEnds(result, Ending.STOPPED, 18);
  }

  @Test
  void aFailureOrAnInterruptCarriesTheBestSoFar() {
    Throwable failure = catchThrowable(falling(n -> Preconditions.checkState(n < 8))::run);
    assertEnds(Unfinished.resultOf(failure).orElseThrow(), Ending.FAILED, 7);
    Throwable stop =
        catchThrowable(
            falling(
                    n -> {
                      if (n == 3) {
                        Thread.currentThread().interrupt();
                      }
                    })
                ::run);
    assertThat(Thread.interrupted()).isTrue();
    assertEnds(Unfinished.resultOf(stop).orElseThrow(), Ending.STOPPED, 3);
  }

  @Test
  void soDoesAListenerThatThrowsOnItsLastCall() {
    Throwable failure =
        catchThrowable(falling(n -> {}).listener(run -> 1 / (100 - run.evaluations()) >= 0)::run);
    assertThat(failure).hasMessageStartingWith("the listener failed");
    assertEnds(Unfinished.resultOf(failure).orElseThrow(), Ending.FAILED, 100);
  }

  @Test
  void thePopulationIsAsTheObjectiveSawIt() {
    Result result =
        Toys.solver(Problem.of(x -> x[0], Bounds.cube(1, 0, 9)).withIntegers(0).maximized())
            .evaluations(4)
            .run();
    assertThat(result.population())
        .hasSize(4)
        .allSatisfy(member -> assertThat(member.x()).containsExactly(Math.rint(member.value())));
  }
}
