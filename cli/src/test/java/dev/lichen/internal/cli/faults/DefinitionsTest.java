package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Lichen;
import dev.lichen.internal.cli.Cli;
import dev.lichen.recipe.Recipe;
import dev.lichen.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equations, together with each other feature. */
class DefinitionsTest {
  private static final String SMALL =
      "problems: [sphere]\ndimensions: [3]\nshifts: [0.3]\nevaluations: 600\nruns: 2\n";
  private static final String PULL =
      """
      define:
        pull: |
          param a = 1 in 0..2  # <b>how far</b> \\bad{ 100%
          challenge(i, x[i] + a * R() * (leader - x[other(i)]))
      """;

  private Bench bench;

  @BeforeEach
  void writeARecipe(@TempDir Path folder) throws IOException {
    bench = new Bench(folder);
    bench.write(
        "mine.yaml", "base: sos\nsource: Nobody 2030\n" + PULL + "set: {mutualism: pull}\n");
  }

  private List<String> firstRuns() throws IOException {
    return bench.columns("out/runs.csv", "run", "algorithm", "best").stream()
        .filter(row -> row.startsWith("1 "))
        .map(row -> row.substring(2))
        .toList();
  }

  @Test
  void aRunIsReusedUntilMoreThanCommentsAndLayoutChange() throws IOException {
    bench.write("study.yaml", "algorithms: [mine.yaml]\n" + SMALL);
    bench.ok("run study.yaml");
    String text = Files.readString(bench.folder().resolve("mine.yaml"));
    bench.write("mine.yaml", text.replace("a * R()", "(a*R())").replace("how far", "other words"));
    assertThat(Cli.logOf(() -> bench.ok("run study.yaml")))
        .contains("0 runs computed, 2 reused")
        .doesNotContain("warning");
    bench.write("mine.yaml", text.replace("R()", "r()"));
    assertThat(Cli.logOf(() -> bench.ok("run study.yaml"))).contains("2 runs computed, 0 reused");
    assertThat(firstRuns()).containsExactly("mine " + bench.solved("mine.yaml"));
  }

  @Test
  void aStudysDefinitionsServeWrappersHybridsAndControls() throws IOException {
    bench.write(
        "study.yaml",
        PULL
            + """
          walk: "each: challenge(i, x[i] + Gauss())"
          idle: pool(0)
        algorithms:
          - walk
          - {name: held, base: sos, set: {mutualism: choice, mutualism.of: [classic, pull], mutualism.of.pull.a: history}}
          - {name: hybrid, base: sos, set: {loop: sos+walk}}
          - {name: migrating, base: soma, set: {migration: pull}}
        """
            + SMALL);
    assertThat(bench.ok("run study.yaml"))
        .contains("'idle' is defined, but no recipe uses it")
        .doesNotContain("'pull' is defined");
    assertThat(firstRuns().stream().map(row -> row.replaceFirst(".* ", "")))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void aDefinitionWithABuiltInPartsNameLeavesTheBaseAlone() throws IOException {
    bench.write(
        "own.yaml",
        "base: sos\n" + PULL.replace("pull:", "classic:") + "set: {mutualism: classic}\n");
    assertThat(bench.solved("own.yaml"))
        .isEqualTo(bench.solved("mine.yaml"))
        .isNotEqualTo(bench.solved("sos"));
    bench.ok(
        "ablate --from sos --to own.yaml --set boundary=reflect --problems sphere --dimensions 3 --shifts 0.3 --evaluations 600 --runs 2");
    assertThat(firstRuns())
        .contains(
            "sos+boundary " + bench.solved("sos --set boundary=reflect"),
            "sos+mutualism " + bench.solved("mine.yaml"))
        .hasSize(4);
  }

  @Test
  void otherEquationsUnderOneNameAreOneChangeWithTheirParameters() throws IOException {
    bench.write(
        "next.yaml",
        "base: mine.yaml\n"
            + PULL.replace("R()", "r()")
            + "set: {mutualism.a: 0.5, boundary: reflect}\n");
    bench.ok(
        "ablate --from mine.yaml --to next.yaml --problems sphere --dimensions 3 --shifts 0.3 --evaluations 600 --runs 2");
    assertThat(firstRuns())
        .contains(
            "mine+boundary " + bench.solved("mine.yaml --set boundary=reflect"),
            "mine+pull-text " + bench.solved("next.yaml --set boundary=clamp"))
        .hasSize(4);
  }

  @Test
  void aSweepTakesExpressions() throws IOException {
    Cli.ok(
        "ablate",
        "--from",
        bench.folder().resolve("mine.yaml"),
        "--sweep",
        "mutualism.a=0.5, 1 - progress,r(0, 2)",
        "--problems",
        "sphere",
        "--dimensions",
        3,
        "--shifts",
        0.3,
        "--evaluations",
        600,
        "--runs",
        2,
        "--out",
        bench.out());
    assertThat(firstRuns())
        .contains(
            "mine+mutualism.a=r(0, 2) " + bench.solved("mine.yaml --set mutualism.a=r(0,2)"),
            "mine+mutualism.a=1 - progress "
                + bench.solved("mine.yaml --set mutualism.a=1-progress"))
        .hasSize(4);
  }

  @Test
  void shardsAndAReplayNeedOnlyTheStore() throws IOException {
    bench.write("study.yaml", "algorithms: [mine.yaml]\n" + SMALL);
    String best = bench.solved("mine.yaml");
    for (int shard = 1; shard <= 2; shard++) {
      assertThat(bench.into("shard" + shard, "run study.yaml --shard " + shard + "/2").status())
          .isZero();
    }
    Files.delete(bench.folder().resolve("mine.yaml"));
    bench.ok("merge shard1 shard2");
    assertThat(firstRuns()).containsExactly("mine " + best);
    Cli replay = bench.into("inside", "inspect out --algorithm mine --problem sphere");
    assertThat(replay.out()).as(replay.err()).contains("mutualism");
  }

  @Test
  void aJournalRefusesOtherEquations() throws IOException {
    String solve =
        "solve --problem sphere --evaluations 200 --algorithm mine.yaml --journal "
            + bench.folder().resolve("journal");
    String first = Cli.ok(bench.words(solve));
    assertThat(Cli.ok(bench.words(solve))).isEqualTo(first);
    bench.write(
        "mine.yaml", "base: sos\n" + PULL.replace("R()", "r()") + "set: {mutualism: pull}\n");
    assertThat(Cli.run(bench.words(solve)).err()).contains("recipe");
  }

  @Test
  void aTunedWinnerCarriesItsEquations() throws IOException {
    bench.write(
        "tuning.yaml",
        PULL
            + """
        base: sos
        space: {mutualism: [pull], mutualism.a: any}
        train: {problems: [sphere], dimensions: [3]}
        test: {problems: [ackley], dimensions: [3], runs: 2}
        evaluations: 300
        budget: 200
        """);
    bench.ok("tune tuning.yaml");
    assertThat(Cli.ok("describe", bench.out().resolve("recipe.yaml")))
        .contains("mutualism.a", "leader - x[other(i)]");
  }

  @Test
  void theReportAndThePaperShowTheTextAsText() throws IOException, InterruptedException {
    bench.write(
        "study.yaml",
        "define: {odd: 'each: challenge(i, x[i] + sum(x[a_b_] for a_b_ in all) / 1e9 ^ 2)'}\nalgorithms: [mine.yaml, odd, {name: b, base: sos, set: {mutualism.benefit: 1 + progress}}]\n"
            + SMALL);
    bench.ok("run study.yaml");
    assertThat(Files.readString(bench.out().resolve("report.html")))
        .contains("&lt;b&gt;how far")
        .doesNotContain("<b>how");
    assertThat(Files.readString(bench.out().resolve("paper.tex")))
        .contains(
            "\\textbackslash{}bad\\{ 100\\%",
            "1 + \\mathrm{progress}", "The dimension is 3.", "\\begin{equation}");
    assertThat(Files.readString(bench.out().resolve("references.bib"))).contains("Nobody");
    bench.assertThePaperCompiles();
  }

  @Test
  void aProgramGivesTheNumbersOfTheFile() throws IOException {
    Recipe recipe =
        Lichen.recipe("sos")
            .define("pull", "challenge(i, x[i] + R() * (leader - x[other(i)]))")
            .with("mutualism", "pull")
            .named("mine");
    Study.named("java")
        .algorithms(recipe)
        .problems("sphere")
        .with("dimensions", 3)
        .with("shifts", 0.3)
        .with("evaluations", 600)
        .with("runs", 2)
        .run(bench.out());
    assertThat(firstRuns()).containsExactly("mine " + bench.solved("mine.yaml"));
  }

  @Test
  void checkFindsAPullToTheOrigin() throws IOException {
    assertThat(
            Cli.ok(
                bench.words(
                    "check mine.yaml --plugin "
                        + Path.of(
                            System.getProperty("lichen.root"), "examples", "LeaderPull.java"))))
        .contains("0 broken")
        .doesNotContain("pull is centre-biased");
    bench.write(
        "mine.yaml",
        "base: sos\n" + PULL.replace("leader", "2 * leader") + "set: {mutualism: pull}\n");
    assertThat(Cli.ok(bench.words("check mine.yaml"))).contains("mutualism=pull is centre-biased");
  }

  @Test
  void aNanIsCountedAndItsLinesAreNamed() throws IOException {
    bench.write(
        "nan.yaml",
        "define:\n  nan: |\n    together:\n      move(i, x[i])\n      gap = (x[i] - x[i]) / 0\n      move(i, gap)\nset: {loop: nan, population: 100}\n");
    for (String workers : List.of("1", "2")) {
      assertThat(Cli.logOf(() -> bench.solved("nan.yaml --runs 2 --workers " + workers)))
          .containsOnlyOnce("nan.yaml, line 6: a trial had a coordinate that is NaN")
          .contains("250 times", "gap (line 5)")
          .doesNotContain("line 4");
    }
  }

  @Test
  void anExpressionOutsideItsRangeIsReported() {
    assertThat(
            Cli.logOf(
                () ->
                    assertThat(bench.solved("de --set de.cr=10/2"))
                        .isEqualTo(bench.solved("de --set de.cr=1"))))
        .containsOnlyOnce("'10/2': the value was outside");
  }

  /** A backtick ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
      base: sos`define:`  a: |``     y = 1`     move(i, rand) -> bad.yaml, line 6, column 14: unknown name 'rand'
      base: sos`define:`  a:`    y = 1`    move(i, y) -> write 'a: |'
      base: sos`define:`  a:`    each:`      move(i, 1) -> write 'a: |'
      base: sos`define:`  a: >`    y = 1`    move(i, y) -> write 'a: |'
      base: sos`define:`  a: |`\\tmove(i, 1) -> not with tabs
      base: sos`define:`  A b: move(i, 1) -> only lower-case letters
      base: sos`set: {mutualism.benefit: f[i] / 2} -> Put an expression in quotes
      base: de`set: {de.f: r(0.4, 0.9)} -> Put an expression in quotes
      base: de`set: {de.f: rand} -> Write r()
      base: sos`define:`  a: pool(1)`  set: {mutualism: a} -> must not be indented
      base: sos`set:`  mutualism.benefit: 1 + x[i] -> needs a number, and this is a vector
      base: sos`set:`  mutualism.benefit: lineer -> Did you mean 'linear'?
      base: sos`define: {pull: 'move(i, 1)'}`set: {mutualism: pul} -> Did you mean 'pull'?
      base: sos`define: {a: 'move(i, 1)'}`set: {loop: a} -> under 'each:'
      """)
  void aFaultyFileIsExplained(String text, String advice) throws IOException {
    bench.write("bad.yaml", text.replace('`', '\n').replace("\\t", "\t") + "\n");
    Cli refusal = Cli.run(bench.words("describe bad.yaml"));
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains(advice);
  }
}
