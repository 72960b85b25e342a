package dev.lichen.functions.trusses;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** The shapes of a truss's drawing, as an SVG document that needs no other file. */
final class Svg {
  static final String INK = "#222222";
  static final double NODE_RADIUS = 10;

  private final StringBuilder body = new StringBuilder();

  /** Draws something with the origin moved. */
  void at(Spot origin, Runnable drawing) {
    add("<g transform='translate(%.1f %.1f)'>", origin.x(), origin.y());
    drawing.run();
    add("</g>");
  }

  void line(Spot from, Spot to, String colour, double width) {
    add("<path d='%s' stroke='%s' stroke-width='%.2f'/>", path(from, to), colour, width);
  }

  /** The tip shows where the pointer rests on it. */
  void member(Spot from, Spot to, Sense sense, double width, String tip) {
    add(
        "<path d='%s' stroke='%s' stroke-width='%.2f' stroke-dasharray='%s'><title>%s</title></path>",
        path(from, to), sense.colour, width, sense.dashes, escaped(tip));
  }

  void arrow(Spot tail, Spot tip, double width) {
    Spot back = tail.minus(tip).withLength(4 + 4 * width);
    Spot neck = tip.plus(back);
    Spot side = back.turned().times(0.4);
    line(tail, neck, INK, width);
    add("<path d='%sZ' fill='%s'/>", path(tip, neck.plus(side), neck.minus(side)), INK);
  }

  void support(Spot node) {
    add("<path d='%sZ' fill='%s'/>", path(node, node.plus(-14, 24), node.plus(14, 24)), INK);
  }

  void node(Spot at, int number) {
    add(
        "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='white' stroke='%s'/>",
        at.x(), at.y(), NODE_RADIUS, INK);
    text(at, "middle", 11, String.valueOf(number));
  }

  /** Writes a line of text whose middle is at that height. */
  void text(Spot at, String anchor, int size, String words) {
    add(
        "<text x='%.1f' y='%.1f' text-anchor='%s' font-size='%s'>%s</text>",
        at.x(), at.y() + 0.35 * size, anchor, size, escaped(words));
  }

  String document(String title, double width, double height) {
    return String.format(
        Locale.ROOT,
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' \
        viewBox='0 0 %1$.0f %2$.0f' font-family='Helvetica, Arial, sans-serif' fill='%3$s'>
        <title>%4$s</title>
        <rect width='100%%' height='100%%' fill='white'/>
        %5$s</svg>
        """,
        width,
        height,
        INK,
        escaped(title),
        body);
  }

  private static String path(Spot... spots) {
    StringBuilder path = new StringBuilder();
    for (Spot spot : spots) {
      path.append(path.isEmpty() ? 'M' : 'L');
      path.append(String.format(Locale.ROOT, "%.1f %.1f", spot.x(), spot.y()));
    }
    return path.toString();
  }

  private static String escaped(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }

  @FormatMethod
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
