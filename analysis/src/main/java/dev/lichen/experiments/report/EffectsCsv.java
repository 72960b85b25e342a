package dev.lichen.experiments.report;

import static dev.lichen.experiments.report.CsvRow.known;

import dev.lichen.experiments.analysis.Effect;
import dev.lichen.experiments.analysis.Effects;
import dev.lichen.experiments.analysis.Interaction;
import dev.lichen.experiments.output.CsvFile;
import dev.lichen.experiments.output.OutputFolder;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.statistics.Estimate;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The ablation's effects in full precision. */
final class EffectsCsv {
  private static final String MEASURES = " a12 low high p_adjusted gain runs verdict";

  private EffectsCsv() {}

  static void write(Effects effects, OutputFolder out) {
    write(
        out.file("effects.csv"),
        "change placement" + MEASURES,
        effects.changes().stream().map(effect -> measures(start(effect), effect)));
    write(
        out.file("effects-by-problem.csv"),
        "change placement problem dimension shift instance" + MEASURES,
        effects.changes().stream()
            .flatMap(effect -> effect.byCase().entrySet().stream())
            .map(entry -> caseRow(entry.getKey(), entry.getValue())));
    if (!effects.interactions().isEmpty()) {
      write(
          out.file("interactions.csv"),
          "change other_change placement a12_difference low high p_adjusted gain runs verdict",
          effects.interactions().stream().map(EffectsCsv::interactionRow));
    }
  }

  private static void write(Path file, String header, Stream<CsvRow> rows) {
    CsvFile.write(
        file,
        csv -> {
          CsvRow.header(header).writeTo(csv);
          rows.forEach(row -> row.writeTo(csv));
        });
  }

  private static CsvRow start(Effect effect) {
    return new CsvRow().add(effect.change(), effect.placement().word());
  }

  private static CsvRow caseRow(Case problem, Effect effect) {
    return measures(start(effect).addCase(problem).add(known(problem.instance())), effect);
  }

  private static CsvRow measures(CsvRow row, Effect effect) {
    return row.add(known(effect.a12()), known(effect.low()), known(effect.high()))
        .add(
            effect.estimate().p(),
            known(effect.gain()),
            effect.estimate().runs(),
            effect.verdict());
  }

  private static CsvRow interactionRow(Interaction interaction) {
    Estimate estimate = interaction.estimate();
    return new CsvRow()
        .add(interaction.first(), interaction.second(), interaction.placement().word())
        .add(estimate.value(), estimate.low(), estimate.high(), estimate.p())
        .add(known(interaction.gain()), estimate.runs(), interaction.verdict());
  }
}
