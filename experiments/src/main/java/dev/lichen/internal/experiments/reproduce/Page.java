package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.output.TextTable;
import dev.lichen.internal.analysis.results.Case;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An outcome for people to read. It ends with the claims, which a terminal then shows. */
final class Page {
  private static final String BULLET = "- ";

  private final Outcome outcome;
  private final StringBuilder text = new StringBuilder();

  Page(Outcome outcome) {
    this.outcome = outcome;
  }

  /**
   * Returns the page.
   *
   * @param settings a paragraph for each study
   */
  String render(List<String> settings) {
    String title = outcome.paper().title();
    text.append(title).append('\n').append("=".repeat(title.length())).append("\n\n");
    bullets(outcome.paper().caveats());
    sheets();
    outcome.paper().grids().forEach(this::grid);
    notes();
    rules();
    heading("What was run");
    bullets(settings);
    claims();
    return text.toString();
  }

  private void sheets() {
    Set<String> rerun =
        outcome.paper().sheets().stream()
            .flatMap(sheet -> sheet.ours().keySet().stream())
            .collect(Collectors.toSet());
    for (Outcome.Compared compared : outcome.sheets()) {
      PublishedTableText sheet = new PublishedTableText(compared);
      String table = sheet.table();
      if (!table.isEmpty()) {
        heading(compared.sheet().title());
        text.append(table).append(sheet.totals()).append(sheet.rivals(rerun));
      }
    }
  }

  private void grid(Grid grid) {
    Evidence evidence = outcome.evidence();
    TextTable table =
        new TextTable(
            Stream.concat(
                    Stream.of("function", "shift"), grid.columns().stream().map(Grid.Column::title))
                .toArray(String[]::new));
    boolean anyRun = false;
    for (Case problem : grid.rows(evidence)) {
      List<Sample> samples =
          grid.columns().stream().map(column -> column.sample(evidence, problem)).toList();
      if (samples.stream().anyMatch(sample -> sample.runs() > 0)) {
        anyRun = true;
        List<Object> cells =
            new ArrayList<>(List.of(evidence.label(grid.study(), problem), problem.shift()));
        samples.forEach(sample -> cells.add(sample.show(Sample::median)));
        table.row(cells.toArray());
      }
    }
    if (anyRun) {
      heading(grid.title());
      text.append(table);
    }
  }

  private void notes() {
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (Published figure : outcome.evidence().published()) {
      if (!figure.note().isEmpty()) {
        String table = figure.table().matches("\\d+") ? "table " + figure.table() + " " : "";
        places
            .computeIfAbsent(figure.note(), note -> new ArrayList<>())
            .add(
                table + String.join(" ", figure.problem(), figure.algorithm(), figure.statistic()));
      }
    }
    if (!places.isEmpty()) {
      heading("Notes on the published figures (figures.csv has each in its row)");
      places.forEach(
          (note, where) ->
              text.append(Prose.wrap(BULLET, note + ". At " + Prose.list(where) + ".")));
    }
  }

  private void rules() {
    Set<String> rules = new LinkedHashSet<>();
    outcome.sheets().forEach(compared -> rules.add(compared.sheet().rule()));
    outcome.claims().forEach(judged -> rules.add(judged.check().rule().description()));
    rules.add(
        """
        Nothing is judged on fewer than %s runs, and no claim unless all that it covers was run. \
        "Centred" is each function as the paper has it. "in 3 of 7" means that only so many runs \
        reached a target. The studies' own reports have a floor of %s, and order the runs that \
        stop at a target by their evaluations, so their verdicts can differ.\
        """
            .formatted(
                Verdict.FEWEST_RUNS,
                outcome.evidence().results().values().stream()
                    .map(results -> Rounded.of(results.options().floor()))
                    .distinct()
                    .collect(Collectors.joining(" or "))));
    heading("Rules");
    bullets(rules);
  }

  private void claims() {
    heading("Claims");
    int number = 0;
    for (Outcome.Judged judged : outcome.claims()) {
      if (judged.number() != number) {
        text.append(number == 0 ? "" : "\n");
        number = judged.number();
        text.append(Prose.wrap(number + ". ", judged.claim().text()));
      }
      if (judged.side() == Side.CENTRED && !judged.check().label().isEmpty()) {
        text.append(Prose.wrap("   ", judged.check().label()));
      }
      Finding finding = judged.finding();
      text.append(
          Prose.wrap(
              "     %s  %-15s".formatted(judged.side(), finding.verdict()), finding.grounds()));
    }
  }

  private void heading(String title) {
    text.append("\n## ").append(title).append("\n\n");
  }

  private void bullets(Collection<String> paragraphs) {
    paragraphs.forEach(paragraph -> text.append(Prose.wrap(BULLET, paragraph)));
  }
}
