package dev.lichen.internal.cli;

import static dev.lichen.internal.cli.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lichen.Lichen;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache, the history and a stall's least improvement, with the features that they meet. */
class CacheAndHistoryTest {
  @TempDir private Path folder;

  /** A program that logs each point, and answers as the shell command does. */
  private String program(String answer) throws IOException {
    return "sh "
        + Files.writeString(
            folder.resolve("f.sh"),
            "while read x y; do echo $x $y >> '%s'; %s; done"
                .formatted(folder.resolve("log"), answer));
  }

  private Object[] solve(String command, String options) {
    return words(
        "solve --algorithm de --population 10 --variable a=1..6:1 --variable b=1..6:1 --format csv "
            + options,
        "--command",
        command,
        "--history",
        folder.resolve("h.csv"));
  }

  private List<String> paid() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }

  @Test
  void eachPointIsPaidForOnceAcrossWorkersAndAResume() throws IOException {
    String command = program("echo $((x * x - 5 * x + y)) $((3 - y))");
    Cli.ok(solve(command, "--evaluations 200"));
    List<String> all = paid();
    String history = Files.readString(folder.resolve("h.csv"));
    Files.delete(folder.resolve("log"));
    String cached = " --cache --workers 3 --journal " + folder.resolve("j");
    Cli.ok(solve(command, "--evaluations 25" + cached));
    NamedCsvRecord row = Cli.rows(Cli.ok(solve(command, "--evaluations 200" + cached))).get(0);
    assertThat(paid()).containsExactlyInAnyOrderElementsOf(Set.copyOf(all));
    assertThat(row.getField("cached_evaluations")).isEqualTo(Integer.toString(200 - paid().size()));
    assertThat(folder.resolve("h.csv")).hasContent(history);
    assertThat(Cli.rows(history))
        .extracting(one -> one.getField("a") + " " + one.getField("b"))
        .isEqualTo(all);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 7})
  void aBudgetThatLeavesTheJournalAtACachedPointIsRefusedBeforeAnythingIsPaid(int seed)
      throws IOException {
    Path journal = folder.resolve("j");
    String solve =
        "solve --algorithm lsrtde --variable a=1..9:1 --variable b=1..9:1 --formula (a-3)^2+(b-2)^2 --seed %s --journal %s --evaluations "
            .formatted(seed, journal);
    String first = Cli.ok(words(solve + "300 --cache"));
    byte[] before = Files.readAllBytes(journal);

    for (String other : List.of("600 --cache", "600")) {
      assertThat(Cli.run(words(solve + other)).err())
          .contains("is left as it is", "Give --evaluations 300");
      assertThat(journal).hasBinaryContent(before);
    }
    assertThat(Cli.ok(words(solve + "300 --cache"))).isEqualTo(first);
  }

  @Test
  void aCachedJournalGoesOnWithALargerBudgetAndNoCache() throws IOException {
    String command = program("echo $((x + y))"), journal = " --journal " + folder.resolve("j");
    Cli.ok(solve(command, "--evaluations 60 --cache" + journal));

    assertThat(Cli.ok(solve(command, "--evaluations 90" + journal)))
        .isEqualTo(Cli.ok(solve(command, "--evaluations 90")));
  }

  @Test
  void answersFromTheCacheDoNotHideAnOutage() throws IOException {
    Path down = Files.createFile(folder.resolve("down"));
    String command =
        program(
            "[ -e '%s' ] && [ $(wc -l < '%s') -gt 12 ] && exit; echo $((x + y))"
                .formatted(folder.resolve("down"), folder.resolve("log")));
    Object[] solve =
        solve(
            command, "--evaluations 200 --cache --on-failure nan --journal " + folder.resolve("j"));
    assertThat(Cli.logOf(() -> Cli.run(solve))).contains("seems to be down");
    Files.delete(down);
    assertThat(Cli.rows(Cli.ok(solve)).get(0).getField("failed_evaluations")).isEqualTo("0");
  }

  @Test
  void theHistoryIsInRunOrderAndReplacesOnlyAHistory() throws IOException {
    Path file = folder.resolve("h.csv");
    Object[] solve =
        words(
            "solve --algorithm de --population 8 --formula x1 --maximize --lower 1 --upper 2 --evaluations 20 --runs 3 --threads 3 --history",
            file);
    Cli.ok(solve);
    Cli.ok(solve);
    assertThat(Cli.rows(file))
        .extracting(row -> row.getField("run") + " " + row.getField("evaluation"))
        .isEqualTo(
            IntStream.range(0, 60).mapToObj(i -> (1 + i / 20) + " " + (1 + i % 20)).toList());
    assertThat(Cli.rows(file)).allMatch(row -> row.getField("value").equals(row.getField("x1")));
    assertThat(folder.toFile().list()).containsExactly("h.csv");
    Files.writeString(file, "my data");
    assertThat(Cli.run(solve).err()).contains("is not a history");
    assertThat(file).hasContent("my data");
  }

  @Test
  void answersThatMayBelongToOtherPointsAreLeftOutOfTheHistory() throws IOException {
    Path chatty =
        Files.writeString(folder.resolve("g.sh"), "while read x; do echo 1; done; echo 2");
    assertThat(Cli.run(solve("sh " + chatty, "--evaluations 5")).status()).isEqualTo(1);
    assertThat(Cli.rows(folder.resolve("h.csv"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 100", "8.5, 100", "9.5, 100", "10, 11"})
  void smallGainsAddUpUntilTheStall(double least, long evaluations) {
    // Each evaluation gains 1, so the 10 that are allowed gain 10.
    AtomicLong calls = new AtomicLong();
    Problem falling = Problem.of(x -> (double) -calls.incrementAndGet(), Bounds.cube(1, 0, 1));
    assertThat(
            Lichen.minimize(falling)
                .using(Lichen.recipe("random-search"))
                .evaluations(100)
                .stall(10, least)
                .run()
                .evaluations())
        .isEqualTo(evaluations);
  }

  @Test
  void aLeastImprovementNeedsAStall() {
    assertThat(Cli.run(words("solve --algorithm de --problem sphere --min-improvement 1")).err())
        .contains("needs stall");
  }

  @Test
  @Tag("full")
  void aMillionEvaluationsFitInHalfAGigabyte() throws Exception {
    Path file = folder.resolve("h.csv");
    Process process =
        new ProcessBuilder(
                Cli.process(
                    "-Xmx512m",
                    words(
                        "solve --algorithm random-search --problem welded-beam --evaluations 1000000 --runs 2 --threads 2 --cache --history",
                        file)))
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("err")).content().contains("a third of Java's heap");
    try (Stream<String> lines = Files.lines(file)) {
      assertThat(lines.count()).isEqualTo(2_000_001);
    }
  }
}
