package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command line printed, and its exit status. */
public record Cli(int status, String out, String err) {
  /** Runs a command in this process. Logs go to the real standard error. */
  public static Cli run(Object... arguments) {
    return withInput("", arguments);
  }

  public static Cli withInput(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            texts(arguments).toArray(String[]::new),
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, and returns what it logged. */
  public static String log(Object... arguments) {
    return logOf(() -> ok(arguments));
  }

  /** Returns what a step logged. */
  public static String logOf(Runnable step) {
    PrintStream real = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
    try {
      step.run();
    } finally {
      System.setErr(real);
    }
    return log.toString(StandardCharsets.UTF_8);
  }

  /** Runs a command that must succeed, and returns its output. */
  public static String ok(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  /** The words that start the command in a process of its own. */
  public static List<String> process(String javaOption, Object... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.concat(
            Stream.of(
                java,
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()),
            texts(arguments))
        .toList();
  }

  /** The words of a line, and then more that may hold blanks. */
  public static Object[] words(String line, Object... more) {
    return Stream.concat(Splitter.on(' ').splitToStream(line), Stream.of(more)).toArray();
  }

  public static List<NamedCsvRecord> rows(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
  }

  public static List<NamedCsvRecord> rows(Path csv) throws IOException {
    return rows(Files.readString(csv));
  }

  private static Stream<String> texts(Object... arguments) {
    return Arrays.stream(arguments).map(Object::toString);
  }
}
