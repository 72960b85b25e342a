package dev.lichen.internal.analysis.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  void neitherACurveNorItsBandCrossesAGap() {
    double[] heights = {1, 2, Double.NaN, 3, 4, Double.POSITIVE_INFINITY, 5};
    List<LineChart.Point> points =
        IntStream.range(0, heights.length)
            .mapToObj(x -> new LineChart.Point(x, heights[x], heights[x] - 1, heights[x] + 1))
            .toList();
    Drawing chart =
        LineChart.draw(
            "t",
            List.of(new LineChart.Curve("c", new SeriesStyle(0), points)),
            Axis.linear("x", 0, 6),
            Axis.linear("y", 0, 6));
    List<Mark.Shape> shapes = shapesOfSeries(chart.marks, false).toList();

    assertThat(shapes)
        .filteredOn(shape -> shape.path().matches("M[\\d. ]+"))
        .extracting(shape -> shape.path().split(" ", -1).length / 2)
        .containsExactly(2, 2);
    assertThat(shapes).filteredOn(shape -> shape.path().matches("M[\\d. ]+z")).hasSize(3);
    assertThat(shapes).filteredOn(Mark.Shape::isDots).hasSize(1);
  }

  private static Stream<Mark.Shape> shapesOfSeries(List<Mark> marks, boolean inSeries) {
    return marks.stream()
        .flatMap(
            mark ->
                mark instanceof Mark.Group group
                    ? shapesOfSeries(group.marks(), inSeries || group.series())
                    : inSeries && mark instanceof Mark.Shape shape
                        ? Stream.of(shape)
                        : Stream.empty());
  }

  @Test
  void barsJoinTheLongestGroupsWithinTheCriticalDifference() {
    assertThat(RankDiagram.bars(new double[] {1, 1.5, 1.9, 2.6, 5}, 1))
        .containsExactly(new RankDiagram.Bar(1, 1.9), new RankDiagram.Bar(1.9, 2.6));
  }
}
