package dev.lichen.internal.analysis.export;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.compare.CecFiles;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.analysis.output.FileNames;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Competition;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the competitions' result files: a column for each run, and a row for each checkpoint. */
final class CecExport {
  private final Results results;
  private final OutputFolder folder;
  private final List<Object[]> entries = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private long exported;

  private CecExport(Results results, Path out) {
    this.results = results;
    this.folder = new OutputFolder(out, ".cec-files");
  }

  static String write(Results results, Path out) {
    Map<Case, Competition> cases = new LinkedHashMap<>();
    for (Competition competition : Competition.values()) {
      results.cases().stream()
          .filter(c -> competition.functionOf(c).isPresent())
          .forEach(c -> cases.put(c, competition));
    }
    return new CecExport(results, out).write(cases, out);
  }

  private String write(Map<Case, Competition> cases, Path out) {
    // The two years use the same file names.
    boolean apart = Set.copyOf(cases.values()).size() > 1;
    FileNames names = new FileNames();
    Map<Algorithm, String> stems =
        Maps.toMap(results.algorithms(), algorithm -> names.claim(algorithm.name()));
    String anyStem = FileNames.anyOf(stems.values().stream());
    folder.requireRoomFor(Pattern.compile("(cec20../)?" + anyStem + "_\\d+_\\d+\\.txt"), 2);
    Set<String> files = new HashSet<>();
    for (Algorithm algorithm : stems.keySet()) {
      cases.forEach(
          (problem, competition) -> {
            int function = competition.functionOf(problem).orElseThrow();
            String name =
                stems.get(algorithm) + "_" + function + "_" + problem.dimension() + ".txt";
            String file = apart ? competition + "/" + name : name;
            if (files.add(file)) {
              write(file, algorithm, problem, competition);
            } else {
              warnings.add("Left out " + problem.problem() + ", a second form of its function.");
            }
          });
    }
    if (exported == 0) {
      throw new InputException(
          "there is nothing to export: the format holds runs on the functions of cec2017 and cec2022");
    }
    CsvFile.write(
        folder.file(CecFiles.ENTRIES),
        csv -> {
          csv.row("file", "algorithm", "budget", "timed");
          entries.forEach(csv::row);
        });
    folder.finish();
    List<String> left =
        results.cases().stream()
            .filter(c -> !cases.containsKey(c))
            .map(Benchmark::label)
            .distinct()
            .toList();
    if (!left.isEmpty()) {
      warnings.add("Left out " + Prose.list(left) + ": no competition has them.");
    }
    return "Exported "
        + Prose.count(exported, "run")
        + " to "
        + out
        + ".\n"
        + warnings.stream()
            .map(warning -> Prose.wrap("Warning: ", warning))
            .collect(Collectors.joining());
  }

  private void write(String file, Algorithm algorithm, Case problem, Competition competition) {
    Scale scale = Scale.of(problem, 0);
    List<List<String>> columns = new ArrayList<>();
    results.forEachRun(
        algorithm,
        problem,
        run -> {
          if (run.failed()) {
            warnings.add(
                "Left out the failed runs of " + algorithm.name() + ", which flatters it.");
            return;
          }
          if (columns.isEmpty()) {
            boolean timed =
                run.target().stream()
                    .anyMatch(
                        target -> target == problem.optimum().orElseThrow() + Competition.SOLVED);
            entries.add(new Object[] {file, algorithm.name(), run.budget(), timed});
          }
          if (run.budget() != competition.budget(problem.dimension())) {
            warnings.add(
                "The budget at D = %s is %s, and that of %s is %s. The rows are the same shares of yours."
                    .formatted(
                        problem.dimension(),
                        Numbers.grouped(run.budget()),
                        competition,
                        Numbers.grouped(competition.budget(problem.dimension()))));
          }
          columns.add(column(run, scale, competition, problem.dimension()));
        });
    if (!columns.isEmpty()) {
      if (columns.size() != competition.runs()) {
        warnings.add("The rules of %s ask for %s runs.".formatted(competition, competition.runs()));
      }
      exported += columns.size();
      AtomicFile.write(
          folder.file(file),
          IntStream.range(0, columns.get(0).size())
              .mapToObj(
                  row ->
                      columns.stream()
                          .map(column -> column.get(row))
                          .collect(Collectors.joining(" ", "", "\n")))
              .collect(Collectors.joining()));
    }
  }

  private static List<String> column(
      RunRecord run, Scale scale, Competition competition, int dimension) {
    List<String> column = new ArrayList<>();
    for (long evaluations : competition.checkpoints(dimension, run.budget())) {
      double value = run.result().trace().valueAt(evaluations);
      column.add(
          Numbers.exact(
              !scale.isWithin(value, Competition.SOLVED)
                  ? scale.error(value)
                  : competition.recordsTimes() ? Competition.SOLVED : 0));
    }
    if (competition.recordsTimes()) {
      column.add(
          Long.toString(
              scale.isWithin(run.result().best(), Competition.SOLVED)
                  ? scale.reachedAt(run, Competition.SOLVED).orElseThrow()
                  : run.budget()));
    }
    return column;
  }
}
