package dev.lichen.internal.core.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.math.Rng;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValueSortTest {
  private static final double[] VALUES = {
    Double.NaN,
    Double.NEGATIVE_INFINITY,
    -Double.MAX_VALUE,
    -1,
    -0.0,
    0.0,
    Double.MIN_VALUE,
    1,
    Math.nextUp(1.0),
    Double.POSITIVE_INFINITY
  };

  @Test
  void itAgreesWithTheJdksStableSort() {
    Rng random = new Rng(1);
    for (int size = 1; size < 70; size++) {
      double[] values =
          IntStream.range(0, size).mapToDouble(i -> VALUES[random.below(VALUES.length)]).toArray();
      ValueSort sort = new ValueSort(size);
      IntStream.range(0, size).forEach(i -> sort.set(i, values[i]));
      assertThat(sort.sort(size))
          .containsExactly(
              IntStream.range(0, size)
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> values[i] == 0 ? 0 : values[i]))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }
}
