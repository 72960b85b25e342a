package dev.lichen.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.error.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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

  /** A workbook of one sheet, as its XML says it. */
  private Path xml(String calculation, String link, String sheet) throws IOException {
    Path file = folder.resolve("written.xlsx");
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='s' r:id='a'/></sheets><calcPr %s/></workbook>"
                .formatted(calculation),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='/xl/s.xml'/><Relationship Id='b' Type='t/sharedStrings' Target='t.xml'/><Relationship Id='c' Type='t/%s' Target='c.xml'/></Relationships>"
                .formatted(link),
            "xl/t.xml",
            "<sst><si><r><t>S</t></r><r><rPr><b/></rPr><t>OS_x000D_</t></r><rPh><t>hint</t></rPh></si></sst>",
            "xl/s.xml",
            "<worksheet><sheetData><row><c t='s'><v>0</v></c></row>%s</sheetData></worksheet>"
                .formatted(sheet));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private Path formulas(String calculation, String link, String first, String second)
      throws IOException {
    return xml(
        calculation,
        link,
        "<row><c><f>B2-1</f><v>%s</v></c></row><row><c><f>B3-1</f><v>%s</v></c></row>"
            .formatted(first, second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      value = {
        "fullCalcOnLoad='1' > 0 > 0 > asks to be recalculated",
        "fullCalcOnLoad='true' > 7 > 8 > asks to be recalculated",
        "calcMode='manual' calcOnSave='0' > 7 > 8 > asks to be recalculated",
        "calcId='1' > 0 > 0 > has the stored result 0",
        "calcId='1' > 999 > 999 > has the stored result 999",
        "calcId='1' > 7 > \"\" > R3C1 has no stored result"
      })
  void aResultThatMayBeAPlaceholderIsRefused(
      String calculation, String first, String second, String message) throws IOException {
    Path file = formulas(calculation, "theme", first, second);
    assertThatThrownBy(() -> CsvTable.read(file)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"theme, 0, 8", "calcChain, 0, 0"})
  void aCalculatedResultIsRead(String link, String first, String second) throws IOException {
    CsvTable table = CsvTable.read(formulas("", link, first, second));
    assertThat(table.header()).containsExactly("SOS");
    assertThat(table.rows()).extracting(row -> row.cell(0)).containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "#,##0.00_D_M > false",
        "0.0*s > false",
        "0.0\" ms\" > false",
        "[Red]0.0;General > false",
        "yyyy-mm-dd > true",
        "[h]:mm > true"
      })
  void onlyTheCodesOfAFormatMakeADate(String format, boolean date) throws IOException {
    CsvTable table =
        CsvTable.read(book(book -> table(book, "a", 1.5).style(6, 3).format(format).set()));
    assertThat(table.rows().get(2).cell(1)).isEqualTo(date ? "a date in cell D7" : "1.5");
  }

  @Test
  void aMergedCellStandsInEachOfItsRows() throws IOException {
    CsvTable table =
        CsvTable.read(
            book(
                book -> {
                  Worksheet sheet = table(book, "a", 1);
                  sheet.range(0, 2, 1, 3).merge();
                  sheet.value(7, 3, 2);
                  sheet.range(6, 2, 7, 2).merge();
                }));
    assertThat(table.header()).containsExactly("problem", "SOS");
    assertThat(table.rows()).extracting(row -> row.cell(0)).containsExactly("f4", "f5", "f6", "f6");
    assertThat(table.rows().get(3).merged()).containsExactly(0);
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
