package dev.lichen.experiments.charts;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** An SVG drawing, in pixels from its top left corner. */
final class Svg {
  static final String INK = "#222";
  static final String MUTED = "#666";
  static final String GRID = "#e4e4e4";
  private static final double FONT_SIZE = 12;

  private final StringBuilder xml = new StringBuilder();

  /** The end of a text that lies at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  Svg(String title, double width, double height) {
    open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "role",
        "img",
        "aria-label",
        title,
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + number(width) + " " + number(height),
        "font-family",
        "Helvetica, Arial, 'Liberation Sans', sans-serif",
        "font-size",
        FONT_SIZE,
        "fill",
        INK);
    element("rect", "width", width, "height", height, "fill", "#fff");
  }

  /** Returns enough room for the longest of some texts. */
  static double widthOf(Stream<String> texts) {
    return texts.mapToDouble(text -> text.codePoints().mapToDouble(Svg::ems).sum()).max().orElse(0)
        * FONT_SIZE;
  }

  private static double ems(int character) {
    if (character > 0x2e80 || "mwMW%@".indexOf(character) >= 0) {
      return 1;
    }
    return "ijlt.,-() ".indexOf(character) >= 0
        ? 0.36
        : Character.isUpperCase(character) ? 0.76 : 0.6;
  }

  static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  /** Opens an element, whose attributes are given as name, value, name, value. */
  void open(String name, Object... attributes) {
    start(name, attributes).append('>');
  }

  void close(String name) {
    xml.append("</").append(name).append(">\n");
  }

  void element(String name, Object... attributes) {
    start(name, attributes).append("/>\n");
  }

  void line(double x1, double y1, double x2, double y2, String colour, double width) {
    stroke("M" + point(x1, y1) + "L" + point(x2, y2), colour, width, "none");
  }

  void stroke(String path, String colour, double width, String dashes) {
    element(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width,
        "stroke-dasharray",
        dashes,
        "stroke-linejoin",
        "round");
  }

  /** Writes a line of text whose middle is at height y. */
  void text(double x, double y, Anchor anchor, String text, Object... attributes) {
    power(x, y, anchor, text, "", attributes);
  }

  /** Writes a line of text with a raised exponent after it. */
  void power(double x, double y, Anchor anchor, String text, String raised, Object... attributes) {
    String end = anchor.name().toLowerCase(Locale.ROOT);
    Stream<Object> place = Stream.of("x", x, "y", y + FONT_SIZE / 3, "text-anchor", end);
    open("text", Stream.concat(place, Arrays.stream(attributes)).toArray());
    xml.append(escape(text));
    if (!raised.isEmpty()) {
      open("tspan", "dy", -5, "font-size", 9);
      xml.append(escape(raised)).append("</tspan>");
    }
    close("text");
  }

  String finish() {
    return xml + "</svg>\n";
  }

  private StringBuilder start(String name, Object... attributes) {
    xml.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          attributes[i + 1] instanceof Double d ? number(d) : attributes[i + 1].toString();
      xml.append(' ').append(attributes[i]).append("=\"").append(escape(value)).append('"');
    }
    return xml;
  }

  private static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }
}
