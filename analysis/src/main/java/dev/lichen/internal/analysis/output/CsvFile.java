package dev.lichen.internal.analysis.output;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes CSV whose numbers read back to the same bits, and whose text stays text. */
public final class CsvFile implements AutoCloseable {
  /**
   * What a spreadsheet would run as a formula, also behind guards, so that guarding can be undone.
   */
  private static final Pattern FORMULA = Pattern.compile("'*+(?:[\\t\\r]| *+[-=+@])");

  private final Writer writer;
  private final CsvWriter csv;
  private final String place;

  private CsvFile(Writer writer, String place) {
    this.writer = writer;
    this.csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(writer);
    this.place = place;
  }

  /** Writes to a writer, which closing flushes and leaves open. */
  public static CsvFile to(Writer writer) {
    return new CsvFile(writer, "the CSV output");
  }

  /** Replaces a file with the rows that {@code rows} writes. If that throws, the old file stays. */
  public static void write(Path path, Consumer<CsvFile> rows) {
    AtomicFile.write(path, writer -> rows.accept(new CsvFile(writer, path.toString())));
  }

  /**
   * Writes a row. Pass numbers as numbers and a point as a {@code double[]} or {@link PointText}:
   * text that starts like a formula, be it with a minus sign, gets an apostrophe in front. Null is
   * an empty field.
   */
  public void row(@Nullable Object... cells) {
    try {
      csv.writeRecord(Arrays.stream(cells).map(CsvFile::field).toList());
    } catch (UncheckedIOException e) {

      throw AtomicFile.failure(place, requireNonNull(e.getCause()));
    }
  }

  /** Writes the columns' names, which are given with commas or blanks between them. */
  public void header(String names) {
    row(Numbers.words(names).toArray());
  }

  /** Returns the text that was given to {@link #row} for a field that it wrote. */
  public static String unguard(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).lookingAt() ? field.substring(1) : field;
  }

  @Override
  public void close() {
    flush();
  }

  public void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw AtomicFile.failure(place, e);
    }
  }

  private static String field(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.exact(number);
    }
    if (cell instanceof double[] point) {
      return Numbers.exact(point);
    }
    String text = Objects.toString(cell, "");
    return cell instanceof Number || cell instanceof PointText || !FORMULA.matcher(text).lookingAt()
        ? text
        : "'" + text;
  }
}
