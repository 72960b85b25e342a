package dev.lichen.internal.cli;

import static dev.lichen.internal.cli.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lichen.Lichen;
import dev.lichen.Search;
import dev.lichen.internal.core.text.Bundled;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.problem.Variable;
import dev.lichen.run.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of variable, with each feature that shows or keeps a point. */
class VariablesTest {
  private static final String VARIABLES =
      " --variable rate=1e-6..10:log --variable n=1..8:1 --variable area=1.8,-1.62 --variable wood=oak,6061-T6,ash";
  private static final String FORMULA = "abs(log10(rate)+3)+(n-3)^2+area+(wood!=6061-T6)";
  private static final String BEST = "0\\.00(1|09)\\d* 3 -1.62 6061-T6";
  private static final String STUDY =
      """
      algorithms: [de]
      population: 20
      evaluations: 2000
      runs: 2
      dimensions: [9]
      problems:
        - formula: %s
          constraints: [n == 3, rate <= 1]
          start: [0.5, 2, 1.8, ash]
          variables:
            - {name: rate, lower: 1e-6, upper: 10, scale: log}
            - {name: n, lower: 1, upper: 8, step: 1}
            - {name: area, values: [1.8, -1.62]}
            - {name: wood, values: [oak, 6061-T6, ash]}
      """
          .formatted(FORMULA);

  @TempDir private Path folder;

  private static Object[] solve(Object... more) {
    return words("solve --algorithm de --population 20 --evaluations 2000" + VARIABLES, more);
  }

  @Test
  void aProgramAndAFormulaSpeakOfTheSameValuesWithWorkersAndAJournal() throws IOException {
    String formula = Cli.ok(solve("--formula", "rate+n+area+(wood==ash)", "--format", "csv"));
    Path program =
        Files.writeString(
            folder.resolve("f.pl"),
            "$|=1; while (<STDIN>) { @x = split; printf \"%.17g\\n\", $x[0]+$x[1]+$x[2]+($x[3] eq 'ash') }");
    for (String workers : List.of("3", "1")) {
      assertThat(
              Cli.ok(
                  solve(
                      "--command",
                      "perl " + program,
                      "--format",
                      "csv",
                      "--workers",
                      workers,
                      "--journal",
                      folder.resolve("j"))))
          .isEqualTo(formula);
    }
    assertThat(Cli.rows(formula).get(0).getField("x")).matches("\\S+ 1 -1.62 (oak|6061-T6)");
  }

  @Test
  void everyOutputOfSolveHasTheUsersValues() throws IOException {
    String json =
        Cli.ok(
            solve(
                "--formula",
                FORMULA,
                "--format",
                "json",
                "--include",
                "population",
                "--out",
                folder,
                "--history",
                folder.resolve("h.csv"),
                "--start",
                "0.004,2,1.8,ash"));
    assertThat(json)
        .contains("[ \"rate\", \"n\", \"area\", \"wood\" ]", ", 3, -1.62, \"6061-T6\" ]");
    assertThat(folder.resolve("solution.csv"))
        .content()
        .endsWith("n,3\narea,-1.62\nwood,6061-T6\n");
    assertThat(folder.resolve("h.csv"))
        .content()
        .matches(
            "(?s)run,evaluation,value,violation,rate,n,area,wood\n1,1,[\\d.]+,0,0.004,2,1.8,ash\n.*");
  }

  @Test
  void aStudyKeepsThemForItsReportExportAndInspection() throws IOException {
    Path study = folder.resolve("study");
    Cli.ok("run", Files.writeString(folder.resolve("s.yaml"), STUDY), "--out", study);
    Files.delete(study.resolve("runs.csv"));
    Cli.ok("report", study);
    Cli.ok("compare", study, "--reference", "de", "--out", folder.resolve("compared"));
    for (Path runs : List.of(study.resolve("runs.csv"), folder.resolve("compared/runs.csv"))) {
      assertThat(Cli.rows(runs))
          .hasSize(2)
          .allSatisfy(
              row -> {
                assertThat(row.getField("x")).matches(BEST);
                assertThat(row.getField("active_constraints")).isEqualTo("1");
              });
    }
    Cli.ok("export", study, "--format", "ioh", "--out", folder.resolve("ioh"));
    try (Stream<Path> files = Files.walk(folder.resolve("ioh"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .singleElement()
          .satisfies(file -> assertThat(file).content().contains(",3,-1.62,\"6061-T6\"]"));
    }
    assertThat(
            Cli.ok(
                words(
                    "inspect --algorithm de --problem formula --out", folder.resolve("i"), study)))
        .contains("as stored");
  }

  @Test
  void thePlaneOfAnInspectionHasTheUsersValuesOnItsAxes() {
    Cli.ok(
        words(
            "inspect --algorithm de --evaluations 500 --formula a+(wood==oak) --variable a=1e-3..1e3:log --variable wood=oak,ash --out",
            folder));
    assertThat(folder.resolve("figures/inspect-plane.svg"))
        .content()
        .contains(">wood<", ">oak<", ">ash<", ">0.001<", ">100<");
  }

  @Test
  void evalReadsTheUsersValues() {
    Object[] eval = words("eval --formula " + FORMULA + VARIABLES);
    assertThat(Cli.withInput("0.1, 5, 1.8, oak\n\n", eval).out()).isEqualToIgnoringNewLines("8.8");
    assertThat(Cli.withInput("0.1 5.5 1.8 oak", eval).err()).contains("line 1: n cannot be 5.5");
    assertThat(Cli.withInput("0.1 5 1.8 0", eval).err()).contains("label of wood", "oak");
  }

  @Test
  void askAndTellGiveTheBitsOfTheCommand() {
    Bounds box =
        Bounds.of(Variable.log("a", 1, 100), Variable.oneOf("wood", List.of("oak", "ash")));
    try (Search search =
        Lichen.minimize(Problem.of(box).constrained())
            .using(Lichen.recipe("cmaes"))
            .evaluations(200)
            .search()) {
      while (!search.isOver()) {
        for (Search.Trial trial : search.askAll()) {
          double a = trial.x()[0];
          search.tell(
              trial,
              a + (trial.values().get("wood").equals("oak") ? 1 : 0),
              new double[] {2 - a},
              new double[] {a - 3});
        }
      }
      Result result = search.result();
      NamedCsvRecord row =
          Cli.rows(
                  Cli.ok(
                      words(
                          "solve --algorithm cmaes --evaluations 200 --formula a+(wood==oak) --variable a=1..100:log --variable wood=oak,ash --constraint a>=2 --constraint a==3 --format csv")))
              .get(0);
      assertThat(result.toString()).contains(" at " + row.getField("x") + " after");
      assertThat(result.constraints().value(1)).isEqualTo(result.x()[0] - 3);
      assertThat(result.constraints().isEquality(1)).isTrue();
    }
  }

  @Test
  void aFitOverManyOrdersOfMagnitudeIsSolvedInEveryRun() throws IOException {
    Cli.ok(
        "run",
        Files.writeString(
            folder.resolve("s.yaml"),
            Bundled.text(VariablesTest.class, "faults/wide-scale-fit.yaml")),
        "--out",
        folder.resolve("out"));
    assertThat(Cli.rows(folder.resolve("out/runs.csv")))
        .hasSize(10)
        .allSatisfy(row -> assertThat(Double.parseDouble(row.getField("best"))).isLessThan(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a=0..1:log          |                    | a log scale needs a range above 0
      a=-1..1:log         |                    | its lower bound is -1
      a=0..1:0.3          |                    | steps of 0.3 from 0 do not end at 1. Change the step, or end at 0.9 or 1.2
      a=0..1:0            |                    | its step must be a number above 0
      a=                  |                    | its list of values is empty
      a=1,2,1.0           |                    | its list has 1 twice
      a=0...5             |                    | is not a variable
      a=0:5               |                    | looks like a range
      a=1..2              | --variable a=1..3  | two variables have the name a
      x1=1..2             | --variable a=1..3  | cannot have the name x1
      a=1..8:1            | --start 2.5        | a cannot be 2.5
      a=1..8:log          | --start 9          | a cannot be 9
      a=1..8              | --start 1,2        | needs one for each of a
      a=1..8              | --lower 1          | give variables or lower, not both
      a=1..8              | --dimension 2      | Leave the dimension out
      a=oak,ash           |                    | a has labels, which are not numbers
      a=red oak,ash       |                    | red oak' cannot be a label
      a=1..2              | --variable w=oak,ash --constraint a*w==oak | in brackets of its own
      a=1..2              | --variable w=oak,ash --constraint w==oak*a | in brackets of its own
      a==1+1,ash          |                    | =1+1' cannot be a label
      """)
  void aMistakeIsNamedBeforeAnyRun(String variable, String more, String message) {
    Cli cli =
        Cli.run(
            words(
                "solve --algorithm de --formula a "
                    + (more == null ? "" : more + " ")
                    + "--variable",
                variable));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  @Test
  void aProblemsOwnVariablesAreReplacedByName() {
    Cli.ok(
        words(
            "solve --algorithm de --evaluations 200 --problem truss-10 --variable A10=7 --variable A2=3 --out",
            folder));
    assertThat(folder.resolve("solution.csv")).content().contains("\nA2,3\n").endsWith("\nA10,7\n");
    assertThat(folder.resolve("members.csv")).content().contains(",-").doesNotContain("'");
    assertThat(Cli.run(words("eval --problem truss-10 --variable B=1")).err())
        .contains("'B'", "A1");
  }

  @Test
  void aDesignsVariablesAreReplacedByNameToo() {
    String vessel =
        Cli.ok(
            words(
                "solve --algorithm de --evaluations 100 --problem pressure-vessel --variable L=150 --variable R=50 --format csv"));
    assertThat(Cli.rows(vessel).get(0).getField("x")).endsWith(" 50 150");
    assertThat(Cli.run(words("eval --problem truss-10 --variable A1=1,0")).err())
        .contains("an area must be above 0");
  }

  @Test
  void theMissedOneOfManyConstraintsIsShownEvenIfItIsNaN() {
    assertThat(
            Cli.ok(
                words(
                    "solve --algorithm de --evaluations 100 --formula a --variable a=0..1"
                        + " --constraint a<=2".repeat(26)
                        + " --constraint sqrt(-1-a)")))
        .containsPattern("27 +sqrt\\S+ +inequality +NaN +missed");
  }

  @Test
  void stepsThatLandOnALimitMeetIt() {
    Object[] eval =
        words(
            "eval --formula a --variable a=0.1..0.5:0.1 --variable b=0.1..0.5:0.1 --constraint a+b<=0.3 --violation");
    assertThat(Cli.withInput("0.1 0.2", eval).out().strip()).isEqualTo("0.1 0");
  }

  @Test
  void aLabelWithACommaIsRefusedWithItsLine() throws IOException {
    Path file =
        Files.writeString(folder.resolve("s.yaml"), STUDY.replace("[oak,", "[\"oak,red\","));
    assertThat(Cli.run("run", file, "--out", folder).err())
        .contains("s.yaml", "14", "'oak,red' cannot be a label");
  }

  @Test
  void aPluginsOwnOptionOfTheSameNameStaysItsOwn() throws IOException {
    Path plugin =
        Files.writeString(
            folder.resolve("Own.java"),
            """
        import dev.lichen.problem.*;
        public class Own implements dev.lichen.plugin.Plugin {
          public void register(dev.lichen.plugin.Registry registry) {
            registry.problem(new ProblemDefinition("own", "", java.util.Map.of("variables", "how many"),
                asked -> Problem.of(x -> x.length, Bounds.cube(asked.whole("variables", 1, 9).get(), 0, 1))));
          }
        }
        """);
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{algorithms: [de], problems: [{problem: own, variables: 3}], runs: 1, evaluations: 200}");
    Cli.ok("run", study, "--plugin", plugin, "--out", folder.resolve("out"));
    assertThat(Cli.rows(folder.resolve("out/runs.csv")).get(0).getField("best")).isEqualTo("3");
  }
}
