package dev.lichen.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RngTest {
  private static final int DRAWS = 200_000;
  private final Rng random = new Rng(1);

  @Test
  void integersAreUniform() {
    int[] counts = new int[7];
    IntStream.range(0, DRAWS).forEach(i -> counts[random.below(7)]++);
    assertThat(Arrays.stream(counts)).allMatch(count -> Math.abs(count - DRAWS / 7.0) < 700);
  }

  @Test
  void gaussiansAndCauchiesHaveTheirKnownMass() {
    assertThat(share(() -> Math.abs(random.gaussian()) < 1)).isCloseTo(0.6827, within(0.005));
    assertThat(share(() -> random.gaussian() > 1.96)).isCloseTo(0.025, within(0.002));
    assertThat(share(() -> random.cauchy() > 1)).isCloseTo(0.25, within(0.005));
  }

  @Test
  void everyEntryIsEquallyLikelyInASample() {
    assertThat(
            share(
                () -> {
                  int[] pool = {0, 1, 2, 3, 4};
                  random.sample(pool, 2);
                  return pool[0] == 0 || pool[1] == 0;
                }))
        .isCloseTo(0.4, within(0.005));
  }

  private static double share(BooleanSupplier event) {
    return IntStream.range(0, DRAWS).filter(i -> event.getAsBoolean()).count() / (double) DRAWS;
  }

  @Test
  void gaussiansInBulkAreThoseDrawnOneByOne() {
    Rng bulk = new Rng(5), single = new Rng(5);
    for (int count : new int[] {0, 1, 0, 1, 3, 30, 7, 2, 41, 4}) {
      double[] drawn = new double[count];
      bulk.gaussians(drawn);
      assertThat(drawn)
          .containsExactly(DoubleStream.generate(single::gaussian).limit(count).toArray());
      assertThat(bulk.uniform()).isEqualTo(single.uniform());
    }
  }
}
