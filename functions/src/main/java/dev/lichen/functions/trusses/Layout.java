package dev.lichen.functions.trusses;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The nodes of a truss in pixels, within a rectangle whose upper left corner is the origin. */
record Layout(List<Spot> nodes, double width, double height) {
  private static final double LONGER_SIDE = 640;

  static Layout of(Truss truss) {
    List<Spot> seen = truss.nodes().stream().map(truss.view()::project).toList();
    DoubleSummaryStatistics x = seen.stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics y = seen.stream().mapToDouble(Spot::y).summaryStatistics();
    double width = x.getMax() - x.getMin();
    double height = y.getMax() - y.getMin();
    double scale = LONGER_SIDE / Math.max(width, height);
    return new Layout(
        seen.stream().map(spot -> spot.plus(-x.getMin(), -y.getMin()).times(scale)).toList(),
        scale * width,
        scale * height);
  }

  Spot node(int number) {
    return nodes.get(number - 1);
  }

  Spot centre() {
    return new Spot(width / 2, height / 2);
  }
}
