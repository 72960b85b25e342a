package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.charts.Axis;
import dev.lichen.internal.analysis.charts.ContourMap;
import dev.lichen.internal.analysis.charts.Drawing;
import dev.lichen.internal.analysis.charts.LineChart;
import dev.lichen.internal.analysis.charts.LineChart.Curve;
import dev.lichen.internal.analysis.charts.LineChart.Point;
import dev.lichen.internal.analysis.charts.SeriesStyle;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.RunRecorder;
import dev.lichen.internal.analysis.results.RunRecorder.Moment;
import dev.lichen.internal.core.engine.SourceLine;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.run.Snapshot.Tally;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What inspect.html and parts.csv say of one run. */
public final class Inspection {
  /** The name of the page in the folder. */
  public static final String PAGE = "inspect.html";

  private static final int WINDOWS = 40;
  private static final int MOST_SCENES = 6;

  private static final List<Column<Map.Entry<String, Tally>>> COLUMNS =
      List.of(
          Column.<Map.Entry<String, Tally>>field("slot", Map.Entry::getKey)
              .shown("part", row -> Entry.words(row.getKey())),
          count("evaluations", Tally::evaluations),
          count("successes", Tally::successes),
          new Column<>(
              "rate",
              row ->
                  Entry.number(
                      100.0 * row.getValue().successes() / row.getValue().evaluations(),
                      rate -> Rounded.of(rate, 3) + "%")),
          Column.<Map.Entry<String, Tally>>field("gain", row -> row.getValue().gain())
              .shown("gain", row -> Entry.number(Rounded.of(row.getValue().gain()))));

  private record LineTally(String part, SourceLine line, Tally tally) {}

  private final String title;
  private final Case problem;
  private final RunRecorder recorder;
  private final List<Moment> moments;
  private final Moment last;
  private final List<String> parts;
  private final List<Moment> edges;
  private final Axis across;

  public Inspection(String title, Case problem, RunRecorder recorder) {
    this.title = title;
    this.problem = problem;
    this.recorder = recorder;
    moments = recorder.moments();
    last = moments.get(moments.size() - 1);
    parts =
        last.parts().keySet().stream()
            .filter(key -> !key.equals("initialisation"))
            .limit(SeriesStyle.COUNT)
            .toList();
    edges = edges();
    across = Axis.linear("evaluations", 0, (double) last.evaluations());
  }

  /** Opens a folder, once it is sure that the files would replace nobody else's. */
  public static OutputFolder folder(Path folder) {
    return new OutputFolder(folder, ".inspect-files")
        .requireRoomFor(
            Pattern.compile("inspect\\.html|(parts|lines)\\.csv|(figures|tables)/inspect-.*"), 2);
  }

  public String text() {
    return title
        + "\n"
        + summary()
        + "\n\n"
        + table().toText()
        + (lines().isEmpty() ? "" : "\n" + lineTable().toText());
  }

  /** Writes the files; {@code contours} are those of a problem in two dimensions. */
  public void writeTo(OutputFolder out, Optional<ContourMap> contours) {
    Csv.write(out.file("parts.csv"), "", COLUMNS, last.parts().entrySet()::forEach);
    Html html = new Html(out, "");
    html.section("The parts");
    html.table(table());
    if (!lines().isEmpty()) {
      Csv.write(out.file("lines.csv"), "", lineColumns(), lines()::forEach);
      html.table(lineTable());
    }
    if (!parts.isEmpty()) {
      html.figures(
          List.of(
              byPart(
                  "successes",
                  "successes for each evaluation",
                  "How often each part's evaluations moved a member to a better point. A gap is where the part did not run.",
                  (own, all) -> (double) own.successes() / own.evaluations()),
              byPart(
                  "gain",
                  "share of the gain",
                  "Whose trials improved the best value, in each stretch of the run. A gap is where the part did not run, or where all parts gained less than 1e-12 of their total.",
                  (own, all) ->
                      own.evaluations() > 0 && all.gain() > leastGain()
                          ? own.gain() / all.gain()
                          : Double.NaN),
              byPart(
                  "evaluations",
                  "share of the evaluations",
                  "Where the evaluations went.",
                  (own, all) -> (double) own.evaluations() / all.evaluations())));
    }
    html.section("The search");
    html.figures(search());
    contours
        .filter(any -> !recorder.scenes().isEmpty())
        .ifPresent(map -> html.figures(List.of(plane(map))));
    if (!last.controls().isEmpty()) {
      html.section("The controls");
      List<String> keys = last.controls().keySet().stream().limit(2L * SeriesStyle.COUNT).toList();
      html.figures(
          keys.stream()
              .map(
                  key ->
                      single(
                          "control-" + (keys.indexOf(key) + 1),
                          key,
                          "The mean value of " + key + " in a generation.",
                          moment -> moment.controls().getOrDefault(key, Double.NaN),
                          values -> Axis.fitting(key, values)))
              .toList());
    }
    AtomicFile.write(out.file(PAGE), html.page(title, summary()));
    out.finish();
  }

  /** A stretch's gain is a difference of running totals, so a smaller one is lost in rounding. */
  private double leastGain() {
    return Ties.TOLERANCE * between(moments.get(0), last, last.parts().keySet()).gain();
  }

  private String summary() {
    String quantity = problem.optimum().isPresent() ? "error " : "value ";
    return Prose.count(last.evaluations(), "evaluation")
        + ", "
        + (Double.isNaN(last.best())
            ? "no feasible value"
            : "best " + quantity + Rounded.of(height(last), 6))
        + "; "
        + Prose.count(last.repairs(), "trial")
        + " left the box.";
  }

  private Table table() {
    return Table.of(
        "inspect-parts",
        "A success moves a member to a better point. The gain is how far the part's trials improved the best value, so the early ones weigh most.",
        List.copyOf(last.parts().entrySet()),
        COLUMNS);
  }

  private List<LineTally> lines() {
    List<String> order = List.copyOf(last.parts().keySet());
    return recorder.lines().entrySet().stream()
        .map(row -> new LineTally(row.getKey().getKey(), row.getKey().getValue(), row.getValue()))
        .sorted(
            Comparator.comparingInt((LineTally row) -> order.indexOf(row.part()))
                .thenComparingInt(row -> row.line().number()))
        .toList();
  }

  private Table lineTable() {
    return Table.of(
        "inspect-lines",
        "The same for each line of equations that evaluated a point. Lines are counted within their definition.",
        lines(),
        lineColumns());
  }

  private static List<Column<LineTally>> lineColumns() {
    List<Column<LineTally>> columns = new ArrayList<>();
    COLUMNS.forEach(
        column -> columns.add(column.of(row -> Optional.of(Map.entry(row.part(), row.tally())))));
    columns.add(
        1,
        Column.<LineTally>field("line", row -> row.line().number())
            .shown("line", row -> Entry.count(row.line().number())));
    columns.add(
        Column.<LineTally>field("text", row -> row.line().text())
            .shown("text", row -> Entry.code(row.line().text())));
    return columns;
  }

  private static Column<Map.Entry<String, Tally>> count(String name, ToLongFunction<Tally> count) {
    return Column.<Tally>field(name, count::applyAsLong)
        .shown(name, tally -> Entry.number(Numbers.grouped(count.applyAsLong(tally))))
        .of(row -> Optional.of(row.getValue()));
  }

  private List<Figure> search() {
    boolean known = problem.optimum().isPresent();
    Curve repairs =
        new Curve(
            "left the box",
            new SeriesStyle(0),
            overWindows(
                (from, to) ->
                    (double) (to.repairs() - from.repairs())
                        / (to.evaluations() - from.evaluations())));
    return List.of(
        single(
            "best",
            "best",
            "The best " + (known ? "error" : "value") + " so far.",
            this::height,
            values ->
                known
                    ? Axis.ofErrors("best error", values, 0)
                    : Axis.fitting("best value", values)),
        single(
            "diversity",
            "diversity",
            "The members' mean distance from their centre, as a share of the box.",
            Moment::diversity,
            values -> Axis.ofErrors("diversity", values, 0)),
        shares(
            "boundary",
            "share of the trials",
            "How often a trial left the box, and was repaired.",
            List.of(repairs)));
  }

  private Figure plane(ContourMap map) {
    List<RunRecorder.Scene> all = recorder.scenes();
    // Once the members have met, all scenes look alike.
    int moving =
        (int)
            all.stream()
                .takeWhile(
                    scene ->
                        moments.stream()
                            .noneMatch(
                                m -> m.evaluations() < scene.evaluations() && m.diversity() < 1e-3))
                .count();
    int lastShown = Math.max(moving, Math.min(all.size(), MOST_SCENES)) - 1;
    List<Drawing> panels =
        IntStream.range(0, MOST_SCENES)
            .map(i -> Math.round((float) i * lastShown / (MOST_SCENES - 1)))
            .distinct()
            .mapToObj(all::get)
            .map(
                scene ->
                    map.draw(
                        "generation "
                            + scene.generation()
                            + ", "
                            + Prose.count(scene.evaluations(), "evaluation"),
                        scene.members(),
                        scene.best()))
            .toList();
    return new Figure(
        "inspect-plane",
        "The members over the function's contours, of which the better are darker. The square is the best point so far."
            + (problem.constrained() ? " Constraints are not shown." : ""),
        Drawing.grid("The search in the plane", panels, 3));
  }

  private Figure byPart(
      String name, String quantity, String caption, ToDoubleBiFunction<Tally, Tally> share) {
    return shares(
        name,
        quantity,
        caption,
        parts.stream()
            .map(
                key ->
                    new Curve(
                        key,
                        new SeriesStyle(parts.indexOf(key)),
                        overWindows(
                            (from, to) ->
                                share.applyAsDouble(
                                    between(from, to, List.of(key)),
                                    between(from, to, last.parts().keySet())))))
            .filter(curve -> curve.points().stream().anyMatch(point -> Double.isFinite(point.y())))
            .toList());
  }

  private Figure shares(String name, String quantity, String caption, List<Curve> curves) {
    double top =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(Point::y)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return chart(name, caption, curves, Axis.linear(quantity, 0, top > 0 ? top : 1));
  }

  private Figure single(
      String name,
      String label,
      String caption,
      ToDoubleFunction<Moment> quantity,
      Function<double[], Axis> axis) {
    Curve curve =
        new Curve(
            label,
            new SeriesStyle(0),
            moments.stream().map(moment -> point(moment, quantity.applyAsDouble(moment))).toList());
    double[] values = moments.stream().mapToDouble(quantity).toArray();
    return chart(name, caption, List.of(curve), axis.apply(values));
  }

  private Figure chart(String name, String caption, List<Curve> curves, Axis up) {
    return new Figure("inspect-" + name, caption, LineChart.draw(caption, curves, across, up));
  }

  /** Each value belongs to a whole window, so it is level from its start to its end. */
  private List<Point> overWindows(ToDoubleBiFunction<Moment, Moment> quantity) {
    return IntStream.range(1, edges.size())
        .boxed()
        .flatMap(
            i -> {
              Moment from = edges.get(i - 1), to = edges.get(i);
              double value = quantity.applyAsDouble(from, to);
              return Stream.of(point(from, value), point(to, value));
            })
        .toList();
  }

  /** The moments between windows. Where parts take long turns, a window ends with each turn. */
  private List<Moment> edges() {
    int step = Math.max(1, moments.size() / WINDOWS), end = moments.size() - 1;
    List<Integer> turns =
        IntStream.range(1, end).filter(i -> !atWork(i - 1).equals(atWork(i))).boxed().toList();
    return IntStream.rangeClosed(0, end)
        .filter(
            i -> i % step == 0 || i == end || (turns.size() <= 2 * WINDOWS && turns.contains(i)))
        .mapToObj(moments::get)
        .toList();
  }

  /** The parts that evaluated between a moment and the next. */
  private List<String> atWork(int moment) {
    return parts.stream()
        .filter(
            key ->
                between(moments.get(moment), moments.get(moment + 1), List.of(key)).evaluations()
                    > 0)
        .toList();
  }

  private static Tally between(Moment from, Moment to, Collection<String> keys) {
    Tally none = new Tally(0, 0, 0), sum = none;
    for (String key : keys) {
      Tally a = from.parts().getOrDefault(key, none), b = to.parts().getOrDefault(key, none);
      sum =
          new Tally(
              sum.evaluations() + b.evaluations() - a.evaluations(),
              sum.successes() + b.successes() - a.successes(),
              sum.gain() + (b.gain() - a.gain()));
    }
    return sum;
  }

  private double height(Moment moment) {
    return problem.optimum().isPresent()
        ? Scale.of(problem, 0).error(moment.best())
        : moment.best();
  }

  private static Point point(Moment moment, double y) {
    return new Point((double) moment.evaluations(), y, Double.NaN, Double.NaN);
  }
}
