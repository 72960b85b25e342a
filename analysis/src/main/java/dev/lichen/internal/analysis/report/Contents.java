package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Analysis;
import dev.lichen.internal.analysis.Ranking;
import dev.lichen.internal.analysis.output.OutputFolder;
import java.util.List;
import java.util.Optional;

/**
 * All that a report can say of an analysis. The terminal, the page and the paper each choose from
 * it.
 */
final class Contents {
  final Analysis analysis;
  final Labels labels;
  final SetUp setUp;
  final Methods methods;
  final RankTables ranks;
  final ResultTables results;
  final Figures figures;
  final List<String> warnings;
  final Optional<AblationSection> ablation;

  /** The sentences, tables and figures of an ablation. */
  record AblationSection(AblationFindings findings, AblationTables tables, Figures drawings) {
    List<List<Figure>> figures() {
      return List.of(drawings.heatMaps(), List.of(drawings.effects(findings)));
    }
  }

  Contents(Analysis analysis, Labels labels) {
    this.analysis = analysis;
    this.labels = labels;
    setUp = new SetUp(analysis.cells(), labels);
    ranks = new RankTables(analysis, labels);
    methods = new Methods(analysis, labels, ranks);
    results = new ResultTables(analysis, labels, methods, ranks);
    figures = new Figures(analysis, labels);
    warnings = List.copyOf(Warnings.of(analysis, labels));
    ablation =
        analysis
            .effects()
            .map(
                effects ->
                    new AblationSection(
                        new AblationFindings(effects, labels),
                        new AblationTables(effects, labels, methods),
                        figures));
  }

  List<Finding> comparison() {
    return new RankFindings(analysis, labels).all();
  }

  Optional<Table> kinds(List<String> algorithms) {
    return new GroupRanks(analysis, labels).table(algorithms);
  }

  List<Table> scores() {
    return ScoreTables.of(analysis, labels);
  }

  Optional<Figure> criticalDifference() {
    return analysis.ranking().filter(Ranking::isTestable).map(figures::ranks);
  }

  void writeCsv(OutputFolder out) {
    RunsCsv.write(analysis.results(), out.file("runs.csv"));
    new CellColumns(analysis, labels).writeCsv(out);
    ranks.writeCsv(out);
    ScoreTables.writeCsv(analysis, labels, out);
    ablation.ifPresent(section -> section.tables().writeCsv(out));
  }
}
