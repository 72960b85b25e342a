package dev.lichen.internal.analysis.report;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets a table in LaTeX, with booktabs rules. */
final class Latex {
  private static final int ROWS_ON_A_PAGE = 40;
  private static final int CHARACTERS_ON_A_LINE = 70;
  private static final Pattern TOKEN = Pattern.compile("([-+]?[\\d.]+)(?:e(-?\\d+))?|[^\\d]");

  // Pairs such as two hyphens, which a font would join into another character.
  private static final Pattern LIGATURE = Pattern.compile("([-',])(?=\\1)");

  private Latex() {}

  static String of(Table table) {
    String columns = columns(table);
    String caption =
        "\\caption{" + escape(table.caption(Notation.SIGNS)) + "}\\label{tab:" + table.name() + "}";
    String head = head(table);
    String body = body(table);
    if (table.rows().size() > ROWS_ON_A_PAGE) {
      return """
          %% Needs \\usepackage{booktabs,longtable}
          {\\footnotesize
          \\begin{longtable}{%s}
          %s\\\\
          %s\\endfirsthead
          %s\\endhead
          %s\\bottomrule
          \\end{longtable}}
          """
          .formatted(columns, caption, head, head, body);
    }
    String tabular = tabular(table);
    boolean wide = table.toText().lines().anyMatch(line -> line.length() > CHARACTERS_ON_A_LINE);
    return """
        %% Needs \\usepackage{%s}
        \\begin{table}
        \\centering\\small
        %s\\smallskip
        %s
        \\end{table}
        """
        .formatted(
            wide ? "booktabs,graphicx" : "booktabs",
            caption,
            wide ? "\\resizebox{\\linewidth}{!}{%\n" + tabular + "}" : tabular);
  }

  static String tabular(Table table) {
    return "\\begin{tabular}{%s}\n%s%s\\bottomrule\n\\end{tabular}"
        .formatted(columns(table), head(table), body(table));
  }

  private static String columns(Table table) {
    return IntStream.range(0, table.header().size())
        .mapToObj(column -> table.isNumeric(column) ? "r" : "l")
        .collect(Collectors.joining());
  }

  private static String head(Table table) {
    return "\\toprule\n" + line(table.header().stream().map(Latex::escape)) + "\\midrule\n";
  }

  private static String body(Table table) {
    return table.set(Latex::entry).map(row -> line(row.stream())).collect(Collectors.joining());
  }

  /** Spells text in ASCII, so that pdflatex prints it as it is, in outline fonts. */
  static String escape(String text) {
    String escaped = text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
    return PdfLatex.portable(LIGATURE.matcher(escaped).replaceAll("$1{}"));
  }

  private static String escape(int character) {
    String plain = Character.toString(character);
    return switch (character) {
      case '&', '%', '#', '_', '{', '}' -> "\\" + plain;
      case '\\' -> "\\textbackslash{}";
      // The dollar of text comes from a font that a basic TeX has only as bitmaps.
      case '$' -> "\\ensuremath{\\$}";
      // As they are, these two print as curly quotes, or join the sign before them.
      case '`' -> "\\`{}";
      case '"' -> "\\texttt{\\char34}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      // After a row's end these would be read as its arguments.
      case '[', ']', '*' -> "{" + plain + "}";
      default -> Character.isISOControl(character) ? " " : plain;
    };
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String entry(Entry entry, boolean marked) {
    if (entry.kind() == Entry.Kind.CODE || entry.kind() == Entry.Kind.ASIDE) {
      String rest = entry.text().stripLeading();
      return "\\hspace*{%sex}\\%s{%s}"
          .formatted(
              entry.text().length() - rest.length(),
              entry.kind() == Entry.Kind.CODE ? "texttt" : "textrm",
              escape(rest)
                  .replace("\\textless{}", "\\ensuremath{<}")
                  .replace("\\textgreater{}", "\\ensuremath{>}"));
    }
    String text =
        entry.numeric()
            ? TOKEN.matcher(entry.text()).replaceAll(token -> Matcher.quoteReplacement(math(token)))
            : escape(entry.text());
    String sign = entry.marked() ? "$" + Notation.SIGNS.of(entry) + "$" : "\\phantom{$(+)$}";
    return (entry.bold() ? "{\\bfseries\\boldmath " + text + "}" : text)
        + (marked ? " " + sign : "");
  }

  private static String math(MatchResult token) {
    if (token.group(2) != null) {
      return "$" + token.group(1) + "{\\times}10^{" + token.group(2) + "}$";
    }
    return token.group(1) != null ? "$" + token.group() + "$" : escape(token.group());
  }
}
