package dev.lichen.internal.tables;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteStreams;
import dev.lichen.error.InputException;
import dev.lichen.internal.tables.CsvTable.Row;
import dev.lichen.internal.text.Choices;
import dev.lichen.internal.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Reads a sheet of an Excel workbook as rows of text. Numbers keep every digit, however they are
 * shown.
 */
final class Workbook {
  // Empty cells take no room in the file, so its size alone does not limit them.
  private static final long MOST_CELLS = 20_000_000;
  private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|General");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern DATE_STYLE =
      Pattern.compile("1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8]");

  private long cells;

  private Workbook() {}

  static boolean isOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry("xl/workbook.xml") != null;
    } catch (IOException notAnArchive) {
      return false;
    }
  }

  /** Reads the named sheet or, if none is named, the only visible one with numbers. */
  static List<Row> rows(Path file, Optional<String> name) {
    try {
      requireSmall(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
        return new Workbook().read(choose(book.getSheets().toList(), name));
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException("this workbook is damaged. Save it again, or as CSV.", e);
    }
  }

  // By unpacking, since an archive can misstate its sizes.
  private static void requireSmall(Path file) throws IOException {
    long room = CsvTable.MAX_BYTES;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          room -= ByteStreams.exhaust(ByteStreams.limit(in, room + 1));
        }
        if (room < 0) {
          throw new InputException(
              "this workbook is too large: the limit is "
                  + Numbers.grouped(CsvTable.MAX_BYTES)
                  + " bytes, unpacked");
        }
      }
    }
  }

  private static Sheet choose(List<Sheet> sheets, Optional<String> name) throws IOException {
    if (name.isPresent()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equals(name.get()))
          .findFirst()
          .orElseThrow(() -> Choices.unknown("sheet", name.get(), namesOf(sheets)));
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (var rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(
                row ->
                    row.stream()
                        .anyMatch(cell -> cell != null && CsvNumbers.isNumber(cell.getText())))) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() > 1) {
      throw new InputException(
          "several sheets hold numbers. Choose one with --sheet, or the key sheet."
              + Choices.advice("", namesOf(filled)));
    }
    return (filled.isEmpty() ? sheets : filled).get(0);
  }

  private static List<String> namesOf(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }

  /** Returns rows of one length, without the empty rows and the empty columns on either side. */
  private List<Row> read(Sheet sheet) throws IOException {
    List<Row> rows;
    try (var stream = sheet.openStream()) {
      rows =
          stream
              .map(
                  row ->
                      new Row(row.getRowNum(), counted(row.stream().map(Workbook::text).toList())))
              .filter(row -> row.extent() > 0)
              .toList();
    }
    int from =
        rows.stream()
            .mapToInt(row -> Iterables.indexOf(row.cells(), cell -> !cell.isEmpty()))
            .min()
            .orElse(0);
    int to = rows.stream().mapToInt(Row::extent).max().orElse(0);
    cells = 0;
    return rows.stream()
        .map(
            row ->
                new Row(
                    row.line(), counted(IntStream.range(from, to).mapToObj(row::cell).toList())))
        .toList();
  }

  private List<String> counted(List<String> row) {
    cells += row.size();
    if (cells > MOST_CELLS) {
      throw new InputException(
          "this sheet is too large: the limit is " + Numbers.grouped(MOST_CELLS) + " cells");
    }
    return row;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      throw new InputException(
          "the formula in cell "
              + cell.getAddress()
              + " has no stored result. Open the workbook, and save it again.");
    }
    if (cell.getValue() instanceof BigDecimal number) {
      // Excel turns a typed 1.5 into the first of May in some countries, and stores a count of
      // days.
      return isDate(cell)
          ? "a date in cell " + cell.getAddress()
          : Numbers.exact(number.doubleValue());
    }
    return CsvSplitter.tidy(cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText());
  }

  private static boolean isDate(Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    return DATE_STYLE.matcher(String.valueOf(cell.getDataFormatId())).matches()
        || DATE_CODE.matcher(NOT_A_CODE.matcher(format).replaceAll("")).find();
  }
}
