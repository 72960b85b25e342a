package dev.lichen.internal.analysis.report;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.OutputFolder;
import dev.lichen.internal.equations.latex.Typeset;
import java.util.List;

/** Builds paper.tex. Text is escaped here, and tables are cut and shrunk until they fit a page. */
final class TexDocument {
  private static final int MOST_ROWS = 62;
  private static final int MOST_COLUMNS = 8;
  private static final int LINE_OF_A_COLUMN = 58;
  private static final String PREAMBLE =
      """
      % Compile with pdflatex, bibtex, and pdflatex twice more. For two columns, add the option twocolumn.
      \\documentclass[a4paper]{article}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{booktabs,graphicx}
      \\extrafloats{200}
      \\newsavebox{\\lichenbox}
      % Sets something at its own size, or smaller if the line or the page is too small for it.
      \\newcommand{\\lichenfit}[1]{\\sbox{\\lichenbox}{#1}%
        \\ifdim\\wd\\lichenbox>\\linewidth\\sbox{\\lichenbox}{\\resizebox{\\linewidth}{!}{\\usebox{\\lichenbox}}}\\fi
        \\ifdim\\dimexpr\\ht\\lichenbox+\\dp\\lichenbox\\relax>0.88\\textheight
          \\sbox{\\lichenbox}{\\resizebox*{!}{0.88\\textheight}{\\usebox{\\lichenbox}}}\\fi
        \\usebox{\\lichenbox}}
      \\newcommand{\\lichenstep}[2]{\\par\\noindent\\hangindent=\\dimexpr#1em+1.5em\\relax\\hspace*{#1em}#2}
      \\newcommand{\\lichenequation}[1]{\\parbox{0.88\\linewidth}{\\centering\\lichenfit{$\\displaystyle #1$}}}
      \\begin{document}
      \\sloppy
      \\suppressfloats[t]
      \\section{Results}
      """;

  private final OutputFolder out;
  private final String footnote;
  private final StringBuilder body = new StringBuilder();

  /** Creates a document in which every table's caption ends with a footnote. */
  TexDocument(OutputFolder out, String footnote) {
    this.out = out;
    this.footnote = footnote;
  }

  void section(String title) {
    body.append("\n\\subsection{" + title + "}\n");
  }

  /** Adds some text, and then a sentence about a table. */
  void paragraph(String text, Table table, String sentence) {
    body.append(prose(text))
        .append(text.isEmpty() ? "" : "\n")
        .append("Table~\\ref{tab:" + table.name() + "} " + sentence + "\n\n");
  }

  void paragraph(String text) {
    body.append(prose(text) + "\n\n");
  }

  void citing(String sentence, String source) {
    body.append(prose(sentence) + "~\\cite{" + source + "}.\n\n");
  }

  void pseudocode(String name, List<String> sources, List<String> outline) {

    body.append(
        "\n\\par\\medskip\\noindent\\textbf{"
            + prose(name)
            + "}"
            + (sources.isEmpty()
                ? ""
                : ", with parts from \\cite{" + String.join(",", sources) + "}"));
    steps(
        outline.stream()
            .map(
                line -> {
                  String text = CharMatcher.is('>').trimLeadingFrom(line);
                  return new Typeset.Step(line.length() - text.length(), prose(text));
                })
            .toList());
  }

  /** Pseudocode between two rules. */
  void steps(List<Typeset.Step> steps) {
    body.append(
        "\\par\\nobreak\\smallskip\\hrule\\nobreak\\smallskip{\\small\\raggedright\\interlinepenalty=500\n");
    steps.forEach(
        step -> body.append("\\lichenstep{" + step.depth() + "}{" + step.latex() + "}\n"));
    body.append("\\par}\\nobreak\\smallskip\\hrule\\medskip\n");
  }

  void raw(String latex) {
    body.append(latex);
  }

  void table(Table table) {
    body.append(floats(table));
  }

  /** Keeps a table in a file of its own, so that equal results give an equal paper. */
  void tableApart(Table table) {
    String file = "tables/" + table.name() + ".tex";
    out.fileUnlessTaken(file)
        .ifPresent(
            path -> {
              AtomicFile.write(path, Latex.of(table.withNote(footnote)));
              body.append("\\input{" + file + "}\n");
            });
  }

  /** Adds a figure that the page has saved. */
  void figure(Figure figure) {
    body.append(
        "\\begin{figure*}[!tp]\n\\centering\n\\lichenfit{\\includegraphics{figures/%s.pdf}}\n\\caption{%s}\\label{fig:%s}\n\\end{figure*}\n"
            .formatted(figure.name(), prose(figure.caption()), figure.name()));
  }

  void figureOfItsOwn(Figure figure) {
    figure.save(out);
    figure(figure);
  }

  String finish() {
    return PREAMBLE
        + body
        + "\n\\bibliographystyle{plain}\n\\bibliography{references}\n\\end{document}\n";
  }

  private String floats(Table table) {
    StringBuilder floats = new StringBuilder();
    for (Table part : table.split(MOST_COLUMNS)) {
      for (List<List<Entry>> rows : Lists.partition(part.rows(), MOST_ROWS)) {
        Table piece = new Table(table.name(), table.caption(), part.header(), rows);
        String kind =
            piece.toText().lines().anyMatch(line -> line.length() > LINE_OF_A_COLUMN)
                ? "table*"
                : "table";
        String caption =
            floats.isEmpty()
                ? prose(table.withNote(footnote).caption(Notation.SIGNS))
                    + "}\\label{tab:"
                    + table.name()
                : "Table~\\ref{tab:" + table.name() + "}, continued.";
        floats.append(
            "\\begin{%s}[!tp]\n\\centering\\footnotesize\n\\caption{%s}\\smallskip\n\\lichenfit{%s}\n\\end{%s}\n"
                .formatted(kind, caption, Latex.tabular(piece), kind));
      }
    }
    return floats.toString();
  }

  /** A long name or path may break before its signs. */
  static String prose(String text) {
    return Latex.escape(text).replaceAll("(?<=[\\p{L}\\d]{3})(?=[+=./]\\p{L})", "\\\\allowbreak{}");
  }
}
