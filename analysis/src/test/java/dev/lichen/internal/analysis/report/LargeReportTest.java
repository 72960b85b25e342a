package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.MadeUpResults.ending;
import static dev.lichen.internal.analysis.MadeUpResults.noise;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.analysis.MadeUpResults;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports 100,000 runs in a process whose heap is 512 MB. */
@Tag("full")
class LargeReportTest {
  @ParameterizedTest
  @CsvSource({"1,1,50000", "3,1250,10", "1,50000,1"})
  void fitsTheHeapAndABrowser(String changes, String cases, String runs, @TempDir Path folder)
      throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx512m",
                "-cp",
                classPath,
                Writing.class.getName(),
                changes,
                cases,
                runs,
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(100_001);
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(10_000_000);
    assertThat(Files.readAllLines(log)).hasSizeLessThan(200);
  }

  static final class Writing {
    public static void main(String[] args) {
      List<String> changes = List.of("a", "b", "c").subList(0, Integer.parseInt(args[0]));
      List<Case> cases =
          IntStream.range(0, Integer.parseInt(args[1]))
              .mapToObj(i -> MadeUpResults.shifted("f" + i))
              .toList();
      Results results =
          MadeUpResults.ablation(
              Ablation.Design.FACTORIAL,
              changes,
              cases,
              Integer.parseInt(args[2]),
              (name, problem, run) -> ending(StrictMath.exp(noise(name, problem.problem(), run))));
      System.out.print(new Report(results).writeTo(Path.of(args[3])).text());
    }
  }
}
