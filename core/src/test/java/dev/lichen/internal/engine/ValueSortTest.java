package dev.lichen.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.math.Rng;
import java.util.Arrays;
import java.util.List;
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
  void itAgreesWithAStableSortByTheRunsOrder() {
    Rng random = new Rng(1);
    for (int size = 1; size < 70; size++) {
      Candidate[] members = new Candidate[size];
      Arrays.setAll(members, i -> new Candidate(new double[0], i));
      Arrays.stream(members)
          .forEach(member -> member.become(new double[0], VALUES[random.below(VALUES.length)], 0));
      List<Candidate> expected =
          Arrays.stream(members)
              .sorted((a, b) -> Order.feasibleFirst(a, b) ? -1 : Order.feasibleFirst(b, a) ? 1 : 0)
              .toList();
      assertThat(new ValueSort(size).sort(members, size)).isTrue();
      assertThat(members).containsExactlyElementsOf(expected);
    }
  }
}
