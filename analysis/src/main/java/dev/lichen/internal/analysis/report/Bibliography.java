package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.output.FileNames;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Results;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The BibTeX entries of the parts used. */
public final class Bibliography {
  private static final Pattern KEY = Pattern.compile("^\\s*@\\w+\\{([\\w:.+-]+),");

  private Bibliography() {}

  /** An entry for a source that is known only as "author year". */
  public static String placeholder(String source) {
    return "@misc{%s,\n  note = {%s}\n}"
        .formatted(new FileNames().claim(source).toLowerCase(Locale.ROOT), Latex.escape(source));
  }

  /** The keys of an algorithm's entries. */
  static List<String> keysOf(Algorithm algorithm) {
    return algorithm.citations().values().stream()
        .flatMap(entry -> KEY.matcher(entry).results())
        .map(key -> key.group(1))
        .distinct()
        .toList();
  }

  static String of(Results results) {
    return Stream.concat(
            Stream.of(Software.BIBTEX),
            results.algorithms().stream()
                .flatMap(algorithm -> algorithm.citations().values().stream()))
        .filter(entry -> !entry.isBlank())
        .map(entry -> PdfLatex.portable(entry.strip()) + "\n")
        .distinct()
        .sorted()
        .collect(Collectors.joining("\n"));
  }
}
