package dev.lichen.internal.experiments.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LichenOneTest {
  @Test
  @Tag("full")
  void outranksEveryPapersAlgorithmOnCec2022(@TempDir Path folder) throws IOException {
    Path data = Path.of(System.getProperty("lichen.shared"), "data");
    assumeTrue(Files.isDirectory(data), "the folder lichen.shared is missing");
    // A fifth of the example's runs, and without the two baselines.
    String example =
        Files.readString(
            Path.of(System.getProperty("lichen.root"), "examples/lichen-1-on-cec2022.yaml"));
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            example.replace("runs: 25", "runs: 5").replace(", lshade, cmaes", ""));
    Cli.ok("run", study, "--cec-data", data, "--out", folder.resolve("out"));
    assertThat(
            Cli.rows(folder.resolve("out/ranks.csv")).stream()
                .sorted(
                    Comparator.comparingDouble(
                        row -> Double.parseDouble(row.getField("mean_rank"))))
                .map(row -> row.getField("algorithm")))
        .hasSize(8)
        .startsWith("lichen-1");
  }
}
