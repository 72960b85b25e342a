package dev.lichen.internal.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.upgrade.OldRuns;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Slot;
import dev.lichen.slot.Turn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuneTest {
  private static final String PROBLEMS =
      """
      train: {problems: [sphere, elliptic], dimensions: [5], shifts: [0.1, 0.2]}
      test: {problems: [sphere], dimensions: [5], shifts: [0.3], runs: 3}
      """;

  @Slot(name = "dial", standard = "dial")
  interface Dial {
    int missed();
  }

  @Part(name = "dial")
  record Digits(
      @Param(value = "0", min = 0, max = 5) int a,
      @Param(value = "0", min = 0, max = 5) int b,
      @Param(value = "0", min = 0, max = 5) int c,
      @Param(value = "0", min = 0, max = 5) int d)
      implements Dial {
    @Override
    public int missed() {
      return Math.abs(a - 4) + Math.abs(b - 1) + Math.abs(c - 5) + Math.abs(d - 2);
    }
  }

  /**
   * A random walk that wastes more of its budget the further its dial is from the planted setting.
   */
  @Part(name = "planted")
  record Planted(Run run, Dial dial) implements Loop {
    @Override
    public void generation() {
      Member best = run.population().best();
      double step =
          run.random().chance(1.0 / (1 + dial.missed())) ? 3 * Math.sqrt(best.value()) / 10 : 0;
      run.challenge(
          best,
          Arrays.stream(best.position()).map(x -> x + step * run.random().gaussian()).toArray());
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  @Tag("full")
  void findsThePlantedRecipeInFewerRunsThanThereAreRecipes(int seed) {
    Catalogue catalogue =
        Catalogue.installed()
            .with(List.of(FoundPlugin.of(registry -> registry.parts(Planted.class, Digits.class))));
    String yaml =
        PROBLEMS.replace(", elliptic", "")
            + """
        base: {name: start, set: {loop: planted, population: 2}}
        space: {dial.a: any, dial.b: any, dial.c: any, dial.d: any}
        evaluations: 300
        floor: 0
        budget: 1200
        seed:\s"""
            + seed;
    try (Store store = Store.create(folder)) {
      Tuner.Outcome outcome =
          new Tuner(new Tuning(Yaml.readOwn(yaml, "tuning"), folder, "best", catalogue), catalogue)
              .tune(new StoreUpdater(store, new Threads(2), Progress.Display.NONE, OldRuns.ASK));
      assertThat(outcome.winner().settings())
          .containsAllEntriesOf(Map.of("dial.a", "4", "dial.b", "1", "dial.c", "5", "dial.d", "2"));
      assertThat(store.countRuns())
          .isEqualTo(outcome.runs())
          .isLessThanOrEqualTo(1_200)
          .isLessThan(6 * 6 * 6 * 6);
    }
  }

  @Test
  @Tag("full")
  void endsWithARecipeFileAndATestAndResumesToTheSameWinner() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.yaml"),
            PROBLEMS
                + "evaluations: 400\nbudget: 300\nspace: {loop: [sos, soma, gso], population: {min: 12, max: 30}}");
    assertThat(Cli.ok("tune", file, "--out", folder.resolve("a"), "--threads", 1))
        .contains("mine without ", "Recipe: ");
    String winner = Files.readString(folder.resolve("a/recipe.yaml"));
    Cli.ok(
        "solve",
        "--algorithm",
        folder.resolve("a/recipe.yaml"),
        "--problem",
        "booth",
        "--evaluations",
        100);

    // Another budget leaves some of the same runs in the store, as an interruption would.
    Path shorter =
        Files.writeString(
            folder.resolve("short.yaml"),
            Files.readString(file).replace("budget: 300", "budget: 200"));
    Cli.ok("tune", shorter, "--out", folder.resolve("b"));
    Cli.ok("tune", file, "--out", folder.resolve("b"), "--threads", 2);
    assertThat(folder.resolve("b/recipe.yaml")).hasContent(winner);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      space: {mutalism: any} | Did you mean 'mutualism'?
      space: {loop: [sos], ranger: any} | no recipe in this space has the key 'ranger'
      space: {mutualism.m: {min: 0, max: 2}} | from 0 to 1, or a control, not 2
      space: {loop: [sos], population: [1]} | no recipe in this space can run
      space: {population: {min: 10, max: 20D}} | must both be numbers or, for a population, multiples of D
          base: sos | nothing varies
      name: sos | like a built-in algorithm
      """)
  @Tag("full")
  void refusesAWrongFileBeforeAnyRun(String line, String message) throws IOException {
    assertThat(tune(PROBLEMS + "budget: 100\n" + line)).contains(message);
  }

  @Test
  void refusesATestProblemThatIsTrainedOn() throws IOException {
    assertThat(tune(PROBLEMS.replace("0.3", "0.2") + "budget: 100"))
        .contains("is also a training problem");
  }

  @Part(name = "aside")
  record Aside() implements Commensalism {
    @Override
    public void interact(Turn turn) {}
  }

  private static final String GROUNDS =
      """
    train:
      - {problems: [sphere], dimensions: [2], evaluations: 60D}
      - {problems: [elliptic, rosenbrock], dimensions: [4]}
    evaluations: 100
    budget: 80
    first-test: 2
    base: sos
    space:
      population: {min: 3D, max: 9D}
      commensalism: [classic, none]
      mutualism.benefit: [{min: 1, max: 1.5}, linear]
      mutualism.benefit.to: {min: 0.5, max: 1}
    """;

  private Space spaceOf(String yaml, Catalogue catalogue) {
    return new Tuning(Yaml.readOwn(yaml, "tuning"), folder, "best", catalogue).space();
  }

  private static List<Map<String, String>> draws(Space space) {
    return IntStream.range(0, 40)
        .mapToObj(seed -> space.varying(space.draw(null, 0, seed)))
        .toList();
  }

  @Test
  void drawsGrowingPopulationsAndControlsWithTheirOwnKeys() {
    List<Map<String, String>> drawn = draws(spaceOf(GROUNDS, Catalogue.installed()));
    assertThat(drawn)
        .extracting(keys -> keys.get("population"))
        .allMatch(size -> size.matches("[3-9]D"))
        .contains("4D", "8D");
    assertThat(drawn)
        .anyMatch(keys -> keys.containsKey("mutualism.benefit.to"))
        .anyMatch(keys -> keys.get("mutualism.benefit").startsWith("1."));
    assertThat(drawn)
        .allMatch(
            keys ->
                keys.containsKey("mutualism.benefit.to")
                    == keys.get("mutualism.benefit").equals("linear"));
  }

  @Test
  void aKeysValuesDependOnNoOtherKeyOrPart() {
    List<Map<String, String>> drawn = draws(spaceOf(GROUNDS, Catalogue.installed()));
    Catalogue larger =
        Catalogue.installed()
            .with(List.of(FoundPlugin.of(registry -> registry.parts(Aside.class))));
    List<Map<String, String>> wider = draws(spaceOf(GROUNDS + "  mutualism.random: any\n", larger));
    assertThat(wider).allMatch(keys -> keys.containsKey("mutualism.random"));
    wider.forEach(keys -> keys.remove("mutualism.random"));
    assertThat(wider).isEqualTo(drawn);
  }

  @Test
  void theGroundsTakeTurnsHoweverLargeTheyAre() {
    List<TrainingSet> trainingSets =
        new Tuning(Yaml.readOwn(GROUNDS, "tuning"), folder, "best", Catalogue.installed())
            .trainingSets();
    assertThat(trainingSets)
        .extracting(
            trainingSet -> trainingSet.budgetSpec().on(trainingSet.problems().get(0)).evaluations())
        .containsExactly(120L, 100L);
    assertThat(
            Streams.stream(new InstanceSequence(trainingSets, new Rng(1)).forNextRace())
                .limit(6)
                .map(instance -> instance.trainingSet() + ":" + instance.run()))
        .containsExactly("0:1", "1:1", "0:2", "1:1", "0:3", "1:2");
  }

  @Test
  @Tag("full")
  void showsTheLeaderAndNeedsNoTest() throws IOException {
    assertThat(
            Cli.log(
                "tune",
                Files.writeString(folder.resolve("t.yaml"), GROUNDS),
                "--out",
                folder.resolve("out")))
        .containsPattern(
            "\\d+% of the runs used.* The leader, after \\d+ instances: population=\\dD ");
    assertThat(folder.resolve("out/recipe.yaml")).content().contains("population: ");
  }

  private String tune(String yaml) throws IOException {
    Cli result =
        Cli.run(
            "tune",
            Files.writeString(folder.resolve("t.yaml"), yaml),
            "--out",
            folder.resolve("out"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
    return result.err();
  }
}
