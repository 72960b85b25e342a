package dev.lichen.internal.analysis.compare;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.results.Competition;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the result files of a CEC competition's entries. */
public final class CecFiles {
  /** Beside an export: what its files' names and rows cannot say. */
  public static final String ENTRIES = ".lichen-entries.csv";

  private static final int DEEPEST = 4;

  private final Competition competition;
  private final Map<Path, CecRuns.Setup> exported = new HashMap<>();
  private final Map<Path, CecMatrix> matrices = new HashMap<>();
  private final Map<Path, CecRuns> owners = new HashMap<>();
  private final Map<String, List<CecName>> names = new TreeMap<>();

  private CecFiles(Competition competition) {
    this.competition = competition;
  }

  /**
   * Reads files, and those in folders and below them. They are read together, since only all the
   * names of an entry's files show what each one means.
   *
   * @param numbering see {@link CecNumbering}
   * @return the results of each source
   */
  public static Map<Path, Results> read(
      List<Path> sources, Competition competition, List<String> numbering) {
    CecFiles files = new CecFiles(competition);
    Map<Path, CecRuns> runs = new LinkedHashMap<>();
    for (Path source : sources) {
      CecRuns own = runs.computeIfAbsent(source, s -> new CecRuns(competition));
      filesIn(source).forEach(file -> files.add(file, own));
    }
    files.addRuns(numbering);
    Map<Path, Results> results = new LinkedHashMap<>();
    runs.forEach((source, own) -> results.put(source, own.results(source)));
    return results;
  }

  public static boolean isOne(Path file) {
    return CecName.of(file).isPresent();
  }

  private void add(Path file, CecRuns owner) {
    if (owners.put(file, owner) != null) {
      throw new InputException(file + " is given twice");
    }
    String fileName = String.valueOf(file.getFileName());
    Optional<CecName> name = CecName.of(file);
    Optional<CecMatrix> matrix = name.flatMap(known -> CecMatrix.read(file, competition));
    if (name.isPresent() && matrix.isPresent()) {
      matrices.put(file, matrix.get());
      names.computeIfAbsent(name.get().algorithm(), a -> new ArrayList<>()).add(name.get());
    } else if (fileName.equals(ENTRIES)) {
      readEntries(file);
    } else if (!fileName.startsWith(".")) {
      owner.skip(file);
    }
  }

  private void addRuns(List<String> options) {
    names.replaceAll((algorithm, files) -> CecName.ordered(files, competition));
    Map<String, CecNumbering.Entry> entries = Maps.transformValues(names, this::entry);
    CecNumbering numbering = new CecNumbering(options, entries);
    entries.forEach(
        (algorithm, entry) -> {
          boolean open = competition == Competition.CEC2017;
          boolean report = open && numbering.followsReport(algorithm, entry);
          Optional<String> notice = open ? numbering.notice(algorithm, entry) : Optional.empty();
          List<CecName> files = requireNonNull(names.get(algorithm));
          notice.ifPresent(requireNonNull(owners.get(files.get(0).file()))::notice);
          for (CecName name : files) {
            addRuns(report && name.function() > 1 ? name.withFunction(name.function() + 1) : name);
          }
        });
  }

  private CecNumbering.Entry entry(List<CecName> files) {
    return new CecNumbering.Entry(
        files.stream().map(CecName::function).collect(Collectors.toSet()),
        files.stream().anyMatch(name -> exported.containsKey(name.file())),
        files.stream().anyMatch(name -> requireNonNull(matrices.get(name.file())).isRecent()));
  }

  private void addRuns(CecName name) {
    CecRuns owner = requireNonNull(owners.get(name.file()));
    if (!name.fits(competition)) {
      owner.skip(name.file());
    } else if (competition.scores(name.function()) || exported.containsKey(name.file())) {
      CecRuns.Setup official =
          new CecRuns.Setup(name.algorithm(), competition.budget(name.dimension()), false);
      owner.add(
          name,
          exported.getOrDefault(name.file(), official),
          requireNonNull(matrices.get(name.file())));
    }
  }

  private void readEntries(Path file) {
    CsvTable.read(file)
        .rows()
        .forEach(
            row ->
                exported.put(
                    file.resolveSibling(CsvFile.unguard(row.cell(0))),
                    new CecRuns.Setup(
                        CsvFile.unguard(row.cell(1)),
                        Numbers.whole(file + ": a budget", row.cell(2), 1, Long.MAX_VALUE),
                        Numbers.flag(file + ": timed", row.cell(3)))));
  }

  private static List<Path> filesIn(Path source) {
    try (Stream<Path> files = Files.walk(source, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("cannot read " + source + ": " + e, e);
    }
  }
}
