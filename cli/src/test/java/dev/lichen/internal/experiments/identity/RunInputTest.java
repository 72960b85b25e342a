package dev.lichen.internal.experiments.identity;

import static dev.lichen.internal.experiments.identity.RunInput.CODE;
import static dev.lichen.internal.experiments.identity.RunInput.EVALUATIONS;
import static dev.lichen.internal.experiments.identity.RunInput.ON_FAILURE;
import static dev.lichen.internal.experiments.identity.RunInput.PROBLEM;
import static dev.lichen.internal.experiments.identity.RunInput.RECIPE;
import static dev.lichen.internal.experiments.identity.RunInput.SEED;
import static dev.lichen.internal.experiments.identity.RunInput.STALL;
import static dev.lichen.internal.experiments.identity.RunInput.TARGET;
import static dev.lichen.internal.experiments.identity.RunInput.TIMEOUT;
import static dev.lichen.internal.experiments.identity.RunInput.TIME_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.experiments.plugins.Plugins;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.SeriesFactory;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whoever adds an option must say here whether a run's result depends on it. */
class RunInputTest {
  private static final Map<RunInput, String> OPTIONS_OF_INPUT =
      ImmutableMap.<RunInput, String>builder()
          .put(
              RECIPE,
              "algorithm algorithms define set population ablation from to sweep dissect design")
          .put(
              PROBLEM,
              "problem problems dimension dimensions shift shifts instance instances lower upper"
                  + " maximize integers constraint constraints start optimum option formula command"
                  + " directory data sheet clusters columns cec-data variable variables equalities equality-tolerance")
          .put(SEED, "seed")
          .put(CODE, "plugin plugins")
          .put(EVALUATIONS, "evaluations")
          .put(ON_FAILURE, "on-failure tolerant")
          .put(TIMEOUT, "timeout")
          .put(TARGET, "target target-error")
          .put(STALL, "stall")
          .put(RunInput.MIN_IMPROVEMENT, "min-improvement minImprovement")
          .put(RunInput.CACHE, "cache cached")
          .put(TIME_LIMIT, "time-limit seconds")
          .buildOrThrow();

  private static final Map<String, String> OPTIONS_THAT_CHANGE_NO_RESULT =
      Map.of(
          "they say which runs are made, and each depends only on its number", "run runs shard",
          "they say where and how many at once", "threads workers spark spark-conf ship",
          "they say what is kept or reused", "journal out prune unprune old-runs",
          "they act after the runs", "name reference floor success checkpoints reevaluate",
          "they say what is printed", "format include history debug help");

  private static final String PROGRAM = "command: sh -c true, dimension: 2, lower: 0, upper: 9";

  @TempDir private Path folder;

  private static List<String> words(String text) {
    return Splitter.on(' ').splitToList(text);
  }

  @Test
  void everyOptionIsAnInputOrIsSaidToChangeNoResult() {
    Set<String> options = new TreeSet<>(StudyDefinition.KEYS);
    Catalogue.installed()
        .problems()
        .values()
        .forEach(one -> options.addAll(Problems.optionsOf(one)));
    Arrays.stream(Budget.class.getRecordComponents())
        .map(RecordComponent::getName)
        .forEach(options::add);
    for (String command : List.of("solve", "inspect", "run", "ablate")) {
      Pattern.compile("(?m)^ {2,6}(?:-\\w, )?--([a-z-]+)")
          .matcher(Cli.ok(command, "--help"))
          .results()
          .forEach(flag -> options.add(flag.group(1)));
    }

    assertThat(OPTIONS_OF_INPUT).containsOnlyKeys(RunInput.values());
    assertThat(
            Stream.concat(
                    OPTIONS_OF_INPUT.values().stream(),
                    OPTIONS_THAT_CHANGE_NO_RESULT.values().stream())
                .flatMap(text -> words(text).stream()))
        .containsExactlyInAnyOrderElementsOf(options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RECIPE     | population: 9          |
          RECIPE     | algorithms: [sos]      |
          SEED       | seed: 2                |
          EVALUATIONS| evaluations: 7         |
          TARGET     | target: 1              |
          STALL      | stall: 5               |
          TIME_LIMIT | time-limit: 5          |
          TIMEOUT    |                        | timeout: 5
          PROBLEM    |                        | directory: elsewhere
          PROBLEM    |                        | maximize: true
          PROBLEM    |                        | integers: 1
          PROBLEM    |                        | equalities: 1
          PROBLEM    |                        | equality-tolerance: 1
          PROBLEM    |                        | constraints: x1 <= 1
          PROBLEM    |                        | start: [1, 1]
          PROBLEM    |                        | optimum: 0
          PROBLEM    | shifts: 0.1            |
                     | workers: 4, runs: 2    |
                     | floor: 1, name: other  | name: mine, timeout: 60, directory: ./
          """)
  void aChangeOfAnInputChangesTheStoresKeyAndNothingElseDoes(
      RunInput input, String keys, String options) throws IOException {
    Files.createDirectory(folder.resolve("elsewhere"));
    Series before = series("on-failure: nan", null);
    Series after = series("on-failure: nan" + (keys == null ? "" : ", " + keys), options);

    assertThat(
            Stream.of(RunInput.values())
                .filter(one -> !one.in(before.inputs()).equals(one.in(after.inputs()))))
        .containsExactlyElementsOf(Stream.ofNullable(input).toList());
    assertThat(after.key().equals(before.key())).isEqualTo(input == null);
    assertThat(after.inputs().journalOwner().equals(before.inputs().journalOwner()))
        .isEqualTo(input == null || input.inJournal == RunInput.InJournal.ONLY_ENDS_THE_RUN);
  }

  @Test
  void aTimeoutCountsOnlyWhereAFailureDoesNotEndTheRun() throws IOException {
    assertThat(series("runs: 1", "timeout: 5").key())
        .isEqualTo(series("runs: 1", null).key())
        .isNotEqualTo(series("on-failure: nan", null).key());
  }

  private Series series(String keys, String options) {
    Node root =
        Yaml.readOwn(
            "{algorithms: [de], problems: [{%s%s}]}"
                .formatted(PROGRAM, options == null ? "" : ", " + options),
            "study");
    for (var key : Yaml.readOwn("{" + keys + "}", "keys").entries().entrySet()) {
      root = root.with(key.getKey(), key.getValue());
    }
    Catalogue catalogue = Plugins.catalogue(List.of());
    StudyDefinition study = StudyDefinition.read(root, folder, "study", catalogue);
    return new SeriesFactory(catalogue, study.budgetSpec(), study.seed())
        .of(study.algorithms().get(0), study.problems())
        .get(0);
  }
}
