package dev.lichen.internal.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Goes on from what commit 49cd070 left of a program's runs. Never regenerate these files. Its
 * study was killed with both runs of "here" stored, and 30 and 19 answers in the journals of
 * "there".
 */
class ReleasedProgramsTest {
  // What that commit printed for the program with holes, and for the sound one with no outage.
  private static final String BEST = "1.1435443408180026";

  @TempDir private Path folder;
  private Path fixture;

  @BeforeEach
  void copyTheFixture() throws Exception {
    fixture = Path.of(getClass().getResource("release-49cd070").toURI());
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(fixture.relativize(file)));
      }
    }
  }

  private List<String> asked(String place) throws IOException {
    Path log = folder.resolve(place).resolve("asked");
    return Files.exists(log) ? Files.readAllLines(log) : List.of();
  }

  private String study(String out) {
    return Cli.log("run", folder.resolve("study.yaml"), "--out", folder.resolve(out));
  }

  private void edit(String from, String to) throws IOException {
    Path study = folder.resolve("study.yaml");
    Files.writeString(study, Files.readString(study).replace(from, to));
  }

  private Cli solve(String program, String journal, String options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "solve",
                    "--command",
                    "sh moody.sh " + program,
                    "--option",
                    "directory=" + folder,
                    "--journal",
                    folder.resolve(journal)),
                Splitter.on(' ')
                    .splitToStream(
                        "--algorithm de --population 8 --dimension 3 --lower 1 --upper 9 --format csv "
                            + options))
            .toArray());
  }

  @Test
  void theStudyKeepsItsRunsAndItsJournals() throws IOException {
    assertThat(study("out")).contains("4 runs computed, 2 reused\n");
    assertThat(asked("")).isEmpty();
    // The run that its journal holds whole asks once, since its program was not seen to end.
    assertThat(asked("sub")).hasSize(1 + 30 - 19);
    assertThat(folder.resolve("out/journals")).doesNotExist();

    study("fresh");
    assertThat(folder.resolve("out/runs.csv"))
        .hasSameBinaryContentAs(folder.resolve("fresh/runs.csv"));
  }

  @Test
  void butNotUnderAnotherTimeoutOrFolder() throws IOException {
    edit("timeout: 30", "timeout: 31");
    Files.move(folder.resolve("sub"), folder.resolve("other"));
    edit("directory: sub", "directory: other");
    assertThat(study("out")).contains("the timeout changed", "6 runs computed, 0 reused");
    assertThat(asked("other")).hasSize(60);
  }

  @Test
  void aWholeJournalIsReplayedAsItIsAndThenGoesOn() throws IOException {
    assertThat(
            Cli.rows(solve("holes", "holes.journal", "--evaluations 60 --on-failure nan").out())
                .get(0)
                .getFieldsAsMap())
        .containsEntry("best", BEST)
        .containsEntry("failed_evaluations", "3");
    assertThat(solve("holes", "holes.journal", "--evaluations 60").err())
        .contains("--on-failure nan");
    assertThat(asked("")).isEmpty();
    assertThat(folder.resolve("holes.journal"))
        .hasSameBinaryContentAs(fixture.resolve("holes.journal"));

    String longer = solve("holes", "holes.journal", "--evaluations 70 --on-failure nan").out();
    assertThat(solve("holes", "holes.journal", "--evaluations 70 --on-failure nan").out())
        .isEqualTo(longer);
    assertThat(asked("")).hasSize(10);
    assertThat(solve("holes", "fresh.journal", "--evaluations 70 --on-failure nan").out())
        .isEqualTo(longer);
  }

  /** That commit failed this run for the program's banner, and kept its misplaced answers. */
  @Test
  void aSpoiltJournalIsNotTrusted() {
    Cli said =
        Cli.run(
            "solve",
            "--algorithm",
            "de",
            "--command",
            "sh banner.sh",
            "--option",
            "directory=" + folder,
            "--dimension",
            1,
            "--lower",
            1,
            "--upper",
            9,
            "--evaluations",
            3,
            "--journal",
            folder.resolve("banner.journal"));
    assertThat(said.err()).contains("going on from 3 answers");
    assertThat(said.status()).isOne();
    assertThat(said.out()).isEmpty();
  }

  /** The program was down for the whole of this study's one run. */
  @Test
  void aStoredRunWithNoAnswerIsComputedAgain() {
    assertThat(Cli.log("run", folder.resolve("down.yaml"), "--out", folder.resolve("down")))
        .contains("1 runs computed, 0 reused\n");
  }

  /** The program went down at its 15th point, and that commit kept the 46 failures. */
  @Test
  void anOutageInAJournalIsTriedAgain() throws IOException {
    assertThat(solve("sound", "outage.journal", "--evaluations 30 --on-failure nan").status())
        .isZero();
    assertThat(
            Cli.rows(solve("sound", "outage.journal", "--evaluations 60 --on-failure nan").out())
                .get(0)
                .getFieldsAsMap())
        .containsEntry("best", BEST)
        .containsEntry("failed_evaluations", "0");
    assertThat(asked("")).hasSize(46);
  }
}
