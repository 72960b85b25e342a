package dev.lichen.experiments.cli;

import dev.lichen.error.InputException;
import dev.lichen.experiments.compare.CecFiles;
import dev.lichen.experiments.compare.MergedResults;
import dev.lichen.experiments.compare.Reading;
import dev.lichen.experiments.compare.ResultFiles;
import dev.lichen.experiments.report.Report;
import dev.lichen.experiments.results.Competition;
import dev.lichen.experiments.results.Results;
import dev.lichen.experiments.runner.StudyReport;
import dev.lichen.experiments.store.Store;
import dev.lichen.experiments.store.StoredResults;
import dev.lichen.internal.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      description = "Read only these rows. Repeatable.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 7,
      description = "The sheet, if a workbook has several.")
  @Nullable String sheet;

  @Option(
      names = "--suite",
      paramLabel = "cec2017|cec2022",
      order = 8,
      description = "Read folders that hold no study as this competition's result files.")
  @Nullable String suite;

  @Option(
      names = "--numbering",
      paramLabel = "code|report",
      order = 9,
      description = "With report, the files of 2017 count from 1 to 29, with no gap at F2.")
  String numbering = "";

  CompareCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void run() {
    refuseToOverwrite();
    OptionalDouble least =
        floor == null ? OptionalDouble.empty() : OptionalDouble.of(Numbers.real("floor", floor));
    Reading reading = new Reading(maximize, columns, conditions, Optional.ofNullable(sheet));
    if (!reading.equals(Reading.PLAIN) && sources.stream().allMatch(Files::isDirectory)) {
      throw new InputException(
          "--maximize, --column, --where and --sheet are for files; a study's folder says all that itself");
    }
    if (!numbering.isEmpty()) {
      choice("numbering", numbering, "code", "report");
      if (suite == null || Competition.named(suite) != Competition.CEC2017) {
        throw new InputException("--numbering is for --suite cec2017");
      }
    }
    List<Store> stores = new ArrayList<>();
    try {
      List<Results> results = new ArrayList<>();
      for (Path source : sources) {
        boolean folderOfFiles =
            Files.isDirectory(source) && !Files.exists(source.resolve(Store.FILE_NAME));
        if (suite != null && (folderOfFiles || CecFiles.isOne(source))) {
          results.add(CecFiles.read(source, Competition.named(suite), numbering));
        } else if (folderOfFiles) {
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
