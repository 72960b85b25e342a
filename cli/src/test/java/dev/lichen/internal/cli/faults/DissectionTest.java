package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dissection and the built-in equations, together with the other features. */
class DissectionTest {
  private static final String SMALL =
      " --problems sphere --dimensions 3 --shifts 0.3 --evaluations 600 --runs 2";

  // Line 4 is useless, line 5 is harmful, and line 6 pulls to the origin.
  private static final String PLANTED =
      """
      base: sos
      define:
        planted: |
          # <b> & 100%
          y = x[i] + R() * (leader - x[i])
          y = y + R(-1, 1) * (x[other(i)] - x[i])
          y = y + 1e-12 * R() * (x[other(i)] - x[i])
          if r() < 0.02: move(best, R(lower, upper))
          shrunk = 0.5 * x[i]
          challenge(i, y)
          challenge(i, shrunk)
      set: {mutualism: planted, population: 20}
      """;

  private Bench bench;

  @BeforeEach
  void writeARecipe(@TempDir Path folder) throws IOException {
    bench = new Bench(folder);
    bench.write("mine.yaml", PLANTED);
  }

  @Test
  void plantedLinesAreFound() throws IOException {
    bench.ok(
        "ablate --dissect mine.yaml --problems sphere,ackley --dimensions 8 --evaluations 4000 --runs 20");
    assertThat(bench.columns("out/effects.csv", "line", "placement", "verdict", "change"))
        .contains(
            "4 centred no evidence 4a: the term 1e-12 * R() * (x[other(i)] - x[i])",
            "4 shifted no evidence 4a: the term 1e-12 * R() * (x[other(i)] - x[i])",
            "5 shifted hurts 5b: the test r() < 0.02 (against always false)",
            "7 shifted helps 7a: the challenge",
            "8 centred helps 8a: the challenge",
            "8 shifted hurts 8a: the challenge");
    for (String command :
        List.of("check mine.yaml", "audit --algorithm mine.yaml --runs 1 --evaluations 200")) {
      assertThat(Cli.ok(bench.words(command)))
          .containsOnlyOnce("planted, line")
          .contains("planted, line 8 (see also line 6): challenge(i, shrunk)");
    }
  }

  @Test
  void aKnockOutIsTheRecipeThatOneWouldWrite() throws IOException {
    String said = bench.ok("ablate --dissect mine.yaml --set boundary=reflect" + SMALL);
    assertThat(said)
        .contains(
            "the move is left out: it is the same as 5b",
            "(against R) is left out: if needs a number");
    bench.write("less.yaml", PLANTED.replace("    challenge(i, shrunk)\n", ""));
    assertThat(bench.columns("out/runs.csv", "run", "algorithm", "best"))
        .contains(
            "1 mine+boundary=reflect without 8a "
                + bench.solved("less.yaml --set boundary=reflect"));
  }

  @Test
  void aKnockOutThatNeverEvaluatesIsLeftOut() {
    assertThat(bench.ok("ablate --dissect jaya" + SMALL))
        .contains("the challenge is left out: without it, the recipe stops evaluating");
    assertThat(bench.refusal("ablate --dissect sos")).contains("sos has no equations");
    assertThat(bench.refusal("ablate --dissect woa --from sos"))
        .contains("either --from, or else --dissect");
  }

  @Test
  void theStoreAloneGivesThePageAndThePaperAgain() throws IOException, InterruptedException {
    bench.write(
        "study.yaml",
        "{ablation: {dissect: cs}, problems: [sphere], dimensions: [3], evaluations: 600, runs: 2}");
    bench.ok("run study.yaml");
    String page = Files.readString(bench.out().resolve("report.html"));
    Files.delete(bench.out().resolve("report.html"));
    Cli.ok("report", bench.out());
    assertThat(bench.out().resolve("report.html")).hasContent(page);
    assertThat(page).contains("the test R() &gt; pa");
    assertThat(bench.columns("out/effects.csv", "definition", "line"))
        .contains("cs-flight 5", "cs-walk 3", "cs-walk 5");
    bench.assertThePaperCompiles();
  }

  @Test
  void inspectCountsEachLine() throws IOException {
    bench.write(
        "two.yaml",
        "define:\n  two: |\n    together:\n      challenge(i, upper)\n      repeat 2: move(i, x[i] / 2)\nset: {loop: two, population: 10}\n");
    for (String workers : List.of("1", "2")) {
      bench.ok(
          "inspect --algorithm two.yaml --problem sphere --evaluations 310 --workers " + workers);
      // The second move repeats the first one's trial.
      assertThat(bench.columns("out/lines.csv", "slot", "line", "evaluations", "successes"))
          .containsExactly("two 2 100 0", "two 3 200 100");
    }
  }

  @Test
  void theAuditsJsonListsLineNumbers() {
    assertThat(
            Cli.ok(
                    bench.words(
                        "audit --algorithm mine.yaml --runs 1 --evaluations 200 --format json"))
                .replaceAll("\\s", ""))
        .contains("\"biasedLines\":[8]");
  }

  @Test
  void theTextIsShownWithTheValuesThatWereRun() {
    assertThat(bench.ok("ablate --dissect sca --set sca.a=3" + SMALL))
        .contains("param a = 3 in 0..4");
  }

  @Test
  void valuesThatIgnoreConstraintsAreWarnedOf() {
    assertThat(
            Cli.run("solve", "--algorithm", "gsa", "--problem", "spring", "--evaluations", 200)
                .err())
        .contains("gsa read f[...]");
    assertThat(
            Cli.run("solve", "--algorithm", "tlbo", "--problem", "spring", "--evaluations", 200)
                .err())
        .doesNotContain("f[...]");
  }

  @Test
  void whatDescribePrintsIsTheSameAlgorithm() throws IOException {
    for (String name : List.of("woa", "cs", "bees")) {
      String described = Cli.ok("describe", name);
      bench.write(name + ".yaml", described.substring(described.indexOf("source: ")));
      assertThat(bench.solved(name + ".yaml")).isEqualTo(bench.solved(name));
    }
  }

  @Test
  void aUsersOwnWoaKeepsItsName() throws IOException {
    String builtIn = bench.solved("woa");
    bench.write("woa.yaml", "base: sos\nset: {boundary: reflect}\n");
    assertThat(bench.solved("woa.yaml")).isEqualTo(bench.solved("sos --set boundary=reflect"));
    bench.write(
        "Woa.java",
        """
        import dev.lichen.run.*;
        import dev.lichen.slot.*;
        @Part(name = "woa")
        record Woa(Run run) implements Loop {
          public void generation() { run.move(run.population().get(0), new double[run.dimension()]); }
        }
        """);
    assertThat(bench.solved("woa --plugin Woa.java")).isNotEqualTo(builtIn);
    assertThat(bench.solved("lichen:woa --plugin Woa.java")).isEqualTo(builtIn);
  }

  @Test
  void lichensLoopCanBeDissectedBesideADefinitionOfItsName() throws IOException {
    bench.write(
        "study.yaml",
        "{define: {woa: 'each: move(i, R())'}, ablation: {dissect: 'lichen:woa'}, problems: [sphere], dimensions: [3], shifts: [0.3], evaluations: 600, runs: 1}");
    bench.ok("run study.yaml");
    assertThat(bench.columns("out/runs.csv", "best"))
        .hasSize(12)
        .doesNotHaveDuplicates()
        .startsWith(bench.solved("woa"));
  }

  /**
   * No piece can matter on noise that ignores the point, though each knock-out meets other noise.
   */
  @Test
  @Tag("full")
  void falseFindingsAreRare() {
    int studies = 300;

    Problem noise =
        Problem.of(
            x -> new SplittableRandom(Arrays.hashCode(x)).nextDouble(), Bounds.cube(3, -1, 1));
    Recipe fresh =
        Recipe.ofLoop("a")
            .with("population", 2)
            .define(
                "a",
                "each:\n  y = R(lower, upper) / 2 + 0.1 * R() + 0.1 * Gauss() / 9\n  if r() < 0.5: move(i, y)\n  else: move(i, -y)");
    long found =
        IntStream.range(0, studies)
            .filter(
                seed ->
                    Study.named("noise")
                        .dissection(fresh)
                        .problem("noise", noise, "1")
                        .with("evaluations", 60)
                        .with("runs", 30)
                        .with("seed", seed)
                        .run()
                        .effects()
                        .stream()
                        .anyMatch(effect -> effect.p() < 0.05))
            .count();
    System.out.println("dissections with a false finding: " + found + " of " + studies);
    assertThat(found).isLessThanOrEqualTo(studies / 20);
  }
}
