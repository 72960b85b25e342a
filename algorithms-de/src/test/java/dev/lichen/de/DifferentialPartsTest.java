package dev.lichen.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Provider;
import dev.lichen.Lichen;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DifferentialPartsTest {
  /** A run of a loop with its parts, which the test then drives itself. */
  private static Run run(int dimension) {
    AtomicReference<Provider<Run>> provider = new AtomicReference<>();
    AtomicReference<Run> run = new AtomicReference<>();
    Lichen.minimize(
            Problem.of(
                x -> {
                  run.set(provider.get().get());
                  return x[0];
                },
                Bounds.cube(dimension, 0, 1)))
        .using(Lichen.recipe("de").with("population", 6))
        .evaluations(7)
        .bindings(binder -> provider.set(binder.getProvider(Run.class)))
        .run();
    return run.get();
  }

  /** How often each set of three coordinates is the mutant's, by the set's bits. */
  private static double[] shares(Recombination crossover, double cr) {
    double[] shares = new double[8];
    for (int i = 0; i < 1_000_000; i++) {
      double[] trial = {1, 2, 4};
      int taken = crossover.cross(trial, new double[3], cr);
      int set = (int) (trial[0] + trial[1] + trial[2]);
      shares[taken == Integer.bitCount(set) ? set : 0] += 1e-6;
    }
    return shares;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.9, 1})
  void binomialCrossoverForcesOneCoordinateAndTossesACoinForEachOther(double cr) {
    double one = (1 - cr) * (1 - cr) / 3, two = 2 * cr * (1 - cr) / 3;
    for (Recombination crossover :
        List.of(new Recombinations.Binomial(run(3)), new Recombinations.BinomialCount(run(3)))) {
      assertThat(shares(crossover, cr))
          .containsExactly(new double[] {0, one, one, two, one, two, two, cr * cr}, within(0.002));
    }
  }

  @Test
  void exponentialCrossoverTakesARunThatGoesOnByChance() {
    double one = 0.4 / 3, two = 0.6 * 0.4 / 3;
    assertThat(shares(new Recombinations.Exponential(run(3)), 0.6))
        .containsExactly(new double[] {0, one, one, two, one, two, two, 0.36}, within(0.002));
  }

  @Test
  void countingKeepsTheRateInManyDimensions() {
    int n = 100_000;
    assertThat(new Recombinations.BinomialCount(run(n)).cross(new double[n], new double[n], 0.3))
        .isCloseTo(30_000, within(600));
  }

  @ParameterizedTest
  @CsvSource({"rand-1, 4, 1 0.25 -0.25", "rand-2, 6, 1 0.25 0.25 -0.25 -0.25"})
  void aRandomMutantIsBuiltFromDistinctOthers(String mutation, int members, String weights) {
    List<double[]> points = firstGeneration(mutation, members);
    for (int i = 0; i < members; i++) {
      double[] trial = points.get(members + i);
      assertThat(trial[i]).as("the target's own weight").isZero();
      assertThat(Arrays.stream(trial).filter(weight -> weight != 0).toArray())
          .containsExactlyInAnyOrder(Numbers.reals("weights", weights));
    }
  }

  @ParameterizedTest
  @CsvSource({"best-1, 1, 0, 2", "best-2, 1, 0, 4", "current-to-best-1, 0.25, 0.75, 2"})
  void aGreedyMutantAddsDifferencesToItsBase(
      String mutation, double ofBest, double ofTarget, int donors) {
    List<double[]> points = firstGeneration(mutation, 6);
    for (int i = 0; i < 6; i++) {
      double[] rest = points.get(6 + i);
      rest[0] -= ofBest;
      rest[i] -= ofTarget;
      assertThat(rest[i]).isZero();
      assertThat(Arrays.stream(rest).filter(weight -> weight != 0).map(Math::abs).toArray())
          .hasSize(donors)
          .containsOnly(0.25);
      assertThat(Arrays.stream(rest).sum()).isZero();
    }
  }

  /**
   * Member i stands at the i-th unit vector, so a mutant's coordinates are the members' weights.
   * The first is the best.
   */
  private static List<double[]> firstGeneration(String mutation, int members) {
    List<double[]> points = new ArrayList<>();
    Problem problem =
        Problem.of(x -> points.add(x.clone()) ? points.size() : 0, Bounds.cube(members, -9, 9));
    for (int i = 0; i < members; i++) {
      double[] unit = new double[members];
      unit[i] = 1;
      problem = problem.startingAt(unit);
    }
    Lichen.minimize(problem)
        .using(
            Lichen.recipe("de")
                .with("population", members)
                .with("de.mutation", mutation)
                .with("de.f", 0.25)
                .with("de.cr", 1))
        .evaluations(2L * members)
        .run();
    return points;
  }

  @Test
  void theArchiveKeepsCopiesUpToItsLimit() {
    Archive archive = new Archive(new Rng(1));
    archive.limitTo(3);
    double[] reused = new double[1];
    for (int i = 1; i <= 10; i++) {
      reused[0] = i;
      archive.add(reused);
    }
    assertThat(IntStream.range(0, archive.size()).mapToObj(i -> archive.get(i)[0]))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .contains(10.0);
    archive.limitTo(1);
    assertThat(archive.size()).isOne();
  }
}
