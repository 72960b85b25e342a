package dev.lichen.internal.analysis.charts;

import com.google.common.xml.XmlEscapers;
import dev.lichen.internal.core.text.Numbers;
import java.util.Locale;

/** Writes a drawing as SVG. */
final class SvgWriter {
  private final StringBuilder xml = new StringBuilder();

  String write(Drawing drawing) {
    String size =
        "width=\"%s\" height=\"%s\""
            .formatted(Drawing.number(drawing.width), Drawing.number(drawing.height));
    xml.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="%s" %s viewBox="0 0 %s" \
        font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" font-size="12" stroke-linejoin="round"><rect %s fill="#fff"/>
        """
            .formatted(
                escape(drawing.title), size, Drawing.point(drawing.width, drawing.height), size));
    drawing.marks.forEach(this::write);
    return xml + "</svg>\n";
  }

  private void write(Mark mark) {
    if (mark instanceof Mark.Shape shape) {
      write(shape);
    } else if (mark instanceof Mark.Words words) {
      write(words);
    } else if (mark instanceof Mark.Group group) {
      xml.append(
          group.series()
              ? "<g class=\"series\">"
              : "<g transform=\"translate(" + Drawing.point(group.x(), group.y()) + ")\">");
      group.marks().forEach(this::write);
      xml.append("</g>\n");
    }
  }

  private void write(Mark.Shape shape) {
    xml.append("<path");
    attribute("d", shape.path(), "");
    attribute("fill", shape.fill(), "");
    attribute(shape.isDots() ? "opacity" : "fill-opacity", Numbers.exact(shape.opacity()), "1");
    if (shape.stroke().equals(Mark.NONE)) {
      attribute("class", shape.opacity() < 1 ? "band" : "", "");
    } else {
      attribute("stroke", shape.stroke(), "");
      attribute("stroke-width", Drawing.number(shape.width()), "1");
      attribute("stroke-dasharray", shape.dashes(), Mark.NONE);
      attribute("stroke-linecap", shape.isDots() ? "round" : "", "");
    }
    xml.append("/>\n");
  }

  private void write(Mark.Words words) {
    xml.append("<text");
    attribute("x", Drawing.number(words.x()), "");
    attribute("y", Drawing.number(words.y()), "");
    attribute("text-anchor", words.anchor().name().toLowerCase(Locale.ROOT), "start");
    attribute("fill", words.colour(), "");
    attribute("font-weight", words.face() == Mark.Face.BOLD ? "bold" : "", "");
    attribute(
        "transform",
        words.face() == Mark.Face.UPWARDS
            ? "rotate(-90 " + Drawing.point(words.x(), words.y()) + ")"
            : "",
        "");
    xml.append('>').append(escape(words.text()));
    if (!words.raised().isEmpty()) {
      xml.append("<tspan dy=\"-5\" font-size=\"9\">")
          .append(escape(words.raised()))
          .append("</tspan>");
    }
    xml.append("</text>\n");
  }

  private void attribute(String name, String value, String standard) {
    if (!value.equals(standard)) {
      xml.append(' ').append(name).append("=\"").append(value).append('"');
    }
  }

  private static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
