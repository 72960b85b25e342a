package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper and what goes into it. Without pdflatex the papers are skipped. */
@Tag("full")
class PaperTest {
  private static final String SMALL =
      "{algorithms: [sos], problems: [sphere], dimensions: [2], runs: 2, evaluations: 200}";
  private static final String LARGE =
      """
      algorithms: [{name: "(\u03bc,\u03bb)-ES", base: cmaes}, {name: "\u5171\u751f \u0430\u0431", base: sos}, {name: "a_b & 100% #1 {\\\\x} \u00f0\u00e9", base: jso}, pso, drgso, osoma]
      ablation: {from: de, sweep: {de.f: [0.3, 0.5, 0.8], de.cr: [0.1, 0.5, 0.9, own]}}
      problems: [bbob, spring]
      dimensions: [2, 3]
      runs: 3
      evaluations: 300
      """;

  @TempDir private Path folder;

  private Path study(String text) throws IOException {
    Cli.ok(
        "run",
        Files.writeString(folder.resolve("study.yaml"), text),
        "--out",
        folder.resolve("out"));
    return folder.resolve("out");
  }

  private int execute(String... command) throws IOException, InterruptedException {
    return new ProcessBuilder(command)
        .directory(folder.resolve("out").toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }

  @ParameterizedTest
  @ValueSource(strings = {SMALL, LARGE})
  void itCompilesInBothLayoutsWithNothingOverfull(String text) throws Exception {
    Files.createDirectories(folder.resolve("out"));
    assumeTrue(execute("sh", "-c", "command -v pdflatex") == 0, "pdflatex is not installed");
    Path out = study(text);
    for (String layout : List.of("onecolumn", "twocolumn")) {
      String[] latex = {
        "pdflatex",
        "-interaction=nonstopmode",
        "-jobname=paper",
        "\\PassOptionsToClass{" + layout + "}{article}\\input{paper}"
      };
      assertThat(
              List.of(execute(latex), execute("bibtex", "paper"), execute(latex), execute(latex)))
          .containsOnly(0);
      assertThat(out.resolve("paper.log"))
          .content(StandardCharsets.ISO_8859_1)
          .doesNotContain("Overfull", "too large", "undefined", "Missing character", "multiply");
    }
  }

  @Test
  void aPaperOrFigureOfTheUsersOwnStays() throws IOException {
    Path figure =
        Files.createDirectories(folder.resolve("out/figures")).resolve("box-sphere-2d.pdf");
    Files.writeString(figure, "mine");
    Files.writeString(folder.resolve("out/paper.tex"), "mine");
    assertThat(List.of(study(SMALL).resolve("paper.tex"), figure))
        .allSatisfy(file -> assertThat(file).hasContent("mine"));
    assertThat(figure.resolveSibling("convergence-sphere-2d.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF");
  }

  @Test
  void theFindingsLeadWithTheReferenceAndItsKindsOfFunction() throws IOException {
    Path out =
        study(
            "{algorithms: [cmaes, random-search], problems: [bbob-f1, bbob-f10], dimensions: [2], runs: 6, evaluations: 1500}");
    assertThat(out.resolve("report.html"))
        .content()
        .contains(
            "<strong>cmaes</strong> is better than random-search on 2 problems",
            "best mean rank on separable functions, and on unimodal functions of high conditioning.",
            "marked against cmaes");
    assertThat(out.resolve("tables/summary-bbob-f1-2d.tex"))
        .content()
        .contains("Final errors")
        .doesNotContain("$79.4");
    assertThat(out.resolve("paper.tex"))
        .content()
        .contains("win/tie/loss", "$0$/$0$/$2$", "random-search & $0.0$ & $3.0$ & $0.5$");
  }

  @Test
  void aSweepOverTwoKeysRunsEveryPairAndDrawsThem() throws IOException {
    Path out =
        study(
            "{ablation: {from: de, sweep: {de.f: [0.3, 0.5], de.cr: [0.1, 0.9, 1]}}, problems: [sphere], dimensions: [2], runs: 2, evaluations: 300}");
    assertThat(
            Cli.rows(out.resolve("ranks.csv")).stream()
                .map(row -> row.getField("algorithm"))
                .distinct())
        .hasSize(6)
        .contains("de", "de+de.f=0.3+de.cr=1");
    assertThat(
            Pattern.compile(">\\d\\.\\d<")
                .matcher(Files.readString(out.resolve("figures/sweep-centred.svg")))
                .results())
        .hasSize(6 + 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cec2017", "cec2022"})
  void anExportReadBackGivesTheSameAnalysis(String suite) throws IOException {
    Path data = Path.of(System.getProperty("lichen.shared"), "data");
    assumeTrue(Files.isDirectory(data), "the folder lichen.shared is missing");
    Path out =
        study(
            "{algorithms: [{name: \"(\u03bc,\u03bb)-ES\", base: cmaes}, de], problems: [%s], dimensions: [10], runs: 5, evaluations: 6000, cec-data: %s}"
                .formatted(suite, data));
    assertThat(Cli.ok("export", out, "--format", "cec", "--out", folder.resolve("cec")))
        .contains("The budget at D = 10 is 6,000");
    Cli.ok(
        "compare",
        folder.resolve("cec"),
        "--suite",
        suite,
        "--reference",
        "(\u03bc,\u03bb)-ES",
        "--out",
        folder.resolve("back"));
    assertThat(Files.readAllLines(folder.resolve("back/ranks.csv")))
        .isEqualTo(Files.readAllLines(out.resolve("ranks.csv")));
    assertThat(figures(folder.resolve("back"))).containsExactly(figures(out), within(1e-6));
    assertThat(
            Cli.ok(
                "compare",
                out,
                data.resolve("cec-results"),
                "--suite",
                suite,
                "--reference",
                "de",
                "--out",
                folder.resolve("beside")))
        .contains("Unequal budgets");
  }

  private static double[] figures(Path report) throws IOException {
    return Stream.of(
            Cli.rows(report.resolve("scores.csv")).stream().map(row -> row.getField("score")),
            Cli.rows(report.resolve("pairwise.csv")).stream().map(row -> row.getField("a12")),
            Cli.rows(report.resolve("runs.csv")).stream().map(row -> row.getField("error")))
        .flatMap(column -> column)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
