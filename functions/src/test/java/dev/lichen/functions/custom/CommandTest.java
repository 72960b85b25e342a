package dev.lichen.functions.custom;

import static dev.lichen.functions.Fixtures.assertRefused;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.LINUX;

import dev.lichen.error.RunException;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(LINUX)
@Timeout(60)
class CommandTest {
  // Starts a process whose parent exits at once, so that it is nobody's descendant.
  private static final String ORPHAN = "echo $$ > pids; (sleep 300 & echo $! >> pids); ";

  @TempDir Path folder;

  @Test
  void oneProcessAnswersAWholeRunAndLeavesNothingBehind() throws Exception {
    try (Objective objective =
        script(ORPHAN + "n=0; while read a b; do n=$((n+1)); echo $a $b -1 $n; done; echo bye")
            .open(1)) {
      double[] x = {0.1 + 0.2, 0.5};
      assertThat(objective.value(x)).isEqualTo(0.1 + 0.2);
      assertThat(objective.violation(x)).isEqualTo(0.5 + 1);
      objective.value(x);
      assertThat(objective.violation(x)).isEqualTo(0.5 + 2);
    }
    assertAllEnded();
  }

  @ParameterizedTest
  @CsvSource({"$LICHEN_SEED, 1", "nan, NaN", "-Inf, -Infinity", "'1.5,-2', 1.5"})
  void readsAnswers(String answer, double expected) throws IOException {
    assertThat(Double.valueOf(value(script("read x; echo; echo " + answer), 0, 0)))
        .isEqualTo(Double.valueOf(expected));
  }

  @Test
  void aFloodOfStandardErrorDoesNotBlockAnAnswer() throws IOException {
    assertThat(value(script("read x; yes | head -c 3000000 >&2; echo 7"), 0, 0)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exit 3                          | exited with status 3
          echo hello; sleep 300           | answered 'hello'
          echo 1,5; sleep 300             | decimal points
          sleep 300                       | timeout of 0.7 s
          yes oops >&2                    | timeout of 0.7 s
          exec cat /dev/zero              | a line of over
          printf '1\\n2\\n'; sleep 300  | printed '2' besides its answers
          echo 1; read x; echo 1 2        | earlier answers had 1
          """)
  @Tag("full")
  void aFailureShowsThePointAndTheLastWords(String fault, String message) throws Exception {
    try (Objective objective =
        script(
                ORPHAN + "read x; echo oops >&2; " + fault,
                "timeout",
                message.contains("timeout") ? 0.7 : 30)
            .open(1)) {
      double[] x = {0.25, -1};
      assertThatThrownBy(() -> IntStream.range(0, 2).forEach(i -> objective.value(x)))
          .isInstanceOf(RunException.class)
          .hasMessageContainingAll(message, "The point: 0.25 -1", "standard error:\n  oops");
      assertAllEnded();
    }
  }

  @Test
  void anAnswerLeftOverAtTheEndFailsTheRun() throws IOException {
    Problem lagging = script("echo 42; while read x; do sleep 0.1; echo 1; done");
    assertThatThrownBy(() -> value(lagging, 0, 0)).hasMessageContaining("besides its answers");
  }

  @Test
  void aProgramThatNeverReadsTimesOutOnAPointLargerThanThePipe() throws IOException {
    Problem deaf = script("sleep 300", "dimension", 100_000, "timeout", 0.2);
    assertThatThrownBy(() -> value(deaf, new double[100_000])).hasMessageContaining("timeout");
  }

  @Test
  void anInterruptCancelsAndCleansUp() throws Exception {
    try (Objective objective = script(ORPHAN + "read x; echo 1; sleep 300").open(1)) {
      objective.value(new double[2]);
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> objective.value(new double[2]))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertAllEnded();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("full")
  void nothingOutlivesTheJvm(boolean killedOutright) throws Exception {
    script(ORPHAN + "read x; touch asked; sleep 300");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process jvm =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), Waiter.class.getName())
            .directory(folder.toFile())
            .start();
    try {
      while (jvm.isAlive() && !Files.exists(folder.resolve("asked"))) {
        Thread.sleep(20);
      }
    } finally {
      (killedOutright ? jvm.destroyForcibly().toHandle() : jvm.toHandle()).destroy();
    }
    assertAllEnded();
  }

  @Test
  void theFingerprintFollowsTheScript() throws IOException {
    assertThat(script("echo 1").fingerprint())
        .isEqualTo(script("echo 1").fingerprint())
        .isNotEqualTo(script("echo 2").fingerprint());
  }

  @Test
  void splitsWordsAsAShellDoes() {
    assertThat(ShellWords.split(" a  'b \"c' \"d\\\"\\e\"f g\\ h '' $HOME ';'"))
        .containsExactly("a", "b \"c", "d\"\\ef", "g h", "", "$HOME", ";");
  }

  @Test
  void refusesWhatCannotRun() throws IOException {
    script("");
    assertRefused(() -> command("no-such-program"), "no program 'no-such-program' on the PATH");
    assertRefused(() -> command("./objective.sh"), "not executable");
    assertRefused(() -> command("cat | cat"), "without a shell");
    assertRefused(() -> command("cat 'a"), "unclosed");
    assertRefused(() -> command(" "), "empty");
    assertRefused(() -> command("cat", "timeout", 0), "above 0");
  }

  private Problem script(String text, Object... options) throws IOException {
    Files.writeString(folder.resolve("objective.sh"), text);
    return command("sh objective.sh", options);
  }

  private Problem command(String command, Object... options) {
    Stream<Object> usual =
        Stream.of("command", command, "directory", folder, "dimension", 2, "lower", -1, "upper", 1);
    return problem("command", Stream.concat(usual, Stream.of(options)).toArray());
  }

  /** Waits, within the class's time limit, until no recorded process has a command any more. */
  private void assertAllEnded() throws Exception {
    List<String> pids = Files.readAllLines(folder.resolve("pids"));
    assertThat(pids).hasSize(2);
    for (String pid : pids) {
      while (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(process -> process.info().command())
          .isPresent()) {
        Thread.sleep(10);
      }
    }
  }

  /** Waits for an answer in a JVM of its own. */
  static final class Waiter {
    private Waiter() {}

    public static void main(String[] args) {
      value(problem("command", "command", "sh objective.sh", "lower", "0,0", "upper", 1), 0, 0);
    }
  }
}
