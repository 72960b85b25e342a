package dev.lichen.internal.tables;

import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.lichen.error.InputException;
import dev.lichen.internal.tables.CsvTable.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a CSV text's separator, and cuts the text into rows of cells. */
final class CsvSplitter {
  // In order of preference: a comma may also be a decimal mark.
  private static final String SEPARATORS = "\t;,|";
  private static final int SAMPLE_ROWS = 200;
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\n])\"?[;,\\t ]*\\n");
  private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*$");
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]+");
  private static final Pattern BLANKS = Pattern.compile("[ \\t]+");
  private static final Pattern DIGITS_AND_A_COMMA = Pattern.compile("[+-]?\\d+,\\d+");
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\0\uFEFF\u200B")).precomputed();

  record Split(char separator, List<Row> rows) {}

  /** How well a separator explains the first rows. */
  private record Fit(char separator, long equalRows, long loneNumbers, long numberCharacters) {}

  private CsvSplitter() {}

  static Split split(String fenced) {
    String text = CODE_FENCE.matcher(fenced).replaceAll("");
    Matcher declared = DECLARATION.matcher(text);
    if (declared.lookingAt()) {
      return splitAt(declared.group(1).charAt(0), text.substring(declared.end() - 1));
    }
    Optional<Fit> best =
        SEPARATORS
            .chars()
            .mapToObj(separator -> fit((char) separator, text))
            .filter(fit -> fit.equalRows() > 0 && fit.equalRows() >= fit.loneNumbers())
            .max(Comparator.comparingLong(Fit::equalRows).thenComparingLong(Fit::numberCharacters));
    if (best.isPresent()) {
      Split split = splitAt(best.get().separator(), text);
      refuseLoneDecimalCommas(split);
      return withoutDoubledTabs(split);
    }
    String tabbed = BLANKS.matcher(INDENT.matcher(text).replaceAll("")).replaceAll("\t");
    Fit aligned = fit('\t', tabbed);
    return splitAt('\t', aligned.equalRows() > aligned.loneNumbers() ? tabbed : text);
  }

  /**
   * Tabs may be doubled to line columns up, which shows in rows of unequal length that are equally
   * full.
   */
  private static Split withoutDoubledTabs(Split split) {
    List<Row> table = split.rows().stream().dropWhile(row -> row.extent() == 1).toList();
    boolean aligned =
        split.separator() == '\t'
            && table.stream().map(row -> row.filled().size()).distinct().count() == 1
            && table.stream().anyMatch(row -> row.extent() == row.filled().size());
    return aligned
        ? new Split(
            '\t', split.rows().stream().map(row -> new Row(row.line(), row.filled())).toList())
        : split;
  }

  private static Split splitAt(char separator, String text) {
    return splitAt(separator, '"', text);
  }

  static Split splitAt(char separator, char quote, String text) {
    List<Row> rows = new ArrayList<>();
    try {
      rows(separator, quote, text).forEach(rows::add);
    } catch (CsvParseException e) {
      String place = rows.isEmpty() ? "" : " after line " + rows.get(rows.size() - 1).line();
      throw new InputException("a quotation mark" + place + " is unclosed or misplaced", e);
    }
    return new Split(separator, rows);
  }

  private static Fit fit(char separator, String text) {
    List<Row> sample = new ArrayList<>();
    try {
      rows(separator, '"', text).limit(SAMPLE_ROWS).forEach(sample::add);
    } catch (CsvParseException e) {
      // Quotes rarely pair up under the wrong separator. The rows before the fault still count.
    }
    Map<Integer, Long> rowsByWidth =
        sample.stream()
            .map(row -> row.cells().size())
            .filter(width -> width > 1)
            .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
    return new Fit(
        separator,
        rowsByWidth.values().stream().max(Long::compare).orElse(0L),
        sample.stream()
            .filter(row -> row.cells().size() == 1 && CsvNumbers.isNumber(row.cell(0)))
            .count(),
        sample.stream()
            .flatMap(row -> row.cells().stream())
            .filter(CsvNumbers::isNumber)
            .mapToLong(String::length)
            .sum());
  }

  /** "length" above "5,1" is one column with decimal commas, or a title above two columns. */
  private static void refuseLoneDecimalCommas(Split split) {
    List<Row> rows = split.rows();
    if (split.separator() == ','
        && rows.get(0).cells().size() == 1
        && rows.stream()
            .skip(1)
            .allMatch(row -> DIGITS_AND_A_COMMA.matcher(String.join(",", row.cells())).matches())) {
      throw new InputException(
          "the commas could be decimal marks or separators: add the first line 'sep=;' if they are"
              + " decimal marks, or 'sep=,' if not");
    }
  }

  private static Stream<Row> rows(char separator, char quote, String text) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .quoteCharacter(quote)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(true)
        .allowUnclosedQuote(false)
        .ofCsvRecord(text)
        .stream()
        .map(CsvSplitter::row)
        .filter(row -> !row.cells().stream().allMatch(String::isEmpty));
  }

  private static Row row(CsvRecord record) {
    return new Row(
        (int) record.getStartingLineNumber(),
        record.getFields().stream().map(CsvSplitter::tidy).toList());
  }

  static String tidy(String cell) {
    return Normalizer.normalize(PADDING.trimFrom(cell), Normalizer.Form.NFC);
  }
}
