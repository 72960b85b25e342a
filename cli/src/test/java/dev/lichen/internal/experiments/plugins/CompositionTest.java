package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, on recipes with inner parts and controls. */
class CompositionTest {
  private static final String SMALL =
      " --problem sphere --dimension 3 --shift 0.3 --evaluations 300 --runs 2";

  @TempDir private Path folder;

  private static String ok(String line, Object... more) {
    return Cli.ok(Stream.concat(Splitter.on(' ').splitToStream(line), Stream.of(more)).toArray());
  }

  private List<String> column(String file, String name) throws IOException {
    return Cli.rows(folder.resolve(file)).stream()
        .map(row -> row.getField(name))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pso-falling-inertia",
        "de-self-adaptive",
        "sos-choosing-mutualism",
        "sos-with-local-search",
        "soma-learning-prt"
      })
  void eachExampleIsShortAndSolvesAShiftedSphere(String name) throws IOException {
    Path recipe = PluginKit.EXAMPLES.resolve(name + ".yaml");
    assertThat(Files.readAllLines(recipe)).hasSizeLessThanOrEqualTo(10);
    String csv =
        ok(
            "solve --problem sphere --dimension 3 --shift 0.3 --evaluations 30000 --format csv --algorithm",
            recipe);
    assertThat(Double.parseDouble(Cli.rows(csv).get(0).getField("best"))).isLessThan(1e-8);
  }

  @Test
  @Tag("full")
  void aWrapperOfTenLinesKeepsTheContractInEverySlot() throws IOException {
    Path wrapper = PluginKit.EXAMPLES.resolve("Twice.java");
    assertThat(Files.readAllLines(wrapper)).hasSizeLessThanOrEqualTo(10);
    assertThat(ok("check", wrapper))
        .contains("mutualism=twice", "migration=twice", "ranger=twice")
        .doesNotContain("BROKEN");
  }

  @Test
  void ownWrappersAndControlsAreCitedAndKeepNamesThatLichenTookLater() throws IOException {
    Path parts =
        new PluginKit(folder)
            .source(
                "Mine.java",
                """
        @Part(name = "sometimes", source = "Doe 2020", bibtex = "@misc{doe2020, title = {Wrapped}}")
        record Wrapped(Mutualism inner, @Param("0.25") Control mine) implements Mutualism {
          public void interact(Turn turn) { inner.interact(turn); }
        }
        @Part(name = "wave")
        record Wave(Run run, @Param("$high") double peak) implements Control {
          public double next(Member member) { return peak * run.progress(); }
        }
        """);
    String changes =
        " --set mutualism=sometimes --set mutualism.mine=wave --set mutualism.mine.peak=3";
    assertThat(ok("ablate --from sos" + changes + SMALL, "--plugin", parts, "--out", folder))
        .contains("mutualism=sometimes");
    // A wrapper that only passes the turn on changes no bit.
    assertThat(column("runs.csv", "best")).hasSize(2);
    assertThat(folder.resolve("references.bib"))
        .content()
        .contains("@misc{doe2020, title = {Wrapped}}");
  }

  @Test
  void anAblationJudgesEachInnerChangeAndLabelsItsVariantsByValue() throws IOException {
    String out =
        ok(
            "ablate --from lshade --set lshade.cr.first=0.8 --set lshade.f=own --set lshade.f.chance=0.2 --set lshade.mutation.pull=1.2"
                + SMALL,
            "--out",
            folder);
    assertThat(column("effects.csv", "change"))
        .containsExactly("lshade.f=own", "lshade.cr.first=0.8", "lshade.mutation.pull=1.2");
    assertThat(column("runs.csv", "algorithm")).hasSize(8).contains("lshade+lshade.f");
    assertThat(out).contains("lshade+lshade.f=own ");
  }

  @Test
  void aSweepTakesNumbersAndControlsAlike() throws IOException {
    ok("ablate --from pso --sweep pso.w=0.4,linear,chaotic" + SMALL, "--out", folder);
    assertThat(column("runs.csv", "algorithm"))
        .hasSize(4)
        .anyMatch(name -> name.endsWith("chaotic"));
  }

  @Test
  void theAuditLooksInsideAWrapper() {
    String wrapped =
        "audit --algorithm sos --runs 1 --evaluations 500 --format json --set mutualism=sometimes";
    assertThat(Yaml.readOwn(ok(wrapped), "output").get("biasedSlots").texts())
        .singleElement()
        .asString()
        .startsWith("mutualism");
    assertThat(
            Yaml.readOwn(ok(wrapped + " --set mutualism.inner.benefit=1"), "output")
                .get("biasedSlots")
                .texts())
        .isEmpty();
  }

  @Test
  @Tag("full")
  void tuningVariesAKeyDeepInTheTree() throws IOException {
    Path tuning =
        Files.writeString(
            folder.resolve("deep.yaml"),
            """
        budget: 120
        evaluations: 400
        train: {problems: [sphere], dimensions: [3], shifts: [0.1]}
        test: {problems: [sphere], dimensions: [3], shifts: [0.2], runs: 2}
        base: pso
        space:
          pso.w: linear
          pso.w.to: {min: 0.21, max: 0.29}
        """);
    ok("tune", tuning, "--out", folder);
    assertThat(
            Yaml.readOwn(Files.readString(folder.resolve("recipe.yaml")), "recipe")
                .get("set")
                .real("pso.w.to")
                .orElseThrow())
        .isBetween(0.21, 0.29);
  }

  @ParameterizedTest
  @CsvSource({
    "Turn, challengeSelf(double[], Write only to trial",
    "Population, ranked(int, best",
    "Control, hear(Member, fared",
    "Donors, elite(boolean, best share"
  })
  void describePrintsATypesMethodsWithTheirMeaning(String type, String method, String meaning) {
    assertThat(ok("describe " + type)).contains(method, meaning).doesNotContain("{@");
  }
}
