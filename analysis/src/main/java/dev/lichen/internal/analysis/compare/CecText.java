package dev.lichen.internal.analysis.compare;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of a competition file in rows of one length, some of which may still be labels. */
record CecText(Path file, List<List<String>> rows, boolean transposed) {
  private static final int MAX_BYTES = 32 << 20;
  private static final Splitter WORDS = Splitter.onPattern("[\\h,;|]+").omitEmptyStrings();

  // Where numbers are set apart by something else, a comma between digits is a decimal one.
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\d[\\h;|]+-?\\d");

  private static final Pattern EMPTY_CELL = Pattern.compile("\\d\\h*+[,;](\\h*+[,;])++\\h*+-?\\d");

  static CecText read(Path file) {
    String text = TextFile.read(file, MAX_BYTES).replace("\"", "");
    if (EMPTY_CELL.matcher(text).find()) {
      throw new InputException(file + " has an empty cell among its numbers: write NaN in it");
    }
    boolean decimalCommas = OTHER_SEPARATOR.matcher(text).find();
    List<List<String>> lines =
        (decimalCommas ? text.replaceAll("(?<=\\d),(?=\\d)", ".") : text)
            .lines()
            .filter(line -> !line.startsWith("sep="))
            .map(WORDS::splitToList)
            .filter(words -> !words.isEmpty())
            .toList();
    int first = 0;
    while (first < lines.size() && isHeader(lines, first)) {
      first++;
    }
    if (first == lines.size()) {
      throw new InputException(file + " holds no rows of numbers");
    }
    List<List<String>> rows = lines.subList(first, lines.size());
    for (int r = 0; r < rows.size(); r++) {
      if (rows.get(r).size() != rows.get(0).size()) {
        throw new InputException(
            "%s, row %s of the numbers: it has %s entries, and the first has %s"
                .formatted(file, r + 1, rows.get(r).size(), rows.get(0).size()));
      }
    }
    if (first > 0 && lines.get(first - 1).size() >= rows.get(0).size() - 1) {
      refuseSummaries(file, lines.get(first - 1).stream().skip(1));
    }
    refuseSummaries(file, rows.stream().skip(1).map(row -> row.get(0)));
    boolean labelled = rows.stream().noneMatch(row -> isNumber(row.get(0)));
    CecText all = new CecText(file, rows, false);
    return labelled ? all.withoutFirstColumn() : all;
  }

  /**
   * It has many words, or it numbers the columns and has no corner. A run with one mistyped number
   * is no header.
   */
  private static boolean isHeader(List<List<String>> lines, int index) {
    List<String> row = lines.get(index);
    long words = row.stream().skip(1).filter(word -> !isNumber(word)).count();
    boolean wordy = words > 1 || !isNumber(row.get(row.size() - 1));
    return (wordy && 4 * (words + 1) >= row.size())
        || (index + 1 < lines.size()
            && row.size() != lines.get(index + 1).size()
            && counts(row.stream().dropWhile(word -> !isNumber(word)).toList()));
  }

  private static void refuseSummaries(Path file, Stream<String> labels) {
    labels
        .filter(label -> label.matches("(?i)mean|average|avg|median|std|worst"))
        .findFirst()
        .ifPresent(
            label -> {
              throw new InputException(
                  file + ": '" + label + "' looks like a summary of the runs. Remove it.");
            });
  }

  CecText transpose() {
    return new CecText(
        file,
        IntStream.range(0, rows.get(0).size())
            .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
            .toList(),
        !transposed);
  }

  /**
   * Returns the ways to read it with a row for each checkpoint, the likelier first. Checkpoints
   * rise, where errors can only fall; a first row such as 1, 2, 3 probably numbers the runs.
   */
  Stream<CecText> withoutLabels() {
    // The first and the last row may have words for labels.
    boolean labelled =
        rows.size() > 3
            && rows.get(0).size() > 1
            && IntStream.range(2, rows.size() - 1)
                .allMatch(r -> number(rows.get(r).get(0)) > number(rows.get(r - 1).get(0)));
    CecText text = labelled ? withoutFirstColumn() : this;
    return counts(text.rows.get(0)) && rows.size() > 1
        ? Stream.of(new CecText(file, text.rows.subList(1, rows.size()), transposed), text)
        : Stream.of(text);
  }

  List<double[]> numbers() {
    return IntStream.range(0, rows.size())
        .mapToObj(
            r -> {
              String place =
                  "%s, %s %s of the numbers: an error"
                      .formatted(file, transposed ? "column" : "row", r + 1);
              return rows.get(r).stream().mapToDouble(w -> Numbers.printed(place, w)).toArray();
            })
        .toList();
  }

  private CecText withoutFirstColumn() {
    return new CecText(
        file, rows.stream().map(row -> row.subList(1, row.size())).toList(), transposed);
  }

  private static boolean counts(List<String> row) {
    double start = row.size() > 1 ? number(row.get(0)) : Double.NaN;
    return (start == 0 || start == 1)
        && IntStream.range(0, row.size()).allMatch(i -> number(row.get(i)) == start + i);
  }

  private static boolean isNumber(String word) {
    try {
      Numbers.printed("", word);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static double number(String word) {
    return isNumber(word) ? Numbers.printed("", word) : Double.NaN;
  }
}
