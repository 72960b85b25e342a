package dev.lichen.internal.analysis.results;

import dev.lichen.internal.core.engine.SourceLine;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.run.Listener;
import dev.lichen.run.Snapshot;
import dev.lichen.run.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records a few hundred snapshots of a run, however long it is. */
public final class RunRecorder implements Listener {
  private static final int MOST_MOMENTS = 400;
  private static final int MOST_POINTS = 600;

  /**
   * A run after a generation.
   *
   * @param diversity the members' mean distance from their centre, in diagonals of the box
   */
  public record Moment(
      long evaluations,
      double best,
      double diversity,
      long repairs,
      Map<String, Double> controls,
      Map<String, Snapshot.Tally> parts) {}

  /** Where the members of a search in two dimensions stood. */
  public record Scene(long generation, long evaluations, List<double[]> members, double[] best) {}

  private final Problem problem;
  private final Bounds box;
  private final List<Moment> moments = new ArrayList<>();
  private final List<Scene> scenes = new ArrayList<>();
  private @Nullable Moment latest;
  private Map<Map.Entry<String, SourceLine>, Snapshot.Tally> lines = Map.of();
  private long gap;
  private long dueAt;

  public RunRecorder(Problem problem) {
    this.problem = problem;
    this.box = problem.bounds();
  }

  @Override
  public boolean followsParts() {
    return true;
  }

  @Override
  public boolean afterGeneration(Snapshot run) {
    boolean due = run.evaluations() >= dueAt;
    Solution best = run.best();
    latest =
        new Moment(
            run.evaluations(),
            best.violation() == 0 ? best.value() : Double.NaN,
            due ? diversity(run.population()) : Double.NaN,
            run.repairs(),
            run.controls(),
            run.parts());
    lines = SourceLine.talliesOf(run);
    if (due) {
      keep(latest);
    }
    if (box.dimension() == 2
        && (Long.bitCount(run.generation()) <= 1 || hasJustBeenPopulated(run))) {
      scenes.add(
          new Scene(
              run.generation(),
              run.evaluations(),
              run.population().stream().limit(MOST_POINTS).map(this::inBox).toList(),
              inBox(best)));
    }
    return true;
  }

  /** What each line of equations did in the whole run, by its part's key and the line. */
  public Map<Map.Entry<String, SourceLine>, Snapshot.Tally> lines() {
    return lines;
  }

  /** The moments kept, and the last. */
  public List<Moment> moments() {
    return Stream.concat(moments.stream(), Stream.ofNullable(latest)).distinct().toList();
  }

  /** After the generations 0, 1, 2, 4, 8 and so on, and when a deferred population appears. */
  public List<Scene> scenes() {
    return Collections.unmodifiableList(scenes);
  }

  private boolean hasJustBeenPopulated(Snapshot run) {
    return !scenes.isEmpty()
        && scenes.get(scenes.size() - 1).members().size() == 1
        && run.population().size() > 1;
  }

  private double[] inBox(Solution point) {
    return problem.encode(point.x());
  }

  private void keep(Moment moment) {
    moments.add(moment);
    if (moments.size() > MOST_MOMENTS) {
      List<Moment> half =
          IntStream.rangeClosed(0, MOST_MOMENTS / 2).mapToObj(i -> moments.get(2 * i)).toList();
      moments.clear();
      moments.addAll(half);
      gap = 2 * moment.evaluations() / MOST_MOMENTS;
    }
    dueAt = moment.evaluations() + gap;
  }

  private double diversity(List<Solution> members) {
    if (members.size() < 2) {
      return Double.NaN;
    }
    List<double[]> points = members.stream().map(this::inBox).toList();
    double[] centre =
        IntStream.range(0, box.dimension())
            .mapToDouble(d -> points.stream().mapToDouble(x -> x[d]).average().orElse(0))
            .toArray();
    return points.stream()
        .mapToDouble(
            x ->
                Math.sqrt(
                    IntStream.range(0, x.length)
                        .mapToDouble(d -> box.width(d) == 0 ? 0 : (x[d] - centre[d]) / box.width(d))
                        .map(v -> v * v)
                        .average()
                        .orElse(0)))
        .average()
        .orElse(Double.NaN);
  }
}
