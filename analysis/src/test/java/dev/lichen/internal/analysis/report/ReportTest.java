package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.MadeUpResults.centred;
import static dev.lichen.internal.analysis.MadeUpResults.ending;
import static dev.lichen.internal.analysis.MadeUpResults.shifted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.analysis.MadeUpResults;
import dev.lichen.internal.analysis.Verdict;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.run.Result;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private String words(Results results) {
    return new Report(results).writeTo(folder).text().replaceAll("\\s+", " ");
  }

  @Test
  @Tag("full")
  void sixteenLongNamesFitTheTerminalWhichEndsWithTheVerdicts() {
    List<String> lines = new Report(Samples.sixteen()).writeTo(folder).text().lines().toList();
    assertThat(lines)
        .allMatch(line -> line.length() <= 100)
        .noneMatch(line -> line.startsWith("Warning"));
    assertThat(lines.subList(lines.size() - 8, lines.size()))
        .anyMatch(line -> line.matches("mutualism +centred .* helps"))
        .anyMatch(line -> line.matches("mutualism +shifted .* hurts"))
        .anyMatch(line -> line.matches("boundary +shifted .* no evidence"));
    assertThat(Rows.of(folder.resolve("effects.csv"))).hasSize(8);
    assertThat(Rows.of(folder.resolve("effects-by-problem.csv"))).hasSize(24);
    assertThat(Rows.of(folder.resolve("runs.csv"))).hasSize(16 * 6 * 20);
    assertThat(folder.resolve("references.bib")).content().containsOnlyOnce("@article{holm1979");
  }

  @Test
  void tablesKeepRawNumbersWhileTestsUseTheFloor() {
    new Report(
            new MadeUpResults(
                List.of("a", "b"),
                List.of(centred("f")),
                10,
                (name, c, run) -> ending(name.equals("a") ? 1e-200 : 1e-300)))
        .writeTo(folder)
        .text();
    assertThat(Rows.of(folder.resolve("summary.csv")))
        .extracting(row -> row.get("median"))
        .containsExactly("1e-200", "1e-300");
    assertThat(Rows.of(folder.resolve("pairwise.csv")).get(0))
        .containsEntry("p", "1")
        .containsEntry("a12", "0.5");
    assertThat(Rows.of(folder.resolve("ranks.csv")))
        .extracting(row -> row.get("mean_rank"))
        .containsOnly("1.5");
  }

  @Test
  void oddNamesStayTextEverywhere() throws Exception {
    new Report(Samples.odd()).writeTo(folder);
    assertThat(read("report.html"))
        .doesNotContain("<script", "<b>")
        .contains("&lt;script&gt;", "a_b&amp;c%");
    assertThat(read("summary.csv")).contains("\n'=1+1,'=cmd|x,").doesNotContain("\n=", ",=");
    assertThat(read("tables/ranks.tex"))
        .contains(
            "a\\_b\\&c\\%",
            "\\textless{}script\\textgreater{}", "\n=1+1 &", "{[}x{]}\\textbackslash{}\\{");
    File[] figures =
        folder.resolve("figures").toFile().listFiles((parent, name) -> name.endsWith(".svg"));
    assertThat(figures).hasSizeGreaterThan(3);
    for (File figure : figures) {
      DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(figure);
      assertThat(figure).content(StandardCharsets.UTF_8).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void infeasibleAndImpossibleValuesAreFlagged() {
    assertThat(words(Samples.odd()))
        .contains("Negative errors", "no feasible point", "gave NaN", "The ranks leave out ../<b>");
    assertThat(Rows.of(folder.resolve("summary.csv")))
        .filteredOn(row -> row.get("algorithm").equals("'=1+1"))
        .hasSize(2)
        .allMatch(row -> row.get("best").isEmpty() && row.get("feasible_runs").equals("0"));
  }

  @Test
  void warnsOfWhatAReviewerWouldObjectTo() {
    Result peeking = new RunResult(1, new double[1], 0, 2000, 0, true, ending(1).trace());
    assertThat(
            words(
                new MadeUpResults(
                    List.of("a", "b"),
                    List.of(centred("f")),
                    3,
                    (name, c, run) -> name.equals("a") ? ending(2) : peeking)))
        .contains(
            "Only centred problems",
            "Unequal budgets on f (from 1,000 to 2,000",
            "Too few runs (3 runs",
            "known optimum is used by b");
  }

  @Test
  void impossibleCombinationsAreListedWithTheirReason() throws IOException {
    List<Ablation.Variant> variants =
        List.of(new Ablation.Variant("base", Set.of()), new Ablation.Variant("one", Set.of(0)));
    List<Ablation.Impossible> impossible =
        List.of(new Ablation.Impossible(Set.of(1), "b needs a slot that is empty"));
    Results results =
        new MadeUpResults(
                List.of("base", "one"), List.of(shifted("f")), 10, (name, c, run) -> ending(run))
            .with(
                new Ablation(
                    Ablation.Design.FACTORIAL,
                    "base",
                    "end",
                    List.of("a", "b"),
                    variants,
                    impossible,
                    List.of()));
    assertThat(words(results))
        .contains("b cannot run: b needs a slot that is empty")
        .endsWith("not measured ");
    assertThat(read("report.html")).contains("b needs a slot that is empty");
  }

  @Test
  void aStudyWithoutRunsStillGetsItsFiles() {
    Results none =
        MadeUpResults.ablation(
            Ablation.Design.PATH, List.of("a"), List.of(centred("f")), 0, (name, c, run) -> null);
    assertThat(words(none)).contains("There are no runs of base and base+a");
    assertThat(Rows.of(folder.resolve("summary.csv"))).isEmpty();
  }

  @Test
  void removesItsOwnStaleFilesOnly() throws IOException {
    new Report(
            MadeUpResults.ablation(
                Ablation.Design.ADD_ONE,
                List.of("a"),
                List.of(centred("old")),
                3,
                (name, c, run) -> ending(run)))
        .writeTo(folder)
        .text();
    Path edited = Files.writeString(folder.resolve("tables/effects.tex"), "my edit");
    Path added = Files.writeString(folder.resolve("figures/box-mine.svg"), "mine");
    assertThat(folder.resolve("figures/box-old-10d.svg")).exists();
    new Report(Samples.two()).writeTo(folder);
    assertThat(folder.resolve("effects.csv")).doesNotExist();
    assertThat(folder.resolve("figures/box-old-10d.svg")).doesNotExist();
    assertThat(edited).hasContent("my edit");
    assertThat(added).hasContent("mine");
  }

  @Test
  void aRoundedPStaysOnItsSideOfTheLevel() {
    assertThat(Stream.of(0.04979, 0.0502, 0.0312, Double.NaN).map(p -> Entry.probability(p).text()))
        .containsExactly("0.0498", "0.05", "0.031", "");
  }

  @Test
  void latexSetsNumbersAsMathematics() {
    Entry best = Entry.number("-1.5e-12").marked(Verdict.HURTS).boldIf(true);
    assertThat(
            Latex.of(
                new Table(
                    "t", "50%", List.of("a", "b"), List.of(List.of(Entry.words("f-1e5"), best)))))
        .contains(
            "{lr}",
            "\\toprule",
            "f-1e5 & {\\bfseries\\boldmath $-1.5{\\times}10^{-12}$} $(-)$ \\\\");
  }
}
