package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.output.Prose.onlyIf;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Cell;
import dev.lichen.internal.analysis.Convergence;
import dev.lichen.internal.analysis.Effect;
import dev.lichen.internal.analysis.Ranking;
import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Standing;
import dev.lichen.internal.analysis.TargetsReached;
import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.Usage;
import dev.lichen.internal.analysis.charts.Axis;
import dev.lichen.internal.analysis.charts.BoxPlot;
import dev.lichen.internal.analysis.charts.Drawing;
import dev.lichen.internal.analysis.charts.ForestPlot;
import dev.lichen.internal.analysis.charts.HeatMap;
import dev.lichen.internal.analysis.charts.LineChart;
import dev.lichen.internal.analysis.charts.LineChart.Curve;
import dev.lichen.internal.analysis.charts.LineChart.Point;
import dev.lichen.internal.analysis.charts.RankDiagram;
import dev.lichen.internal.analysis.charts.SeriesStyle;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.statistics.Estimate;
import dev.lichen.internal.analysis.statistics.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses what each figure shows. An algorithm has the same style in all of them. */
final class Figures {
  private static final int MOST_IN_A_PANEL = 8;

  private final Analysis analysis;
  private final Results results;
  private final Labels labels;
  private final List<Algorithm> drawn;

  Figures(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.results = analysis.results();
    this.labels = labels;
    this.drawn = analysis.leading(SeriesStyle.COUNT);
  }

  Figure effects(AblationFindings findings) {
    List<ForestPlot.Group> groups = new ArrayList<>();
    findings
        .byChange()
        .forEach(
            (name, all) -> groups.add(new ForestPlot.Group(name, Lists.transform(all, this::row))));
    return new Figure(
        "effects",
        "The effect of each change, with its corrected 95% interval. A mark is filled if the"
            + " interval excludes 0.5. Intervals reach further towards 0.5, to allow for contrary runs not yet seen.",
        ForestPlot.draw("The effect of each change", groups));
  }

  Figure ranks(Ranking ranking) {
    Set<String> names = drawn.stream().map(Algorithm::name).collect(Collectors.toSet());
    List<RankDiagram.Entry> entries =
        ranking.bestFirst().stream()
            .filter(names::contains)
            .map(name -> new RankDiagram.Entry(labels.algorithm(name), ranking.meanRank(name)))
            .toList();
    double critical = ranking.friedman().criticalDifference(Estimate.ALPHA);
    return new Figure(
        "critical-difference",
        "Mean ranks, the best on the left. A bar joins algorithms that Nemenyi's test does not tell apart."
            + onlyIf(
                drawn.size() < analysis.cells().algorithms().size(),
                " Only the reference and the best-ranked others are shown."),
        RankDiagram.draw("Mean ranks", entries, analysis.cells().algorithms().size(), critical));
  }

  /** The targets reached on those cases of a placement that all traced algorithms have. */
  Optional<Figure> targets(Placement placement) {
    List<Case> known =
        analysis.cells().cases(placement).stream().filter(c -> c.optimum().isPresent()).toList();
    List<Algorithm> traced =
        drawn.stream()
            .filter(a -> known.stream().anyMatch(c -> tracedCell(a, c).isPresent()))
            .toList();
    List<Case> cases =
        known.stream()
            .filter(c -> traced.stream().allMatch(a -> tracedCell(a, c).isPresent()))
            .toList();
    double[] targets = TargetsReached.targets(results.options().floor());
    if (traced.isEmpty() || cases.isEmpty() || targets.length == 0) {
      return Optional.empty();
    }
    List<Curve> curves = traced.stream().map(algorithm -> targetsCurve(algorithm, cases)).toList();
    double most = points(curves).mapToDouble(Point::x).max().orElseThrow();
    double highest = points(curves).mapToDouble(Point::y).max().orElseThrow();
    if (highest == 0) {
      return Optional.empty();
    }
    // From a little before the first curve has come a hundredth of the way.
    double least =
        points(curves)
                .filter(point -> point.y() >= highest / 100)
                .mapToDouble(Point::x)
                .min()
                .orElseThrow()
            / 2;
    double from = Math.max(Math.min(1, most), Math.min(least, most / 100));
    String title = "Targets reached on " + labels.problems(placement);
    List<Curve> shown = curves.stream().map(curve -> curve.from(from)).toList();
    return Optional.of(
        new Figure(
            "ecdf-" + labels.of(placement),
            "%s: the share of %s error targets from 100 to %s, over all runs on %s.%s"
                .formatted(
                    title,
                    targets.length,
                    Rounded.of(targets[targets.length - 1], 2),
                    Prose.count(cases.size(), "problem"),
                    historyNotes(drawn, cases)),
            LineChart.draw(
                title,
                shown,
                Axis.logarithmic("evaluations / dimension", from, most),
                Axis.linear("share of targets reached", 0, Math.min(1, 1.05 * highest)))));
  }

  Optional<Figure> convergence(String stem, Case problem) {
    List<Curve> curves = convergenceCurves(drawn, problem);
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    double[] heights =
        points(curves).flatMapToDouble(p -> DoubleStream.of(p.y(), p.low(), p.high())).toArray();
    double budget = points(curves).mapToDouble(Point::x).max().orElseThrow();
    String title = "Convergence on " + labels.inFull(problem);
    return Optional.of(
        new Figure(
            "convergence-" + stem,
            title
                + ": the median of the runs, in a band between the quartiles."
                + historyNotes(drawn, List.of(problem)),
            LineChart.draw(
                title,
                curves,
                Axis.linear("evaluations", 0, budget),
                axis("best ", problem, heights))));
  }

  /** Small convergence plots of the reference and the best-ranked others, with one legend. */
  Optional<Figure> grid(int number, List<Case> cases) {
    List<Algorithm> chosen = analysis.leading(MOST_IN_A_PANEL);
    Map<String, SeriesStyle> styles = new LinkedHashMap<>();
    List<Drawing> panels = new ArrayList<>();
    for (Case problem : cases) {
      List<Curve> curves = convergenceCurves(chosen, problem);
      curves.forEach(curve -> styles.put(curve.name(), curve.style()));
      points(curves)
          .mapToDouble(Point::x)
          .max()
          .ifPresent(
              budget ->
                  panels.add(
                      LineChart.panel(
                          labels.of(problem),
                          curves,
                          Axis.linear("evaluations", 0, budget),
                          axis("", problem, points(curves).mapToDouble(Point::y).toArray()))));
    }
    int columns = panels.size() > 9 ? 4 : 3;
    String caption =
        "Convergence of the median of the runs"
            + (chosen.size() < analysis.cells().algorithms().size()
                ? ", for the reference and the best-ranked others."
                : ".");
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                "grid-" + number,
                caption + historyNotes(chosen, cases),
                Drawing.grid(
                    caption,
                    List.of(
                        LineChart.legend(styles, 274.0 * columns),
                        Drawing.grid(caption, panels, columns)),
                    1)));
  }

  /** For a sweep over two keys, the mean ranks on each placement. */
  List<Figure> heatMaps() {
    Ablation sweep =
        results.ablation().filter(ablation -> ablation.sweptKeys().size() == 2).orElse(null);
    if (sweep == null) {
      return List.of();
    }
    Set<String> names =
        sweep.variants().stream().map(Ablation.Variant::algorithm).collect(Collectors.toSet());
    List<Algorithm> swept =
        results.algorithms().stream()
            .filter(
                a -> names.contains(a.name()) && analysis.cells().algorithms().contains(a.name()))
            .toList();
    HeatMap.Side across = side(sweep, 0, swept), down = side(sweep, 1, swept);
    List<Figure> maps = new ArrayList<>();
    for (Placement placement : analysis.cells().placements()) {
      Ranking ranking =
          Ranking.of(analysis.cells(), analysis.cells().cases(placement)).orElse(null);
      if (ranking != null) {
        Map<List<String>, Double> ranks = new HashMap<>();
        swept.forEach(
            a ->
                ranks.putIfAbsent(
                    List.of(setting(a, across.key()), setting(a, down.key())),
                    ranking.meanRank(a.name())));
        String title = "Mean rank on " + labels.problems(placement);
        maps.add(
            new Figure(
                "sweep-" + labels.of(placement),
                title + ", among all the study's algorithms. Lower and darker is better.",
                HeatMap.draw(
                    title, across, down, (x, y) -> ranks.getOrDefault(List.of(x, y), Double.NaN))));
      }
    }
    return maps;
  }

  private static HeatMap.Side side(Ablation sweep, int index, List<Algorithm> swept) {
    String key = sweep.sweptKeys().get(index);
    Comparator<String> byNumber =
        Comparator.comparing(Doubles::tryParse, Comparator.nullsLast(Double::compare));
    Stream<Algorithm> variants = swept.stream().filter(a -> !a.name().equals(sweep.from()));
    return new HeatMap.Side(
        key, variants.map(a -> setting(a, key)).distinct().sorted(byNumber).toList());
  }

  private static String setting(Algorithm algorithm, String key) {
    return algorithm.settings().getOrDefault(key, "");
  }

  Optional<Figure> boxes(String stem, Case problem) {
    List<Algorithm> shown =
        drawn.stream().filter(a -> analysis.cells().find(a.name(), problem).isPresent()).toList();
    Scale scale = Scale.of(problem, 0);
    // An axis that fitted raw values could magnify their last digit.
    List<List<Standing>> tied =
        Ties.across(
            shown.stream()
                .flatMap(a -> analysis.cells().find(a.name(), problem).stream())
                .map(cell -> standings(cell, scale))
                .toList());
    double sign = problem.maximized() && problem.optimum().isEmpty() ? -1 : 1;
    List<BoxPlot.Box> boxes =
        IntStream.range(0, shown.size())
            .mapToObj(i -> box(shown.get(i), tied.get(i), sign))
            .toList();
    double[] values = boxes.stream().flatMapToDouble(box -> Arrays.stream(box.values())).toArray();
    if (values.length == 0) {
      return Optional.empty();
    }
    String title = "Final results on " + labels.inFull(problem);
    return Optional.of(
        new Figure(
            "box-" + stem,
            title
                + ": median, quartiles and range"
                + onlyIf(
                    analysis.cells().on(problem).stream()
                        .anyMatch(cell -> !Methods.star(cell).isEmpty()),
                    " of the feasible runs that did not fail")
                + "."
                + onlyIf(
                    analysis.cells().isAnySummary(problem),
                    " A result that is a single number has no spread to show."),
            BoxPlot.draw(title, boxes, axis("final ", problem, values))));
  }

  /** What curves over time do with the runs that do not cover all of it. */
  private String historyNotes(List<Algorithm> algorithms, List<Case> cases) {
    Set<String> names = algorithms.stream().map(Algorithm::name).collect(Collectors.toSet());
    List<Cell> cells =
        analysis.cells().on(cases).stream()
            .filter(cell -> names.contains(cell.algorithm()))
            .toList();
    List<Cell> untraced = cells.stream().filter(cell -> !cell.isTraced()).toList();
    return onlyIf(
            Usage.of(cells).endedEarly() > 0,
            " A run that ended early keeps its last value, and a curve ends with its longest run.")
        + onlyIf(
            cells.stream()
                .anyMatch(
                    cell ->
                        cell.isTraced() && (cell.failedRuns() > 0 || cell.problem().constrained())),
            " A run counts as the worst if it failed, or while it has no feasible point.")
        + onlyIf(
            !untraced.isEmpty(),
            " There is no history of "
                + labels.algorithmsOf(untraced)
                + " on "
                + labels.problemsOf(untraced)
                + ".");
  }

  private ForestPlot.Row row(Effect effect) {
    int style =
        switch (effect.placement()) {
          case CENTRED -> 0;
          case SHIFTED -> 1;
          case UNKNOWN -> 2;
        };
    return new ForestPlot.Row(
        labels.of(effect.placement()),
        new SeriesStyle(style),
        effect.a12(),
        effect.low(),
        effect.high(),
        AblationFindings.verdict(effect),
        effect.estimate().isSignificant());
  }

  private Curve targetsCurve(Algorithm algorithm, List<Case> cases) {
    List<Cell> cells = cases.stream().flatMap(c -> tracedCell(algorithm, c).stream()).toList();
    TargetsReached reached = TargetsReached.of(results, algorithm, cells);
    return curve(
        algorithm,
        reached.effort().length,
        i -> new Point(reached.effort()[i], reached.shares()[i], Double.NaN, Double.NaN));
  }

  private List<Curve> convergenceCurves(List<Algorithm> algorithms, Case problem) {
    return algorithms.stream()
        .flatMap(a -> tracedCell(a, problem).map(cell -> convergenceCurve(a, cell)).stream())
        .toList();
  }

  private Curve convergenceCurve(Algorithm algorithm, Cell cell) {
    Convergence history = Convergence.of(results, algorithm, cell);
    return curve(
        algorithm,
        history.evaluations().length,
        i -> {
          Summary runs = history.quartiles().get(i);
          double evaluations = (double) history.evaluations()[i];
          return new Point(evaluations, runs.median(), runs.lowerQuartile(), runs.upperQuartile());
        });
  }

  private Curve curve(Algorithm algorithm, int points, IntFunction<Point> point) {
    return new Curve(
        labels.algorithm(algorithm.name()),
        style(algorithm),
        IntStream.range(0, points).mapToObj(point).toList());
  }

  private static List<Standing> standings(Cell cell, Scale scale) {
    return Arrays.stream(cell.feasibleValues())
        .filter(value -> !Double.isNaN(value))
        .mapToObj(value -> scale.standing(value, 0))
        .toList();
  }

  private BoxPlot.Box box(Algorithm algorithm, List<Standing> runs, double sign) {
    return new BoxPlot.Box(
        labels.algorithm(algorithm.name()),
        style(algorithm),
        runs.stream().mapToDouble(run -> sign * run.loss() + 0.0).toArray());
  }

  private Axis axis(String adjective, Case problem, double[] values) {
    return problem.optimum().isPresent()
        ? Axis.ofErrors(adjective + "error", values, results.options().floor())
        : Axis.fitting(
            adjective + (problem.maximized() ? "value (higher is better)" : "value"), values);
  }

  private Optional<Cell> tracedCell(Algorithm algorithm, Case problem) {
    return analysis.cells().find(algorithm.name(), problem).filter(Cell::isTraced);
  }

  private SeriesStyle style(Algorithm algorithm) {
    return new SeriesStyle(drawn.indexOf(algorithm));
  }

  private static Stream<Point> points(List<Curve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream());
  }
}
