package dev.lichen.internal.analysis.report;

import com.google.common.html.HtmlEscapers;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.core.text.Bundled;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Builds the page. Text is escaped here, and each figure and table is also saved as a file. */
final class Html {
  private static final int LONGEST_UNWRAPPED = 40;

  private final OutputFolder out;
  private final String footnote;
  private final StringBuilder body = new StringBuilder();
  private final StringBuilder contents = new StringBuilder();

  /** Creates a page on which every table's caption has a footnote. */
  Html(OutputFolder out, String footnote) {
    this.footnote = footnote;
    this.out = out;
  }

  void section(String title) {
    String id = title.toLowerCase(Locale.ROOT).replace(' ', '-');
    contents.append("<a href=\"#%s\">%s</a>\n".formatted(id, title));
    body.append("<h2 id=\"%s\">%s</h2>\n".formatted(id, title));
  }

  void heading(String title) {
    body.append(element("h3", title));
  }

  /** Adds an aside in small print. */
  void note(String text) {
    body.append("<p class=\"caption\">" + escape(text) + "</p>\n");
  }

  void paragraph(String text) {
    body.append(element("p", text));
  }

  void code(String text) {
    body.append(element("pre", text));
  }

  void findings(List<Finding> findings) {
    list(
        "findings",
        findings.stream()
            .map(f -> "<strong>" + escape(f.subject()) + "</strong>" + escape(f.rest()))
            .toList());
  }

  void warnings(List<String> warnings) {
    list(
        "warnings",
        warnings.stream().map(text -> "<strong>Warning.</strong> " + escape(text)).toList());
  }

  void facts(Map<String, String> facts) {
    body.append("<dl>\n");
    facts.forEach((label, fact) -> body.append(element("dt", label)).append(element("dd", fact)));
    body.append("</dl>\n");
  }

  /** Adds a part that the reader can fold away. */
  void folded(String title, boolean open, Runnable content) {
    body.append(open ? "<details open>" : "<details>").append(element("summary", title));
    content.run();
    body.append("</details>\n");
  }

  /** Adds figures side by side, as far as they fit. */
  void figures(List<Figure> figures) {
    body.append("<div class=\"figures\">\n");
    for (Figure figure : figures) {
      String file = "figures/" + figure.name() + ".svg";

      body.append("<figure>")
          .append(figure.save(out))
          .append(
              "<figcaption>"
                  + escape(figure.caption())
                  + source(file)
                  + "</figcaption></figure>\n");
    }
    body.append("</div>\n");
  }

  void table(Table plain) {
    Table table = plain.withNote(footnote);
    String file = "tables/" + table.name() + ".tex";
    AtomicFile.write(out.file(file), Latex.of(table));
    body.append(
            "<div class=\"table\"><p class=\"caption\">"
                + escape(table.caption(Notation.WORDS))
                + source(file))
        .append("</p>\n<table><thead><tr>");
    for (int column = 0; column < table.header().size(); column++) {
      body.append(table.isNumeric(column) ? "<th class=\"n\">" : "<th>")
          .append(breakable(table.header().get(column)) + "</th>");
    }
    body.append("</tr></thead><tbody>\n");
    table.set(Html::cell).forEach(row -> body.append("<tr>" + String.join("", row) + "</tr>\n"));
    body.append("</tbody></table></div>\n");
  }

  /** Returns the whole page. Its policy forbids scripts and every request. */
  String page(String title, String subtitle) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        %s<style>
        %s</style>
        </head>
        <body>
        <header>%s%s</header>
        <nav>%s</nav>
        <main>
        %s</main>
        </body>
        </html>
        """
        .formatted(
            element("title", title),
            Bundled.text(Html.class, "report.css"),
            element("h1", title),
            element("p", subtitle),
            contents,
            body);
  }

  private void list(String style, List<String> items) {
    if (!items.isEmpty()) {
      body.append("<ul class=\"" + style + "\">\n");
      items.forEach(item -> body.append("<li>").append(item).append("</li>\n"));
      body.append("</ul>\n");
    }
  }

  private static String cell(Entry entry, boolean marked) {
    if (entry.kind() == Entry.Kind.CODE || entry.kind() == Entry.Kind.ASIDE) {
      return "<td class=\"code%s\">%s</td>"
          .formatted(entry.kind() == Entry.Kind.ASIDE ? " aside" : "", escape(entry.text()));
    }
    String tint =
        switch (entry.verdict()) {
          case HELPS -> " helps";
          case HURTS -> " hurts";
          case NO_EVIDENCE -> "";
        };
    String classes = ((entry.numeric() ? "n" : "") + (entry.bold() ? " b" : "") + tint).strip();
    String mark = " <span class=\"mark\">" + Notation.WORDS.of(entry) + "</span>";
    String text =
        (entry.text().length() > LONGEST_UNWRAPPED
                ? "<span class=\"long\">" + breakable(entry.text()) + "</span>"
                : escape(entry.text()))
            + (marked ? mark : "");
    return (classes.isEmpty() ? "<td>" : "<td class=\"" + classes + "\">") + text + "</td>";
  }

  private static String breakable(String text) {
    return text.length() <= 12
        ? escape(text)
        : escape(text).replaceAll("(?<=[\\p{L}\\d])(?=[+=.]\\p{L}|=)", "<wbr>");
  }

  private static String source(String file) {
    return " <span class=\"file\">" + escape(file) + "</span>";
  }

  private static String element(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">\n";
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }

  /** Whether a table fits a window of 1,300 pixels. Its head and its words can wrap. */
  static boolean fits(Table table) {
    double pixels = 0;
    for (int column = 0; column < table.header().size(); column++) {
      int c = column;
      int widest =
          table.rows().stream()
              .mapToInt(row -> row.get(c).text().length() + (row.get(c).marked() ? 6 : 0))
              .max()
              .orElse(0);
      pixels +=
          20
              + 7.6
                  * Math.min(
                      LONGEST_UNWRAPPED,
                      Math.max(widest, Math.min(12, table.header().get(c).length())));
    }
    return pixels <= 1220;
  }
}
