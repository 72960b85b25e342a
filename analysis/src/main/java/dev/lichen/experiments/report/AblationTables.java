package dev.lichen.experiments.report;

import dev.lichen.experiments.analysis.Effect;
import dev.lichen.experiments.analysis.Effects;
import dev.lichen.experiments.analysis.Verdict;
import dev.lichen.experiments.output.Prose;
import dev.lichen.experiments.output.Rounded;
import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.statistics.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of an ablation. */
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
    Map<String, String> names = new HashMap<>();
    byChange.forEach((name, group) -> names.put(group.get(0).change(), name));
    return Table.of(
        "effects",
        "A12 is the chance that a run with the change beats one without; its 95% interval is"
            + " corrected for "
            + Prose.count(effects.family(), "comparison")
            + ".",
        effects.changes(),
        List.of(
            new Column<>("change", e -> Entry.words(names.getOrDefault(e.change(), e.change()))),
            new Column<>("problems", e -> Entry.words(labels.of(e.placement()))),
            new Column<>("A12", e -> Entry.number(e.a12(), a12 -> Rounded.fixed(a12, 2))),
            new Column<>("interval", e -> interval(e.low(), e.high())),
            new Column<>(
                "gain",
                e -> gain(e.gain()),
                "Gain is the fall, in orders of magnitude, of the " + errors + "."),
            new Column<>(
                "helps/hurts",
                AblationTables::singly,
                "Helps/hurts counts the problems that, taken singly, get these verdicts."),
            new Column<>("verdict", e -> verdict(AblationFindings.verdict(e), e.estimate()))));
  }

  Table byCase(List<Case> cases) {
    List<Column<Case>> columns = new ArrayList<>();
    columns.add(new Column<>("problem", problem -> Entry.words(labels.of(problem))));
    byChange.forEach((name, group) -> columns.add(new Column<>(name, c -> onCase(group, c))));
    return Table.of(
            "effects-by-problem",
            "A12 of each change on each problem. The marks are corrected for all changes and problems.",
            cases.stream().sorted(Comparator.comparing(Case::placement)).toList(),
            columns)
        .withLegend("The algorithm with the change is marked against the one without");
  }

  Table interactions() {
    return Table.of(
        "interactions",
        "Interactions: how much higher the A12 of either change is when the other is present, with"
            + " its corrected 95% interval.",
        effects.interactions(),
        List.of(
            new Column<>("change", i -> Entry.words(i.first())),
            new Column<>("with", i -> Entry.words(i.second())),
            new Column<>("problems", i -> Entry.words(labels.of(i.placement()))),
            new Column<>(
                "A12 difference", i -> Entry.number(Rounded.signed(i.estimate().value(), 2))),
            new Column<>("interval", i -> interval(i.estimate().low(), i.estimate().high())),
            new Column<>(
                "gain", i -> gain(i.gain()), "Gain is that of both beyond the sum of their gains."),
            new Column<>("verdict", i -> verdict(i.verdict(), i.estimate()))));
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

  private static Entry gain(double gain) {
    return Entry.number(gain, orders -> Rounded.signed(orders, 2));
  }

  private static Entry interval(double low, double high) {
    return Entry.number(low, from -> Rounded.fixed(from, 2) + " to " + Rounded.fixed(high, 2));
  }
}
