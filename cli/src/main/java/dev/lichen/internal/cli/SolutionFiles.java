package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.output.FileNames;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Problem;
import dev.lichen.run.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files that {@code solve --out} writes of the best point. */
final class SolutionFiles {
  private final Problem problem;
  private final OutputFolder folder;

  /** Opens a folder, once it is sure that the files would replace nobody else's. */
  SolutionFiles(Path path, Problem problem) {
    this.problem = problem;
    Map<String, List<List<String>>> tables = sampleTables();
    OutputFolder out =
        new OutputFolder(path, ".solution-files")
            .recognising("solution.csv", "variable,value\nx1,");
    tables.forEach(
        (name, rows) -> {
          if (!rows.isEmpty()) {
            out.recognising(name + ".csv", String.join(",", rows.get(0)) + "\n");
          }
        });
    Stream<String> names =
        Stream.concat(Stream.of("solution", "solution-constraints"), tables.keySet().stream());
    folder =
        out.requireRoomFor(
            Pattern.compile(FileNames.anyOf(names) + "\\.csv|solution-drawing\\.svg"), 1);
  }

  void write(Result best) {
    CsvFile.write(
        folder.file("solution.csv"),
        csv -> {
          csv.row("variable", "value");
          best.values().forEach((name, value) -> csv.row(name, value));
        });
    List<Map<String, Object>> constraints = ConstraintTable.rows(best.constraints());
    if (!constraints.isEmpty()) {
      CsvFile.write(
          folder.file("solution-constraints.csv"),
          csv -> {
            csv.row(constraints.get(0).keySet().toArray());
            constraints.forEach(row -> csv.row(row.values().toArray()));
          });
    }
    for (Map.Entry<String, List<List<String>>> table : problem.explain(best.x()).entrySet()) {
      CsvFile.write(
          folder.file(table.getKey() + ".csv"),
          csv ->
              table
                  .getValue()
                  .forEach(row -> csv.row(row.stream().map(SolutionFiles::cell).toArray())));
    }
    problem
        .draw(best.x())
        .ifPresent(svg -> AtomicFile.write(folder.file("solution-drawing.svg"), svg));
    folder.finish();
  }

  /** As text, a negative number would be guarded like a formula. */
  private static Object cell(String text) {
    return text.startsWith("-") && Numbers.isDecimal(text) ? Numbers.real("a cell", text) : text;
  }

  private Map<String, List<List<String>>> sampleTables() {
    double[] corner =
        IntStream.range(0, problem.dimension()).mapToDouble(problem.bounds()::lower).toArray();
    problem.decode(corner);
    try {
      return problem.explain(corner);
    } catch (RuntimeException onlyForSolutions) {
      return Map.of();
    }
  }
}
