package dev.lichen.internal.tables;

import com.google.common.base.CharMatcher;
import dev.lichen.error.InputException;
import dev.lichen.internal.tables.CsvTable.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table in Weka's format.
 *
 * @param labels the columns that are not declared as numbers, whatever they hold
 */
record Arff(List<String> names, Set<Integer> labels, List<Row> rows) {
  private static final Pattern DATA = Pattern.compile("(?im)^[ \\t]*+@data\\b.*+");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?im)^[ \\t]*+@attribute[ \\t]++(?:'([^'\\n]*+)'|\"([^\"\\n]*+)\"|([^\\s{]++))[ \\t]*+(.*+)");
  private static final Pattern NUMERIC = Pattern.compile("(?i)(numeric|real|integer)\\b");
  private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+%.*+");

  /** Returns nothing for text in another format. */
  static Optional<Arff> parse(String text) {
    Matcher data = DATA.matcher(text);
    if (text.indexOf('@') < 0 || !data.find()) {
      return Optional.empty();
    }
    String head = text.substring(0, data.end());
    List<String> names = new ArrayList<>();
    Set<Integer> labels = new HashSet<>();
    for (Matcher attribute = ATTRIBUTE.matcher(head); attribute.find(); ) {
      if (!NUMERIC.matcher(attribute.group(4)).lookingAt()) {
        labels.add(names.size());
      }
      names.add(
          Stream.of(1, 2, 3)
              .map(attribute::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow());
    }
    // The line breaks stay, so that messages name the right lines.
    String body =
        CharMatcher.is('\n').retainFrom(head)
            + COMMENT.matcher(text.substring(data.end())).replaceAll("");
    if (body.strip().startsWith("{")) {
      throw new InputException("sparse ARFF is not read: save it as dense ARFF or CSV");
    }
    char separator = body.indexOf(',') < 0 ? '\t' : ',';
    List<Row> rows =
        CsvSplitter.splitAt(separator, body.indexOf('\'') < 0 ? '"' : '\'', body).rows();
    return Optional.of(new Arff(names, labels, rows));
  }
}
