package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.report.Column.field;

import dev.lichen.internal.analysis.Effect;
import dev.lichen.internal.analysis.Effects;
import dev.lichen.internal.analysis.Interaction;
import dev.lichen.internal.analysis.Verdict;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Dissection;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of an ablation, and their CSV files. */
final class AblationTables {
  private final Effects effects;
  private final Labels labels;
  private final String errors;
  private final Map<String, List<Effect>> byChange;

  AblationTables(Effects effects, Labels labels, Methods methods) {
    this.errors = methods.flooredErrors();
    this.effects = effects;
    this.labels = labels;
    this.byChange = new AblationFindings(effects, labels).byChange();
  }

  Table effects() {
    return Table.of(
        "effects",
        "A12 is the chance that a run with the change beats one without; its 95% interval is corrected for "
            + Prose.count(effects.family(), "comparison")
            + ".",
        effects.changes(),
        effectColumns());
  }

  void writeCsv(OutputFolder out) {
    Csv.write(out.file("effects.csv"), "", effectColumns(), effects.changes()::forEach);
    List<Column<Map.Entry<Case, Effect>>> onOneCase =
        effectColumns().stream()
            .map(column -> column.<Map.Entry<Case, Effect>>of(row -> Optional.of(row.getValue())))
            .toList();
    Csv.write(
        out.file("effects-by-problem.csv"),
        "change placement",
        Csv.withCase(Map.Entry::getKey, onOneCase),
        effects.changes().stream().flatMap(effect -> effect.byCase().entrySet().stream())::forEach);
    if (!effects.interactions().isEmpty()) {
      Csv.write(
          out.file("interactions.csv"), "", interactionColumns(), effects.interactions()::forEach);
    }
  }

  Table byCase(List<Case> cases) {
    List<Column<Case>> columns = new ArrayList<>();
    columns.add(new Column<>("problem", problem -> Entry.words(labels.of(problem))));
    byChange.forEach(
        (name, group) ->
            columns.add(
                new Column<>(
                    pieceOf(name).map(Dissection.Piece::mark).orElse(name),
                    c -> onCase(group, c))));
    return Table.of(
            "effects-by-problem",
            "A12 of each change on each problem. The marks are corrected for all changes and problems.",
            cases.stream().sorted(Comparator.comparing(Case::placement)).toList(),
            columns)
        .withLegend("The algorithm with the change is marked against the one without");
  }

  Optional<Table> dissection() {
    return DissectionTable.of(effects, labels);
  }

  Table interactions() {
    return Table.of(
        "interactions",
        "Interactions: how much higher the A12 of either change is when the other is present, with"
            + " its corrected 95% interval.",
        effects.interactions(),
        interactionColumns());
  }

  private List<Column<Effect>> effectColumns() {
    Map<String, String> names = new HashMap<>();
    byChange.forEach((name, group) -> names.put(group.get(0).change(), name));
    return List.of(
        field("change", Effect::change)
            .shown("change", e -> Entry.words(names.getOrDefault(e.change(), e.change()))),
        placement(Effect::placement),
        Column.number("a12", "A12", Effect::a12, Entry.decimals(2)),
        Column.<Effect>field("low", e -> Csv.known(e.low()))
            .shown("interval", e -> interval(e.low(), e.high())),
        field("high", e -> Csv.known(e.high())),
        field("p_adjusted", e -> e.estimate().p()),
        Column.number("gain", "gain", Effect::gain, AblationTables::signed)
            .noting("Gain is the fall, in orders of magnitude, of the " + errors + "."),
        new Column<>("helps/hurts", AblationTables::singly)
            .noting("Helps/hurts counts the problems that, taken singly, get these verdicts."),
        field("runs", e -> e.estimate().runs()),
        field("verdict", Effect::verdict)
            .shown("verdict", e -> verdict(AblationFindings.verdict(e), e.estimate())),
        field(
            "definition", e -> pieceOf(e.change()).map(Dissection.Piece::definition).orElse(null)),
        field("line", e -> pieceOf(e.change()).map(Dissection.Piece::line).orElse(null)));
  }

  private Optional<Dissection.Piece> pieceOf(String change) {
    return effects.ablation().dissection().stream()
        .flatMap(dissection -> dissection.pieces().stream())
        .filter(piece -> piece.label().equals(change))
        .findFirst();
  }

  private List<Column<Interaction>> interactionColumns() {
    return List.of(
        field("change", Interaction::first).shown("change", i -> Entry.words(i.first())),
        field("other_change", Interaction::second).shown("with", i -> Entry.words(i.second())),
        placement(Interaction::placement),
        Column.number(
            "a12_difference", "A12 difference", i -> i.estimate().value(), AblationTables::signed),
        Column.<Interaction>field("low", i -> i.estimate().low())
            .shown("interval", i -> interval(i.estimate().low(), i.estimate().high())),
        field("high", i -> i.estimate().high()),
        field("p_adjusted", i -> i.estimate().p()),
        Column.number("gain", "gain", Interaction::gain, AblationTables::signed)
            .noting("Gain is that of both beyond the sum of their gains."),
        field("runs", i -> i.estimate().runs()),
        field("verdict", Interaction::verdict)
            .shown("verdict", i -> verdict(i.verdict(), i.estimate())));
  }

  private <T> Column<T> placement(Function<T, Placement> of) {
    return Column.<T>field("placement", row -> of.apply(row).word())
        .shown("problems", row -> Entry.words(labels.of(of.apply(row))));
  }

  private static Entry onCase(List<Effect> group, Case problem) {
    return group.stream()
        .flatMap(effect -> Stream.ofNullable(effect.byCase().get(problem)))
        .map(effect -> Entry.number(Rounded.fixed(effect.a12(), 2)).marked(effect.verdict()))
        .findFirst()
        .orElse(Entry.BLANK);
  }

  private static Entry singly(Effect effect) {
    return Entry.number(
        effect.casesWhereIt(Verdict.HELPS).size()
            + "/"
            + effect.casesWhereIt(Verdict.HURTS).size());
  }

  private static Entry verdict(String words, Estimate estimate) {
    return Entry.words(words)
        .boldIf(estimate.isSignificant())
        .tinted(Verdict.of(estimate.value(), estimate.p()));
  }

  private static Entry signed(double value) {
    return Entry.number(Rounded.signed(value, 2));
  }

  private static Entry interval(double low, double high) {
    return Entry.number(low, from -> Rounded.fixed(from, 2) + " to " + Rounded.fixed(high, 2));
  }
}
