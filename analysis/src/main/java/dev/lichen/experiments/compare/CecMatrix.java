package dev.lichen.experiments.compare;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.internal.tables.TextFile;
import dev.lichen.internal.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The numbers in one competition file, without the header row and label column that some entries
 * add.
 */
final class CecMatrix {
  private static final int MAX_BYTES = 32 << 20;
  private static final Pattern SEPARATORS = Pattern.compile("[\\h,;]+");

  // Where numbers are set apart by something else, a comma between digits is a decimal one.
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\d[\\h;]+-?\\d");

  private CecMatrix() {}

  /** Returns its rows, of one length. */
  static List<double[]> read(Path file) {
    String text = TextFile.read(file, MAX_BYTES).replace("\"", "");
    boolean decimalCommas = OTHER_SEPARATOR.matcher(text).find();
    List<List<String>> rows =
        new ArrayList<>(
            (decimalCommas ? text.replaceAll("(?<=\\d),(?=\\d)", ".") : text)
                .lines()
                .filter(line -> !line.startsWith("sep="))
                .map(line -> Splitter.on(SEPARATORS).omitEmptyStrings().splitToList(line))
                .filter(words -> !words.isEmpty())
                .toList());
    while (!rows.isEmpty() && isHeader(rows.get(0))) {
      rows.remove(0);
    }
    if (rows.isEmpty()) {
      throw new InputException(file + " holds no rows of numbers");
    }
    int labels = hasLabels(rows) ? 1 : 0;
    List<double[]> numbers = new ArrayList<>();
    for (List<String> row : rows) {
      String place = file + ", row " + (numbers.size() + 1) + " of the numbers";
      if (row.size() != rows.get(0).size()) {
        throw new InputException(
            place + ": it has " + row.size() + " entries, and the first has " + rows.get(0).size());
      }
      numbers.add(
          row.stream()
              .skip(labels)
              .mapToDouble(word -> Numbers.printed(place + ": an error", word))
              .toArray());
    }
    return numbers;
  }

  /** It ends in a word, or in the runs' numbers. */
  private static boolean isHeader(List<String> row) {
    List<String> rest = row.subList(1, row.size());
    return !isNumber(row.get(row.size() - 1))
        || rest.stream().filter(word -> !isNumber(word)).count() > 1
        || (rest.size() > 1
            && IntStream.range(1, rest.size())
                .allMatch(i -> number(rest.get(i)) == number(rest.get(i - 1)) + 1)
            && number(rest.get(0)) <= 2);
  }

  /** Labels are words, or checkpoints, which rise where errors can only fall. */
  private static boolean hasLabels(List<List<String>> rows) {
    return rows.size() > 2
        && rows.get(0).size() > 1
        && (rows.stream().noneMatch(row -> isNumber(row.get(0)))
            || IntStream.range(1, rows.size() - 1)
                .allMatch(i -> number(rows.get(i).get(0)) > number(rows.get(i - 1).get(0))));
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
