package dev.lichen.functions.competition;

import static dev.lichen.functions.Fixtures.numbers;
import static dev.lichen.functions.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lichen.internal.tables.CsvTable;
import dev.lichen.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Checks problems against values that the suites' own programs computed. */
final class Oracle {
  static final Path SAMPLES =
      Path.of(System.getProperty("lichen.root"), "functions/src/test/resources/oracle");

  private Oracle() {}

  /** A file of the full oracle sets. Without them, the test is skipped. */
  static Path shared(String file) {
    Path folder = Path.of(System.getProperty("lichen.shared"));
    assumeTrue(Files.isDirectory(folder), "the folder lichen.shared is missing");
    return folder.resolve(file);
  }

  static List<List<String>> rows(Path file) {
    return CsvTable.read(file).rows().stream().map(CsvTable.Row::cells).toList();
  }

  /** Checks rows whose fourth and fifth cells are a value and its point. */
  static void checkValues(List<List<String>> rows, Function<List<String>, Problem> problem) {
    for (List<String> row : rows) {
      double expected = Double.parseDouble(row.get(3));
      assertThat(value(problem.apply(row), numbers(row.get(4))))
          .as("%s", row.subList(0, 3))
          .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }
  }
}
