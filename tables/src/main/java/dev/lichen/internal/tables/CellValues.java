package dev.lichen.internal.tables;

import dev.lichen.internal.core.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Turns what a workbook stores for a cell into text, with its shared strings and its formats. */
final class CellValues {
  /** The start of the text that stands for a date. */
  static final String DATE = "a date in cell ";

  // Quoted and escaped text, colours, and the character whose width _ leaves or that * repeats.
  private static final Pattern NOT_A_CODE =
      Pattern.compile("(?i)\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|General");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final List<String> strings = new ArrayList<>();
  private final Map<String, String> formats = new HashMap<>();
  private final List<Boolean> dateStyles = new ArrayList<>();

  /** Takes in an element of the workbook's shared strings or of its styles. */
  void add(XmlElement element) throws XMLStreamException {
    switch (element.name()) {
      case "si" -> strings.add(richText(element));
      case "numFmts" ->
          element.forEach(
              "numFmt",
              format -> formats.put(format.attribute("numFmtId"), format.attribute("formatCode")));
      case "cellXfs" ->
          element.forEach("xf", style -> dateStyles.add(isDate(style.attribute("numFmtId"))));
      default -> {}
    }
  }

  /** Joins the pieces of a text, without its phonetic hints. */
  static String richText(XmlElement element) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    element.forEachChild(
        child -> {
          switch (child.name()) {
            case "t" -> text.append(child.text());
            case "r" -> child.forEach("t", piece -> text.append(piece.text()));
            default -> {}
          }
        });
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Numbers keep every digit, however they are shown. */
  String text(String address, String type, String style, String stored) {
    if (stored.isBlank()) {
      return "";
    }
    return switch (type) {
      case "s" -> CsvSplitter.tidy(strings.get(Integer.parseInt(stored.strip())));
      case "b" -> Boolean.toString(stored.equals("1") || stored.equals("true"));
      case "d" -> DATE + address;
      // Excel turns a typed 1.5 into the first of May in some countries, and stores a count of
      // days.
      case "", "n" ->
          isDateStyle(style)
              ? DATE + address
              : Numbers.exact(Numbers.printed("cell " + address, stored.strip()));
      default -> CsvSplitter.tidy(stored);
    };
  }

  private boolean isDateStyle(String style) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    return index < dateStyles.size() && dateStyles.get(index);
  }

  private boolean isDate(String formatId) {
    String format = formats.get(formatId);
    return format == null
        ? BUILT_IN_DATE.matcher(formatId).matches()
        : DATE_CODE.matcher(NOT_A_CODE.matcher(format).replaceAll("")).find();
  }
}
