package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users' names in the paper and in every table, as pdflatex prints them. */
class LatexNamesTest {
  private Bench bench;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    bench = new Bench(folder);
    assumeTrue(
        new ProcessBuilder("sh", "-c", "command -v pdflatex && command -v pdffonts")
                .start()
                .waitFor()
            == 0,
        "pdflatex or pdffonts is not installed");
  }

  private String execute(String... command) throws Exception {
    Process process =
        new ProcessBuilder(command)
            .directory(bench.out().toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Compiles a document, which must need outline fonts only, and returns its text. */
  private String printed(String name) throws Exception {
    execute("pdflatex", "-interaction=nonstopmode", name);
    assertThat(bench.out().resolve(name + ".log"))
        .content(StandardCharsets.ISO_8859_1)
        .doesNotContain("Missing character");
    assertThat(execute("pdffonts", name + ".pdf")).contains("Type 1").doesNotContain("Type 3");
    return execute("pdftotext", "-enc", "UTF-8", name + ".pdf", "-");
  }

  private List<String> paperAndTables() throws Exception {
    writeAllTables();
    return List.of(printed("paper"), printed("all"));
  }

  private void writeAllTables() throws IOException {
    Files.writeString(
        bench.out().resolve("all.tex"),
        MoreFiles.listFiles(bench.out().resolve("tables")).stream()
            .map(table -> "\\input{tables/" + table.getFileName() + "}\\clearpage\n")
            .collect(
                Collectors.joining(
                    "",
                    "\\documentclass{article}\\usepackage{booktabs,graphicx,longtable}\\begin{document}\n",
                    "\\end{document}\n")));
  }

  @Test
  void aStudyWithForeignLettersCompiles() throws Exception {
    bench.ok("run names.yaml");
    assertThat(paperAndTables())
        .allSatisfy(text -> assertThat(text).contains("[U+4E2D]-!").doesNotContain("\u00a1"));
  }

  @Test
  void everySignStaysItself() throws Exception {
    List<String> names =
        List.of(
            "a---b",
            "a''b?`c``",
            "$5 \"\"q\"\"",
            "#%&()*+,,./:;",
            "<<=>>@[\\]^_{|}~",
            "\u20ac\u00b0\u00a7\u00bd\u0105\u00fe\u2014");
    bench.write(
        "signs.csv",
        names.stream()
            .map(name -> "\"%s\",\"p%<s\",1\n\"%<s\",f,2\n".formatted(name))
            .collect(Collectors.joining("", "algorithm,problem,best\n", "")));
    bench.ok("compare signs.csv --reference a---b");
    assertThat(paperAndTables())
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("a---b", "$5", "\"q\"", "#%&()*+,,./:;", "<<=>>@[\\]", "[U+20AC]")
                    .doesNotContain("\u00bf", "\u201c", "\u201d", "\u2013"));
  }
}
