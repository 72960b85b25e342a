package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.core.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("full")
class ReproduceCommandTest {
  @TempDir Path folder = Path.of("");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int reproduce(String words) {
    List<String> arguments = new ArrayList<>(List.of("reproduce", "--out", folder.toString()));
    arguments.addAll(Numbers.words(words));
    return Main.run(
        arguments.toArray(String[]::new),
        InputStream.nullInputStream(),
        new PrintWriter(out),
        new PrintWriter(err));
  }

  @Test
  void printsThePageAndResumes() throws IOException {
    assertThat(reproduce("msasos --quick --runs 1 --seed 7")).isZero();
    Path timings = folder.resolve("msasos-functions/timings.csv");
    String first = Files.readString(timings);

    assertThat(out.toString())
        .startsWith(Files.readString(folder.resolve("reproduction.txt")))
        .containsPattern("rosenbrock +msasos +0\\.0039 .* too few runs")
        .containsPattern("seed\\s+7");
    assertThat(folder.resolve("msasos-functions/report.html")).isNotEmptyFile();
    assertThat(reproduce("msasos --quick --runs 1 --seed 7")).isZero();
    assertThat(timings).hasContent(first);
  }

  @ParameterizedTest
  @CsvSource({
    "soss, sps-sos",
    "sos --runs 0, runs",
    "sos --seed x, seed",
    "sos --threads 0, threads"
  })
  void refusesBadInputBeforeWritingAnything(String words, String named) {
    assertThat(reproduce(words)).isEqualTo(2);
    assertThat(err.toString()).contains(named).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sos", "sps-sos", "osoma", "drgso"})
  void oneRunIsShownButNotJudged(String paper) {
    assertThat(reproduce(paper + " --quick --runs 1")).isZero();
    assertThat(out.toString())
        .containsPattern("(?m)^sphere ")
        .contains("centred  not judged")
        .doesNotContainPattern("(centred|shifted)  (holds|no evidence|does not)");
  }
}
