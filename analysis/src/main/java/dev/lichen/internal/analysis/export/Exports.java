package dev.lichen.internal.analysis.export;

import com.google.common.base.Ascii;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.FileNames;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.text.Choices;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Exports results for other tools. */
public final class Exports {
  /** The names of the formats. */
  public static final List<String> FORMATS = List.of("coco", "ioh", "cec");

  private Exports() {}

  /**
   * Writes the files, and removes those of an earlier export in this format that no longer belong.
   *
   * @return what was written and what was left out, for the terminal, ending in a line break
   * @throws InputException if the format is unknown, or can hold none of the runs
   */
  public static String write(Results results, String format, Path out) {
    if (Ascii.equalsIgnoreCase(format, "cec")) {
      return CecExport.write(results, out);
    }
    Format writer =
        switch (format.toLowerCase(Locale.ROOT)) {
          case "coco" -> new CocoFormat();
          case "ioh" -> new IohFormat();
          default -> throw Choices.unknown("format", format, FORMATS);
        };
    List<Benchmark> benchmarks = writer.benchmarks(results.cases());
    OutputFolder folder = new OutputFolder(out, "." + format.toLowerCase(Locale.ROOT) + "-files");
    FileNames names = new FileNames();
    List<String> folders =
        results.algorithms().stream().map(algorithm -> names.claim(algorithm.name())).toList();
    String anyFolder = FileNames.anyOf(folders.stream()) + "/";
    folder.requireRoomFor(Pattern.compile(anyFolder + writer.files()), 3);
    long runs = 0;
    for (Algorithm algorithm : results.algorithms()) {
      String name = folders.get(results.algorithms().indexOf(algorithm));
      for (Benchmark benchmark : benchmarks) {
        Dataset dataset = Dataset.of(results, algorithm, benchmark);
        if (dataset.runs() > 0) {
          writer.write(dataset, file -> folder.file(name + "/" + file));
          runs += dataset.runs();
        }
      }
    }
    if (runs == 0) {
      throw new InputException("there is nothing to export: " + writer.requirement());
    }
    folder.finish();
    AtomicLong failed = new AtomicLong(), infeasible = new AtomicLong();
    for (Algorithm algorithm : results.algorithms()) {
      for (Case problem : results.cases()) {
        results.forEachRun(
            algorithm,
            problem,
            run -> {
              failed.addAndGet(run.failed() ? 1 : 0);
              infeasible.addAndGet(!run.failed() && !run.result().isFeasible() ? 1 : 0);
            });
      }
    }
    Set<Case> written =
        benchmarks.stream().flatMap(b -> b.cases().stream()).collect(Collectors.toSet());
    List<String> left =
        results.cases().stream()
            .filter(c -> !written.contains(c))
            .map(c -> Benchmark.label(c) + " (" + c.dimension() + "-D)")
            .distinct()
            .toList();
    return "Exported "
        + Prose.count(runs, "run")
        + " to "
        + out
        + ", a folder for each algorithm.\n"
        + (failed.get() == 0
            ? ""
            : Prose.wrap(
                "Warning: ",
                "Left out "
                    + Prose.count(failed.get(), "failed run")
                    + ", which flatters whoever failed. The report names them."))
        + (infeasible.get() == 0 || writer instanceof CocoFormat
            ? ""
            : Prose.wrap(
                "Warning: ",
                "The study has "
                    + Prose.count(infeasible.get(), "run")
                    + " with no feasible point. Such a run has the value 2e21 at evaluation 1, and its least violating point as x."))
        + (left.isEmpty()
            ? ""
            : Prose.wrap(
                "Warning: ", "Left out " + Prose.list(left) + ": " + writer.requirement() + "."));
  }
}
