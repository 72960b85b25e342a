package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Effect;
import dev.lichen.internal.analysis.Effects;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Dissection;
import dev.lichen.internal.analysis.results.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The dissected texts, with the verdict on each piece under its line. */
final class DissectionTable {
  private final Effects effects;
  private final Dissection dissection;
  private final List<Placement> placements;
  private final List<List<Entry>> rows = new ArrayList<>();

  private DissectionTable(Effects effects, Dissection dissection) {
    this.effects = effects;
    this.dissection = dissection;
    this.placements = effects.changes().stream().map(Effect::placement).distinct().toList();
  }

  static Optional<Table> of(Effects effects, Labels labels) {
    return effects
        .ablation()
        .dissection()
        .map(dissection -> new DissectionTable(effects, dissection).table(labels));
  }

  private Table table(Labels labels) {
    dissection.texts().forEach(this::add);
    List<String> header = new ArrayList<>(List.of("line", "the text, and its pieces"));
    placements.forEach(placement -> header.add(labels.problems(placement)));
    return new Table(
        "dissection",
        "Each piece is judged by knocking it out. It helps if the whole does better than the variant without it. The number is A12, the chance that a run with the piece beats one without. It is 0.5 too where both reach the floor.",
        header,
        rows);
  }

  private void add(String name, String text) {
    if (dissection.texts().size() > 1) {
      add("", Entry.words(name).boldIf(true), List.of());
    }
    int number = 0;
    for (String line : text.stripTrailing().lines().toList()) {
      String code = line.replaceFirst("\\s*#.*", "").replace("\t", "  ");
      number++;
      if (!code.isBlank()) {
        add(Integer.toString(number), Entry.code(code), List.of());
      }
      for (int change = 0; change < dissection.pieces().size(); change++) {
        Dissection.Piece piece = dissection.pieces().get(change);
        if (piece.definition().equals(name) && piece.line() == number && isRun(change)) {
          add(
              "",
              Entry.aside(
                  " ".repeat(code.length() - code.stripLeading().length() + 2)
                      + piece.label().replace(name + " ", "")),
              placements.stream()
                  .map(placement -> verdict(effects.effect(piece.label(), placement)))
                  .toList());
        }
      }
    }
  }

  private boolean isRun(int change) {
    return effects.ablation().variants().stream()
        .anyMatch(variant -> variant.changes().equals(Set.of(change)));
  }

  private void add(String line, Entry text, List<Entry> verdicts) {
    List<Entry> row = new ArrayList<>(List.of(Entry.number(line), text));
    row.addAll(
        verdicts.isEmpty() ? placements.stream().map(any -> Entry.words("")).toList() : verdicts);
    rows.add(row);
  }

  private static Entry verdict(Effect effect) {
    return Entry.words(
            (effect.isMeasured() ? Rounded.fixed(effect.a12(), 2) + " " : "")
                + AblationFindings.verdict(effect))
        .boldIf(effect.estimate().isSignificant())
        .tinted(effect.verdict());
  }
}
