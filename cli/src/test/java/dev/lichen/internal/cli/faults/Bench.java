package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands on the files of this package, with a folder for the results. */
record Bench(Path folder) {
  static final Path FILES =
      Path.of(
          System.getProperty("lichen.root"),
          "cli/src/test/resources/dev/lichen/internal/cli/faults");

  Path out() {
    return folder.resolve("out");
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Splits words at blanks. One that names a file here or in this package becomes its path. */
  Object[] words(String line) {
    return Splitter.on(' ')
        .splitToStream(line)
        .map(
            word ->
                Stream.of(folder, FILES)
                    .map(home -> home.resolve(word))
                    .filter(Files::exists)
                    .findFirst()
                    .<Object>map(path -> path)
                    .orElse(word))
        .toArray();
  }

  /** Runs a command with {@code --out} set to a folder of this name. */
  Cli into(String name, String line) {
    return Cli.run(
        Stream.concat(Stream.of(words(line)), Stream.of("--out", folder.resolve(name))).toArray());
  }

  /** Runs a command that must succeed, and returns its output on one line. */
  String ok(String line) {
    Cli result = into("out", line);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out().replaceAll("\\s+", " ");
  }

  String refusal(String line) {
    Cli result = into("out", line);
    assertThat(result.status()).as(result.out()).isEqualTo(2);
    return result.err();
  }

  /** Some columns of a CSV file among the results, a row to a string. */
  List<String> columns(String file, String... names) throws IOException {
    return Cli.rows(folder.resolve(file)).stream()
        .map(row -> Stream.of(names).map(row::getField).collect(Collectors.joining(" ")).strip())
        .toList();
  }

  /** The best value of a small run on shifted Sphere; the options start with the algorithm. */
  String solved(String options) {
    return Cli.rows(
            Cli.ok(
                words(
                    "solve --problem sphere --dimension 3 --shift 0.3 --evaluations 600 --format csv --algorithm "
                        + options)))
        .get(0)
        .getField("best");
  }

  void assertThePaperCompiles() throws IOException, InterruptedException {
    assumeTrue(
        new ProcessBuilder("sh", "-c", "command -v pdflatex").start().waitFor() == 0,
        "pdflatex is not installed");
    assertThat(
            new ProcessBuilder("pdflatex", "-halt-on-error", "-interaction=batchmode", "paper")
                .directory(out().toFile())
                .start()
                .waitFor())
        .isZero();
  }

  List<String> ranks() throws IOException {
    return columns("out/ranks.csv", "algorithm", "mean_rank");
  }
}
