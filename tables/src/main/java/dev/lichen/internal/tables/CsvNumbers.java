package dev.lichen.internal.tables;

import com.google.common.base.CharMatcher;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable.Row;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table, whose cells show whether its decimal mark is a point or a comma.
 */
final class CsvNumbers {
  // Papers often add a mark for a test's outcome.
  private static final Pattern WITH_SPREAD =
      Pattern.compile(
          "([^\\s(±\\\\]+?) ?(?:(?:±|\\+/?-|\\\\pm) ?[\\d.,][\\d.,eE+−-]*+|\\( ?±? ?[\\d.,][\\d.,eE+−-]*+ ?\\)) ?\\(?[-−+=≈~*†‡]{0,3}\\)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u2019]\\d{3}){1,6}([.,]\\d++)?");
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|n/?a|null|none|\\?|-+|#[a-z/0]+[!?]|#n/a");

  private static final CharMatcher SPREAD_SIGNS = CharMatcher.anyOf("±+(\\");
  private static final int LONGEST_CELL = 100;

  // The columns with a cell whose point, or comma, can only be a decimal mark.
  private final BitSet points = new BitSet();
  private final BitSet commas = new BitSet();
  private final char separator;

  CsvNumbers(List<Row> rows, int width, char separator) {
    this.separator = separator;
    for (Row row : rows) {
      for (int column = 0; column < width; column++) {
        String cell = plain(withoutSpread(row.cell(column)));
        BitSet marks = cell.contains(",") ? commas : cell.contains(".") ? points : null;
        if (marks != null && !marks.get(column) && isDecimal(cell) && !matches(EITHER_WAY, cell)) {
          marks.set(column);
        }
      }
    }
  }

  /** Whether a cell is meant as a number, even one that {@link #finite} refuses. */
  static boolean isNumber(String cell) {
    return isBareNumber(withoutSpread(cell));
  }

  static String withoutSpread(String cell) {
    Matcher spread = WITH_SPREAD.matcher(cell);
    boolean possible = cell.length() < LONGEST_CELL && SPREAD_SIGNS.matchesAnyOf(cell);
    return possible && spread.matches() && isBareNumber(spread.group(1)) ? spread.group(1) : cell;
  }

  private static boolean isBareNumber(String cell) {
    String text = plain(cell);
    return isDecimal(text) || matches(GROUPED, text) || nonFinite(text).isPresent();
  }

  static boolean isMissing(String cell) {
    return matches(MISSING, cell);
  }

  static OptionalDouble nonFinite(String cell) {
    return Numbers.nonFinite(plain(cell));
  }

  double finite(String cell, int column) {
    String text = plain(cell);
    if (text.isEmpty()) {
      throw new InputException("the cell is empty, and a number is needed");
    }
    if (!isDecimal(text)) {
      throw new InputException(
          matches(GROUPED, text)
              ? "write '" + cell + "' without thousands separators"
              : "'" + cell + "' is not a " + (isBareNumber(text) ? "finite number" : "number"));
    }
    if (text.contains(",") && points.get(column) && commas.get(column)) {
      throw new InputException(
          "'" + cell + "' has a decimal comma, but others in its column have a decimal point");
    }
    if (matches(EITHER_WAY, text) && !isDecimalMark(text.contains(","), column)) {
      throw new InputException(
          "'%s' is ambiguous: write %s or %s"
              .formatted(cell, text.replaceAll("[.,]", ""), text.replace(',', '.') + "0"));
    }
    return Numbers.real("the number", text.replace(',', '.'));
  }

  /** Settles a mark that could separate thousands by its column, or else by the whole file. */
  private boolean isDecimalMark(boolean isComma, int column) {
    BitSet same = isComma ? commas : points;
    BitSet other = isComma ? points : commas;
    return same.get(column)
        || (other.isEmpty() && (!isComma || !same.isEmpty() || separator == ';'));
  }

  /** Turns full-width digits and typographic minus signs into plain ones. */
  private static String plain(String cell) {
    boolean hasPower = cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
    // Normalising would turn ten squared, written with a superscript, into 102.
    return hasPower
        ? cell
        : Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
  }

  private static boolean isDecimal(String text) {
    return Numbers.isDecimal(text.replace(',', '.'));
  }

  private static boolean matches(Pattern pattern, String text) {
    return pattern.matcher(text).matches();
  }
}
