package dev.lichen.internal.analysis.compare;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Competition;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.run.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Turns the competition files of one source into runs. */
final class CecRuns {
  /**
   * How a file's runs were made.
   *
   * @param timed whether they stopped once they were solved
   */
  record Setup(String algorithm, long budget, boolean timed) {}

  private record Added(Path file, CecMatrix matrix) {}

  private final Competition competition;
  private final Set<String> algorithms = new LinkedHashSet<>();
  private final Map<Case, Map<String, SortedMap<Integer, RunRecord>>> runs =
      new TreeMap<>(
          Comparator.comparingInt(Case::dimension)
              .thenComparingInt(c -> c.definition().length())
              .thenComparing(Case::definition));
  private final Map<List<Object>, Added> added = new HashMap<>();
  private final Set<String> untimed = new TreeSet<>();
  private final List<String> skipped = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();

  CecRuns(Competition competition) {
    this.competition = competition;
  }

  void skip(Path file) {
    skipped.add(String.valueOf(file.getFileName()));
  }

  void notice(String text) {
    notices.add(text);
  }

  void add(CecName name, Setup setup, CecMatrix matrix) {
    String function = competition + "-f" + name.function();
    double optimum = competition.optimum(name.function());
    Case problem =
        new Case(
            function,
            function,
            name.dimension(),
            0,
            0,
            competition.placement(name.function()),
            OptionalDouble.of(optimum),
            false,
            false);
    Added earlier =
        added.putIfAbsent(List.of(problem, setup.algorithm()), new Added(name.file(), matrix));
    if (earlier != null) {
      // Some entries publish their files twice, with the runs in rows and in columns.
      if (earlier.matrix().hasErrorsOf(matrix)) {
        return;
      }
      throw new InputException(
          "%s is a second file of the algorithm '%s' on %s at D = %s, and differs from %s"
              .formatted(
                  name.file(), setup.algorithm(), function, name.dimension(), earlier.file()));
    }
    double least = Doubles.min(Objects.requireNonNull(Iterables.getLast(matrix.errors())));
    if (least >= optimum && least < optimum + 1e-3) {
      notice(
          "The files of %s may hold values, where errors are expected: runs end at the optimum's value."
              .formatted(setup.algorithm()));
    }
    long[] checkpoints = matrix.checkpoints(competition, name.dimension(), setup.budget());
    SortedMap<Integer, RunRecord> cell = new TreeMap<>();
    for (int run = 0; run < matrix.runs(); run++) {
      cell.put(run + 1, record(run, setup, matrix, checkpoints, optimum));
    }
    algorithms.add(setup.algorithm());
    runs.computeIfAbsent(problem, c -> new HashMap<>()).put(setup.algorithm(), cell);
  }

  Imported results(Path source) {
    if (runs.isEmpty()) {
      throw new InputException(
          "%s has no file of %s, named as in jSO_5_10.txt%s"
              .formatted(
                  source, competition, skipped.isEmpty() ? "" : ". It has " + Prose.list(skipped)));
    }
    notice(
        "The runs in "
            + source
            + " are known only at the competition's checkpoints, so their curves and their evaluations to a target are late.");
    if (!skipped.isEmpty()) {
      notice("Not read, as no files of " + competition + ": " + Prose.list(skipped) + ".");
    }
    if (!untimed.isEmpty()) {
      notice(
          "The last row of some files of "
              + Prose.list(List.copyOf(untimed))
              + " does not fit their errors. Those runs count as solved at the first checkpoint that shows it.");
    }
    return new Imported(
        source,
        List.copyOf(algorithms),
        runs,
        Map.of(),
        Imported.Meaning.VALUES,
        true,
        OptionalDouble.of(Competition.SOLVED),
        OptionalDouble.empty(),
        List.copyOf(notices));
  }

  private RunRecord record(
      int column, Setup setup, CecMatrix matrix, long[] checkpoints, double optimum) {
    NavigableMap<Long, Double> history = new TreeMap<>();
    long used = setup.budget();
    for (int row = 0; row < checkpoints.length; row++) {
      double error = matrix.errors().get(row)[column];
      if (error <= Competition.SOLVED) {
        long after = row == 0 ? 0 : checkpoints[row - 1];
        long by = checkpoints[row];
        used = matrix.counts().map(counts -> solvedAt(setup, counts[column], after, by)).orElse(by);
        history.put(used, optimum);
        break;
      }
      history.put(checkpoints[row], optimum + error);
    }
    boolean timed = setup.timed() && competition.recordsTimes();
    Trace trace = new Trace(Longs.toArray(history.keySet()), Doubles.toArray(history.values()));
    return new RunRecord(
        column + 1,
        setup.budget(),
        timed ? OptionalDouble.of(optimum + Competition.SOLVED) : OptionalDouble.empty(),
        new RunResult(
            trace.value(trace.size() - 1),
            new double[0],
            0,
            timed ? used : setup.budget(),
            0,
            false,
            trace),
        false);
  }

  private long solvedAt(Setup setup, double stated, long after, long by) {
    if (stated > after && stated <= by) {
      return (long) stated;
    }
    untimed.add(setup.algorithm());
    return by;
  }
}
