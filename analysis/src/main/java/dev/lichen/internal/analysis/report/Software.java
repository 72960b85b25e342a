package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.core.Version;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Names and cites the Lichen behind a report. */
final class Software {
  static final String KEY = "lichen";
  static final String BIBTEX =
      """
      @misc{%s,
        author = {{The Lichen project}},
        title = {Lichen: a framework for assembling metaheuristics from parts and ablating them},
        note = {Version %s}
      }"""
          .formatted(KEY, Version.WITH_COMMIT);

  private static final Pattern NAME = Pattern.compile("Lichen [\\w.]+( \\(commit [\\w-]+\\))?");

  private Software() {}

  /** Says which versions computed the runs, if that is known, and which analysed them. */
  static String sentence(Provenance provenance) {
    String present = "Lichen " + Version.WITH_COMMIT;
    List<String> computing =
        NAME.matcher(provenance.facts().getOrDefault(Provenance.COMPUTED_WITH, ""))
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    if (computing.isEmpty()) {
      return "The results were analysed with " + present;
    }
    return computing.equals(List.of(present))
        ? "The runs were computed and analysed with " + present
        : "The runs were computed with " + Prose.list(computing) + ", and analysed with " + present;
  }
}
