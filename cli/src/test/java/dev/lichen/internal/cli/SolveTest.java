package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lichen.Lichen;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.run.Result;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SolveTest {
  private static String solve(String options) {
    return Cli.ok(
        (Object[]) ("solve --algorithm sps-sos --evaluations 1025 " + options).split(" ", -1));
  }

  @Test
  void aRunIsTheSameWhateverTheRunsAndThreadsAndInTheLibrary() {
    String options = "--problem rastrigin --dimension 5 --shift 0.3 --seed 7 --format csv ";
    String five = solve(options + "--runs 5 --threads 2");
    assertThat(five).startsWith(solve(options + "--runs 3 --threads 1"));
    Result third =
        Lichen.minimize(Lichen.problem("rastrigin", 5).shifted(0.3))
            .using(Lichen.recipe("sps-sos"))
            .evaluations(1_025)
            .seed(7)
            .run(3);
    NamedCsvRecord row = Cli.rows(five).get(2);
    assertThat(List.of(row.getField("run"), row.getField("evaluations")))
        .containsExactly("3", "1025");
    assertThat(Double.parseDouble(row.getField("best"))).isEqualTo(third.best());
    assertThat(
            Cli.withInput(
                    row.getField("x"),
                    "eval",
                    "--problem",
                    "rastrigin",
                    "--dimension",
                    5,
                    "--shift",
                    0.3)
                .out()
                .strip())
        .isEqualTo(row.getField("best"));
  }

  @Test
  void evalReadsBlanksOrCommasAndNamesABadLine() {
    Cli result =
        Cli.withInput("1 2\r\n\n3,4\n5\n", "eval", "--problem", "sphere", "--dimension", 2);
    assertThat(result.out().lines()).containsExactly("5", "25");
    assertThat(result.err()).contains("line 4 has 1 coordinates");
  }

  @Test
  void maximisesAFormulaWithAConstraintAndAnInteger() {
    // With x1 whole and x1 + x2 <= 4.5, the best is x = (4, 0.5).
    NamedCsvRecord row =
        Cli.rows(
                Cli.ok(
                    "solve",
                    "--algorithm",
                    "sos",
                    "--formula",
                    "3*x1+x2",
                    "--lower=0,0",
                    "--upper=10",
                    "--maximize",
                    "--integers",
                    1,
                    "--constraint",
                    "x1+x2<=4.5",
                    "--format",
                    "csv"))
            .get(0);
    assertThat(Double.parseDouble(row.getField("best"))).isCloseTo(12.5, within(1e-6));
    assertThat(row.getField("x")).startsWith("4 ");
    assertThat(row.getField("feasible")).isEqualTo("true");
  }

  @Test
  void jsonIsReadableAndKeepsNaNAsText() {
    Node json =
        Yaml.readOwn(
            solve("--formula sqrt(x1) --dimension 1 --lower=-2 --upper=-1 --format json"),
            "output");
    assertThat(json.get("runs").items().get(0).get("best").text()).isEqualTo("NaN");
    assertThat(json.get("settings").get("parasitism").text()).isEqualTo("elite");
  }

  @Test
  void theTableWarnsOfWhatAReaderMustKnow() {
    assertThat(Cli.ok("solve", "--algorithm", "msasos", "--problem", "booth", "--runs", 2))
        .contains("Of 2 runs: median", "reads the known optimum");
    assertThat(solve("--problem booth --optimum 5")).contains("better than the stated optimum, 5");
  }

  @Test
  @Tag("full")
  void everythingListedCanBeDescribed() {
    for (String kind : List.of("algorithms", "parts", "suites")) {
      Cli.ok("list", kind)
          .lines()
          .skip(2)
          .map(line -> line.substring(0, line.indexOf(' ')))
          .distinct()
          .forEach(name -> assertThat(Cli.ok("describe", name)).contains(name));
    }
    assertThat(Cli.ok("describe", "mutualism=subpopulation"))
        .contains("mutualism.m", "a number from 0 to 1", "Wang & Ma 2019");
    assertThat(Cli.ok("describe", "mask")).contains("double[] draw(int jump)");
    assertThat(Cli.ok("describe", "michalewicz")).contains("cannot be shifted");
  }
}
