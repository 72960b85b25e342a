package dev.lichen.experiments.report;

import dev.lichen.experiments.output.FileNames;
import dev.lichen.experiments.results.Results;
import java.util.Locale;
import java.util.stream.Collectors;

/** The BibTeX entries of the parts used. */
public final class Bibliography {
  private Bibliography() {}

  /** An entry for a source that is known only as "author year". */
  public static String placeholder(String source) {
    return "@misc{%s,\n  note = {%s}\n}"
        .formatted(new FileNames().claim(source).toLowerCase(Locale.ROOT), Latex.escape(source));
  }

  static String of(Results results) {
    return results.algorithms().stream()
        .flatMap(algorithm -> algorithm.citations().values().stream())
        .filter(entry -> !entry.isBlank())
        .map(entry -> entry.strip() + "\n")
        .distinct()
        .sorted()
        .collect(Collectors.joining("\n"));
  }
}
