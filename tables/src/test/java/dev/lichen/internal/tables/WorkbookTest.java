package dev.lichen.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.error.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  @TempDir Path folder;

  private Path book(Consumer<org.dhatim.fastexcel.Workbook> filler) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var book = new org.dhatim.fastexcel.Workbook(out, "test", null)) {
      filler.accept(book);
    }
    return file;
  }

  /** A table at C4, under a title. */
  private static Worksheet table(org.dhatim.fastexcel.Workbook book, String name, double value) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 2, "Table 1");
    sheet.value(3, 2, "problem");
    sheet.value(3, 3, " SOS ");
    for (int row = 4; row < 7; row++) {
      sheet.value(row, 2, "f" + row);
      sheet.value(row, 3, value);
      sheet.style(row, 3).format("0.00E+00").set();
    }
    return sheet;
  }

  @Test
  void numbersKeepEveryDigit() throws IOException {
    CsvTable table =
        CsvTable.read(
            book(
                book -> {
                  table(book, "results", 2529.2843827084876);
                  table(book, "scratch", 1).setVisibilityState(VisibilityState.HIDDEN);
                  book.newWorksheet("empty");
                }));
    assertThat(table.header()).containsExactly("problem", "SOS");
    assertThat(table.rows()).extracting(CsvTable.Row::line).containsExactly(5, 6, 7);
    assertThat(table.number(table.rows().get(0), 1)).isEqualTo(2529.2843827084876);
  }

  @Test
  void oneOfSeveralSheetsMustBeChosen() throws IOException {
    Path file =
        book(
            book -> {
              table(book, "10-D", 1);
              table(book, "30-D", 3);
            });
    assertThatThrownBy(() -> CsvTable.read(file)).hasMessageContainingAll("--sheet", "10-D, 30-D");
    assertThat(CsvTable.read(file, Optional.of("30-D")).rows().get(0).cell(1)).isEqualTo("3");
  }

  @Test
  void aDateOrAnUncomputedFormulaIsNoNumber() throws IOException {
    CsvTable dated =
        CsvTable.read(book(book -> table(book, "a", 46143).style(6, 3).format("d. mmm").set()));
    assertThatThrownBy(() -> dated.number(dated.rows().get(2), 1))
        .hasMessageContaining("a date in cell D7");
    Path uncomputed = book(book -> table(book, "a", 1).formula(7, 3, "SUM(D5:D7)"));
    assertThatThrownBy(() -> CsvTable.read(uncomputed))
        .hasMessageContaining("D8 has no stored result");
  }

  @ParameterizedTest
  @CsvSource({"1, damaged", "129, too large"})
  void aDamagedOrSwellingArchiveIsRefused(int megabytes, String message) throws IOException {
    Path file = folder.resolve("swelling.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      for (int i = 0; i < megabytes; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> CsvTable.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
