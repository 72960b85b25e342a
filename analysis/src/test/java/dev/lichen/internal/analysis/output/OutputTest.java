package dev.lichen.internal.analysis.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.error.RunException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @TempDir Path folder;

  @Test
  void csvGuardsTextButNotNumbers() {
    StringWriter text = new StringWriter();
    try (CsvFile csv = CsvFile.to(text)) {
      csv.row("=1+1", -0.1, -3L, new double[] {-1.5, 2}, null, "a,b", Double.NaN);
    }
    assertThat(text).hasToString("'=1+1,-0.1,-3,-1.5 2,,\"a,b\",NaN\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "'=1+1", "''@x", "'plain", "-x", " +1", "sos+mutualism"})
  void theGuardCanBeUndone(String name) throws IOException {
    Path file = folder.resolve("names.csv");
    CsvFile.write(file, csv -> csv.row(name));
    String field = Files.readAllLines(file).get(0);
    assertThat(field).doesNotMatch(" *[-=+@].*");
    assertThat(CsvFile.unguard(field)).isEqualTo(name);
  }

  @Test
  void aFullDiskIsNamedAndLeavesTheOldFile() {
    Path file = folder.resolve("runs.csv");
    AtomicFile.write(file, "old");
    AtomicFile.Content tooMuch =
        writer -> {
          writer.write("new");
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, tooMuch))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("runs.csv", "the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("runs.csv");
  }

  @Test
  void aTableAlignsNumbersOnTheRight() {
    TextTable table = new TextTable("name", "median");
    table.row("sos", 1.23456e-12);
    table.row("sps-sos", 2.0);
    assertThat(table)
        .hasToString(
            """
            name        median
            -------  ---------
            sos      1.235e-12
            sps-sos          2
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "0.00123456,0.001235",
    "9.99996e-5,1e-4",
    "-12569.487,-12569",
    "1234567,1.235e6",
    "4.9e-324,4.941e-324"
  })
  void numbersAreRoundedForReading(double value, String text) {
    assertThat(Rounded.of(value)).isEqualTo(text);
  }
}
