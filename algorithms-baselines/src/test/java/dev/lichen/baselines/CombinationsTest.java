package dev.lichen.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.lichen.baselines.Combinations.Move;
import dev.lichen.math.Rng;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CombinationsTest {
  @Test
  void itFindsWhatTryingEveryCombinationFinds() {
    Rng random = new Rng(1);
    int found = 0;
    for (int trial = 0; trial < 50; trial++) {
      List<List<Move>> moves =
          IntStream.range(0, 5)
              .mapToObj(
                  d ->
                      IntStream.range(0, 3)
                          .mapToObj(
                              to ->
                                  new Move(
                                      d,
                                      to,
                                      DoubleStream.generate(
                                              () -> to == 0 ? 0 : random.uniform(-1, 1))
                                          .limit(4)
                                          .toArray()))
                          .toList())
              .toList();
      double[] centre = {10, 0.1, -0.2, 9};
      List<Double> expected =
          Lists.cartesianProduct(moves).stream()
              .filter(
                  all ->
                      IntStream.range(1, 4).allMatch(j -> centre[j] + sum(all, j) >= 0)
                          && sum(all, 0) < 0)
              .map(all -> sum(all, 0))
              .sorted()
              .limit(3)
              .toList();
      assertThat(Combinations.best(centre, moves, 10, 3).stream().map(all -> sum(all, 0)))
          .isEqualTo(expected);
      found += expected.size();
    }
    assertThat(found).isGreaterThan(100);
  }

  private static double sum(List<Move> moves, int function) {
    return moves.stream().mapToDouble(move -> move.effects()[function]).sorted().sum();
  }
}
