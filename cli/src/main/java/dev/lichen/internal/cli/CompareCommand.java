package dev.lichen.internal.cli;

import com.google.common.base.Ascii;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.compare.CecFiles;
import dev.lichen.internal.analysis.compare.MergedResults;
import dev.lichen.internal.analysis.compare.ReadOptions;
import dev.lichen.internal.analysis.compare.ResultFiles;
import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.analysis.results.Competition;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.runner.StudyReport;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredResults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Report on results from other tools, alone or beside a study's.")
final class CompareCommand extends Subcommand {
  @Parameters(
      paramLabel = "RESULTS.csv|DIR",
      arity = "1..*",
      description =
          "CSV files, Excel workbooks, studies' folders, and folders of a competition's files.")
  List<Path> sources = new ArrayList<>();

  @Option(
      names = "--reference",
      required = true,
      paramLabel = "ALGORITHM",
      order = 1,
      description = "The one that the others are tested against.")
  String reference = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 2,
      description = "Where the report goes.")
  Path folder = Path.of("");

  @Option(
      names = "--floor",
      paramLabel = "E",
      order = 3,
      description = "Take the files' values as errors, and those below E as equal.")
  @Nullable String floor;

  @Option(names = "--maximize", order = 4, description = "In the files, larger values are better.")
  boolean maximize;

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      order = 5,
      description = "Such as best=score, problem=1 or ignore=notes. Repeatable.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      order = 6,
      description = "Read only these rows; with !=, only the others. Repeatable.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "NAME",
      order = 6,
      description = "This row or column holds results, though its name is a summary's. Repeatable.")
  List<String> kept = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 7,
      description = "Read only this sheet of a workbook. Repeatable.")
  List<String> sheets = new ArrayList<>();

  @Option(
      names = "--runs-in",
      paramLabel = "rows|columns",
      order = 8,
      description = "In a table with no header, whether each row is a run, or each column.")
  @Nullable String runsIn;

  @Option(
      names = "--suite",
      paramLabel = "cec2017|cec2022",
      order = 9,
      description = "Read folders that hold no study as this competition's result files.")
  @Nullable String suite;

  @Option(
      names = "--numbering",
      paramLabel = "[ALGORITHM=]code|report",
      order = 10,
      description = "With report, files of 2017 with no 30 count from 1 to 29. Repeatable.")
  List<String> numbering = new ArrayList<>();

  @Override
  public void run() {
    refuseToOverwrite();
    OptionalDouble least =
        floor == null ? OptionalDouble.empty() : OptionalDouble.of(Numbers.real("floor", floor));
    ReadOptions reading = new ReadOptions(maximize, columns, conditions, sheets, runsIn(), kept);
    if (!reading.equals(ReadOptions.PLAIN) && sources.stream().allMatch(Files::isDirectory)) {
      throw new InputException(
          "--maximize, --column, --where, --sheet, --keep and --runs-in are for files; a study's folder says all that itself");
    }
    if (!numbering.isEmpty()
        && (suite == null || Competition.named(suite) != Competition.CEC2017)) {
      throw new InputException("--numbering is for --suite cec2017");
    }
    Map<Path, Results> entries =
        suite == null
            ? Map.of()
            : CecFiles.read(
                sources.stream().filter(s -> isFolderOfFiles(s) || CecFiles.isOne(s)).toList(),
                Competition.named(suite),
                numbering);
    List<Store> stores = new ArrayList<>();
    try {
      List<Results> results = new ArrayList<>();
      for (Path source : sources) {
        if (entries.containsKey(source)) {
          results.add(entries.get(source));
        } else if (isFolderOfFiles(source)) {
          throw new InputException(
              "there is no study in "
                  + source
                  + ". If it holds a competition's result files, add --suite cec2017 or --suite cec2022.");
        } else if (Files.isDirectory(source)) {
          Store store = Store.read(source);
          stores.add(store);
          results.add(new StoredResults(store));
        } else {
          results.add(ResultFiles.read(source, reading));
        }
      }
      Results merged = MergedResults.of(results, reference, least, terminal.commandWithout());
      ReportCommand.print(new Report(merged).writeTo(folder), folder, out);
    } finally {
      stores.forEach(Store::close);
    }
  }

  private Optional<ReadOptions.RunsIn> runsIn() {
    return Optional.ofNullable(runsIn)
        .map(given -> Choices.oneOf("runs-in", given, List.of("rows", "columns")))
        .map(way -> ReadOptions.RunsIn.valueOf(Ascii.toUpperCase(way)));
  }

  private static boolean isFolderOfFiles(Path source) {
    return Files.isDirectory(source) && !Files.exists(source.resolve(Store.FILE_NAME));
  }

  private void refuseToOverwrite() {
    StudyReport.requireNoStudyIn(folder);

    for (Path source : sources) {
      Path file = source.toAbsolutePath().normalize();
      if (folder.toAbsolutePath().normalize().equals(file.getParent())
          && String.valueOf(file.getFileName())
              .matches("(runs|summary|pairwise|ranks|effects)\\.csv")) {
        throw new InputException(
            source + " would be overwritten by the report. Give --out another folder.");
      }
    }
  }
}
