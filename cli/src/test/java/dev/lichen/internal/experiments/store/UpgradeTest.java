package dev.lichen.internal.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs a study again in the folder that commit 89b5deb left: 6 series of 4 runs, 2 of them a
 * plugin's.
 */
class UpgradeTest {
  @TempDir Path folder;
  private Path fixture;

  @BeforeEach
  void copyTheFixture() throws Exception {
    fixture = Path.of(getClass().getResource("before-revisions").toURI());
    for (String name : List.of(Store.FILE_NAME, "study.yaml", "Nudge.java")) {
      Files.copy(fixture.resolve(name), folder.resolve(name));
    }
  }

  private Object[] command(String... options) {
    return Stream.concat(
            Stream.of("run", folder.resolve("study.yaml"), "--out", folder), Stream.of(options))
        .toArray();
  }

  private String run(String... options) {
    return Cli.log(command(options));
  }

  private void edit(String file, String from, String to) throws IOException {
    Files.writeString(
        folder.resolve(file), Files.readString(folder.resolve(file)).replace(from, to));
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(Store.FILE_NAME));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private void assertSameAsAFreshStudy() {
    Cli.ok("run", folder.resolve("study.yaml"), "--out", folder.resolve("fresh"));
    assertThat(folder.resolve("runs.csv")).hasSameBinaryContentAs(folder.resolve("fresh/runs.csv"));
  }

  @Test
  void oneRunOfEachSeriesIsReplayedOnce() throws IOException {
    edit("Nudge.java", "@Part", "// A comment.\n@Part");
    assertThat(run())
        .contains("kept 6 of 6", "6 runs computed, 18 reused\n")
        .doesNotContain("changed");
    assertThat(Cli.rows(folder.resolve("runs.csv")))
        .zipSatisfy(
            Cli.rows(fixture.resolve("runs.csv")),
            (now, then) ->
                assertThat(now.getFieldsAsMap()).containsAllEntriesOf(then.getFieldsAsMap()));
    assertThat(run()).contains("0 runs computed, 24 reused\n").doesNotContain("earlier");
  }

  @ParameterizedTest
  @CsvSource({"replay, '12 runs computed, 12 reused'", "keep, '8 runs computed, 16 reused'"})
  @Tag("full")
  void anEditedPluginShowsNoOldNumber(String choice, String work) throws IOException {
    edit("Nudge.java", "0.25", "0.26");
    assertThat(run("--old-runs", choice)).contains("the code changed", "for nudged\n", work);
    assertSameAsAFreshStudy();
  }

  @Test
  void aPluginEditedAfterTheUpgradeIsNotJudgedByOneRun() throws IOException {
    edit("Nudge.java", "0.25", "0.26");
    run();
    edit("Nudge.java", "0.26", "(turn.run().evaluations() < 0 ? 1 : 0.25)");
    assertThat(run()).contains("8 runs computed, 16 reused");
  }

  @Test
  @Tag("full")
  void anotherRecipeIsNotTakenForTheOldOne() throws IOException {
    edit("study.yaml", "commensalism: nudge", "commensalism: nudge, constraints: penalty");
    assertThat(run()).contains("the recipe and code changed", "12 runs computed, 12 reused");
  }

  @Test
  void aKeyThatTheOldSeriesLacksMayBeAtItsStandard() throws SQLException {
    execute("UPDATE series SET recipe = replace(recipe, 'crossover=none' || char(10), '')");
    execute("DELETE FROM study");
    rekey();
    assertThat(run()).contains("6 runs computed, 18 reused\n");
  }

  private void rekey() throws SQLException {
    List<Identity> all;
    try (Store store = Store.open(folder)) {
      all = store.seriesWithRuns();
    }
    assertThat(all).noneMatch(old -> old.settings().containsKey("crossover"));
    for (int i = 0; i < all.size(); i++) {
      execute(
          "UPDATE series SET key = '%s' WHERE id = %s".formatted(all.get(i).key(), all.size() - i));
    }
  }

  @ParameterizedTest
  @CsvSource({"replay, 6", "keep, 2", "recompute, 24"})
  @Tag("full")
  void aCostlyReplayIsTheUsersChoice(String choice, int computed) throws Exception {
    execute("UPDATE run SET seconds = 600");
    Cli refusal = Cli.run(command());
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains("6 series", "60 minutes", "--old-runs");
    Cli.ok("report", folder);
    assertThat(Cli.rows(folder.resolve("runs.csv"))).hasSize(24);

    assertThat(run("--old-runs", choice)).contains("\n" + computed + " runs computed");
    assertSameAsAFreshStudy();
  }
}
