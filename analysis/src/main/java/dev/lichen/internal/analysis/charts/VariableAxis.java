package dev.lichen.internal.analysis.charts;

import com.google.common.base.Ascii;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.problem.Variable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis along one side of a search's box, whose ticks show the variable's own values. */
final class VariableAxis {
  private static final int MOST_TICKS = 6;
  private static final int LONGEST_LABEL = 9;

  private VariableAxis() {}

  static Axis of(Problem problem, int d) {
    Bounds box = problem.bounds();
    if (box.variables().isEmpty()) {
      return Axis.linear("x" + (d + 1), box.lower(d), box.upper(d));
    }
    Variable variable = box.variables().get(d);
    Axis even = Axis.linear(variable.name(), box.lower(d), box.upper(d));
    double stride = Math.ceil(box.width(d) / MOST_TICKS);
    if (variable.isDiscrete()) {
      return relabelled(
          even, problem, d, DoubleStream.iterate(0.5, at -> at < box.upper(d), at -> at + stride));
    }
    boolean isLinear = valueAt(problem, d, box.lower(d)).equals(box.lower(d));
    return isLinear
        ? even
        : relabelled(
            even,
            problem,
            d,
            box.width(d) < 2
                ? DoubleStream.of(box.lower(d), box.lower(d) + box.width(d) / 2, box.upper(d))
                : DoubleStream.iterate(
                    Math.ceil(box.lower(d)), at -> at <= box.upper(d), at -> at + stride));
  }

  private static Axis relabelled(Axis axis, Problem problem, int d, DoubleStream places) {
    return new Axis(
        axis.title(),
        false,
        axis.from(),
        axis.to(),
        places.mapToObj(at -> new Axis.Tick(at, text(valueAt(problem, d, at)), "")).toList());
  }

  private static String text(Object value) {
    return value instanceof Double number
        ? Rounded.of(number, 6)
        : Ascii.truncate(value.toString(), LONGEST_LABEL, "\u2026");
  }

  private static Object valueAt(Problem problem, int d, double coordinate) {
    double[] point =
        IntStream.range(0, problem.dimension()).mapToDouble(problem.bounds()::lower).toArray();
    point[d] = coordinate;
    problem.decode(point);
    return PointText.of(problem.bounds().named(point)).values().get(d);
  }
}
