package dev.lichen.experiments.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ChartsTest {
  @Test
  void errorsAtOrBelowTheFloorShareTheFirstTick() {
    Axis axis = Axis.ofErrors("error", new double[] {0, 1e-300, 100}, 1e-8);
    assertThat(axis.ticks().get(0).text() + axis.ticks().get(0).exponent())
        .isEqualTo("\u226410\u22128");
    assertThat(axis.share(0)).isEqualTo(axis.share(1e-8));
    assertThat(axis.share(1e-3)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void ticksOfANarrowRangeKeepTheirDigits() {
    assertThat(Axis.fitting("value", new double[] {96.65541, 96.65549}).ticks())
        .extracting(Axis.Tick::text)
        .containsExactly("96.65542", "96.65544", "96.65546", "96.65548");
  }

  @Test
  void barsJoinTheLongestGroupsWithinTheCriticalDifference() {
    assertThat(RankDiagram.bars(new double[] {1, 1.5, 1.9, 2.6, 5}, 1))
        .containsExactly(new RankDiagram.Bar(1, 1.9), new RankDiagram.Bar(1.9, 2.6));
  }
}
