package dev.lichen.experiments.compare;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import dev.lichen.error.InputException;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.output.Prose;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.results.Competition;
import dev.lichen.experiments.results.Results;
import dev.lichen.experiments.results.RunRecord;
import dev.lichen.internal.engine.Outcome;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.internal.text.Numbers;
import dev.lichen.run.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads the result files of a CEC competition's entries. */
public final class CecFiles {
  /** Beside an export: what its files' names and rows cannot say. */
  public static final String ENTRIES = ".lichen-entries.csv";

  private static final int DEEPEST = 4;
  // Since 2024, the functions of 2017 have a row for every 10 D evaluations.
  private static final int ROWS_2024 = 1_000;

  private record Entry(String algorithm, long budget, boolean timed) {}

  private final Competition competition;
  private final Map<Path, Entry> exported = new HashMap<>();
  private final Set<String> algorithms = new LinkedHashSet<>();
  private final Map<Case, Map<String, SortedMap<Integer, RunRecord>>> runs =
      new TreeMap<>(
          Comparator.comparingInt(Case::dimension)
              .thenComparingInt(c -> c.definition().length())
              .thenComparing(Case::definition));
  private final Set<String> untimed = new TreeSet<>();
  private final List<String> skipped = new ArrayList<>();

  private CecFiles(Competition competition) {
    this.competition = competition;
  }

  /**
   * Reads a file, or those in a folder and below it.
   *
   * @param numbering see {@link CecName#settled}
   */
  public static Results read(Path source, Competition competition, String numbering) {
    return new CecFiles(competition).read(source, numbering);
  }

  public static boolean isOne(Path file) {
    return CecName.of(file).isPresent();
  }

  private Results read(Path source, String numbering) {
    Map<String, List<CecName>> names = new TreeMap<>();
    for (Path file : filesIn(source)) {
      String name = String.valueOf(file.getFileName());
      CecName.of(file)
          .ifPresentOrElse(
              parsed ->
                  names.computeIfAbsent(parsed.algorithm(), a -> new ArrayList<>()).add(parsed),
              () -> {
                if (name.equals(ENTRIES)) {
                  readEntries(file);
                } else if (!name.startsWith(".")) {
                  skipped.add(name);
                }
              });
    }
    names
        .values()
        .forEach(files -> CecName.settled(files, competition, numbering).forEach(this::add));
    if (runs.isEmpty()) {
      throw new InputException(
          "%s has no file of %s, named as in jSO_5_10.txt%s"
              .formatted(
                  source, competition, skipped.isEmpty() ? "" : ". It has " + Prose.list(skipped)));
    }
    List<String> notices =
        new ArrayList<>(
            List.of(
                "The runs in "
                    + source
                    + " are known only at the competition's checkpoints, so their curves and their evaluations to a target are late."));
    if (!skipped.isEmpty()) {
      notices.add("Not read, as no files of " + competition + ": " + Prose.list(skipped) + ".");
    }
    if (!untimed.isEmpty()) {
      notices.add(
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
        notices);
  }

  private void readEntries(Path file) {
    CsvTable.read(file)
        .rows()
        .forEach(
            row ->
                exported.put(
                    file.resolveSibling(CsvFile.unguard(row.cell(0))),
                    new Entry(
                        CsvFile.unguard(row.cell(1)),
                        Numbers.whole(file + ": a budget", row.cell(2), 1, Long.MAX_VALUE),
                        Numbers.flag(file + ": timed", row.cell(3)))));
  }

  private void add(CecName name) {
    List<double[]> rows = CecMatrix.read(name.file());
    boolean dense = competition == Competition.CEC2017 && rows.size() == ROWS_2024;
    if (rows.size() != rowsOf(competition)
        && !dense
        && Arrays.stream(Competition.values()).noneMatch(other -> rows.size() == rowsOf(other))) {
      throw new InputException(
          "%s has %s rows of numbers, and a file of %s has %s, with a column for each run"
              .formatted(name.file(), rows.size(), competition, rowsOf(competition)));
    }
    if (!name.fits(competition) || (rows.size() != rowsOf(competition) && !dense)) {
      skipped.add(String.valueOf(name.file().getFileName()));
    } else if (competition.scores(name.function()) || exported.containsKey(name.file())) {
      Entry entry =
          exported.getOrDefault(
              name.file(),
              new Entry(name.algorithm(), competition.budget(name.dimension()), false));
      long[] checkpoints =
          dense
              ? LongStream.rangeClosed(1, ROWS_2024)
                  .map(row -> row * entry.budget() / ROWS_2024)
                  .toArray()
              : competition.checkpoints(name.dimension(), entry.budget());
      add(name, entry, rows, checkpoints);
    }
  }

  private void add(CecName name, Entry entry, List<double[]> rows, long[] checkpoints) {
    String function = competition + "-f" + name.function();
    double optimum = competition.optimum(name.function());
    SortedMap<Integer, RunRecord> cell = new TreeMap<>();
    for (int run = 0; run < rows.get(0).length; run++) {
      int column = run;
      cell.put(
          run + 1,
          record(
              run + 1,
              entry,
              rows.stream().mapToDouble(row -> row[column]).toArray(),
              checkpoints,
              optimum));
    }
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
    algorithms.add(entry.algorithm());
    if (runs.computeIfAbsent(problem, c -> new HashMap<>()).put(entry.algorithm(), cell) != null) {
      throw new InputException(
          "%s is a second file of %s on %s at D = %s"
              .formatted(name.file(), entry.algorithm(), function, name.dimension()));
    }
  }

  private RunRecord record(
      int run, Entry entry, double[] errors, long[] checkpoints, double optimum) {
    NavigableMap<Long, Double> history = new TreeMap<>();
    long used = entry.budget();
    for (int row = 0; row < checkpoints.length; row++) {
      if (errors[row] <= Competition.SOLVED) {
        used =
            competition.recordsTimes()
                ? solvedAt(
                    entry,
                    errors[checkpoints.length],
                    row == 0 ? 0 : checkpoints[row - 1],
                    checkpoints[row])
                : checkpoints[row];
        history.put(used, optimum);
        break;
      }
      history.put(checkpoints[row], optimum + errors[row]);
    }
    boolean timed = entry.timed() && competition.recordsTimes();
    Trace trace = new Trace(Longs.toArray(history.keySet()), Doubles.toArray(history.values()));
    return new RunRecord(
        run,
        entry.budget(),
        timed ? OptionalDouble.of(optimum + Competition.SOLVED) : OptionalDouble.empty(),
        new Outcome(
            trace.value(trace.size() - 1),
            new double[0],
            0,
            timed ? used : entry.budget(),
            0,
            false,
            trace),
        false);
  }

  private long solvedAt(Entry entry, double stated, long after, long by) {
    if (stated > after && stated <= by) {
      return (long) stated;
    }
    untimed.add(entry.algorithm());
    return by;
  }

  private static int rowsOf(Competition competition) {
    return competition.checkpoints(10, 1).length + (competition.recordsTimes() ? 1 : 0);
  }

  private static List<Path> filesIn(Path source) {
    try (Stream<Path> files = Files.walk(source, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("cannot read " + source + ": " + e, e);
    }
  }
}
