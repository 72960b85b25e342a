package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.Case;
import java.util.List;
import java.util.Map;

/**
 * A published table, or a part of one, and the runs to set beside it.
 *
 * @param table its name among the published figures
 * @param shown how the names of the statistics that the page shows begin
 * @param ours our algorithm for each of the paper's that we rerun
 */
record PublishedTable(
    String title, String table, String shown, String study, Map<String, String> ours) {
  boolean shows(Published figure) {
    return figure.table().equals(table) && figure.statistic().startsWith(shown);
  }

  boolean showsDesigns() {
    return new Statistic(shown).isDesign();
  }

  /** How its figures are judged, in words. */
  String rule() {
    return showsDesigns() ? Agreement.RULE_FOR_DESIGNS : Agreement.RULE;
  }

  boolean reruns(Published figure) {
    return ours.containsKey(figure.algorithm());
  }

  /** Every figure of the table, shown or not. */
  List<Comparison> compare(Evidence evidence) {
    return evidence.published().stream()
        .filter(figure -> figure.table().equals(table))
        .map(figure -> compare(evidence, figure))
        .toList();
  }

  private Comparison compare(Evidence evidence, Published figure) {
    Case problem = evidence.caseOf(study, figure);
    String algorithm = ours.getOrDefault(figure.algorithm(), "");
    MeasuredAlgorithm entrant =
        new MeasuredAlgorithm(study, algorithm, new Statistic(figure.statistic()).measure());
    return new Comparison(
        figure,
        problem,
        algorithm,
        new Sample(evidence.values(entrant, problem)),
        evidence
            .shifted(study, problem)
            .map(moved -> new Sample(evidence.values(entrant, moved)))
            .orElseGet(Sample::new));
  }
}
