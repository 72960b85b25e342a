package dev.lichen.internal.cli;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteStreams;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.CsvFile;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.problem.Bounds;
import java.io.BufferedWriter;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/**
 * The table of every evaluation that {@code --history} names. Run 1 goes straight into it. The
 * others wait in files beside it, so that the rows are in order and none is held in memory.
 */
final class HistoryFile implements AutoCloseable {
  private static final List<String> COLUMNS = List.of("run", "evaluation", "value", "violation");
  private static final long FLUSH_NANOS = 100_000_000;

  private final Path file;
  private final Bounds box;
  private final String header;
  private final SortedSet<Integer> waiting = new ConcurrentSkipListSet<>();

  /**
   * Replaces an earlier history.
   *
   * @throws InputException if the file is something else, or a variable has a column's name
   */
  HistoryFile(Path file, Bounds box) {
    this.file = file;
    this.box = box;
    Set<String> names = box.named(new double[box.dimension()]).keySet();
    for (String taken : COLUMNS) {
      if (names.contains(taken)) {
        throw new InputException(
            "--history has a column " + taken + " of its own. Give that variable another name");
      }
    }
    header = String.join(",", Iterables.concat(COLUMNS, names)) + "\n";
    requireNoOtherFile();
    AtomicFile.write(file, header);
  }

  /** Opens the rows of a run. */
  Rows of(int run) {
    try {
      return new Rows(run);
    } catch (IOException e) {
      throw AtomicFile.failure(file.toString(), e);
    }
  }

  @Override
  public void close() {
    // Streams of java.io, since Ctrl-C would close a channel.
    try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
      for (int run : waiting) {
        try (InputStream rows = new FileInputStream(partOf(run).toFile())) {
          ByteStreams.copy(rows, out);
        }
        Files.delete(partOf(run));
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file.toString(), e);
    }
  }

  private Path partOf(int run) {
    return run == 1 ? file : file.resolveSibling("." + file.getFileName() + ".run-" + run);
  }

  private void requireNoOtherFile() {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException("--history needs a file, and " + file + " is not one");
    }
    byte[] start = (String.join(",", COLUMNS) + ",").getBytes(StandardCharsets.US_ASCII);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] present = in.readNBytes(start.length);
      if (present.length > 0 && !Arrays.equals(present, start)) {
        throw new InputException(
            file + " is not a history, and is left as it is. Name another file");
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** The rows of one run. */
  final class Rows implements RunContext.EvaluationListener, AutoCloseable {
    private final int run;
    private final Writer writer;
    private final CsvFile csv;
    private long flushedAt = System.nanoTime();
    private boolean isVoid;

    private Rows(int run) throws IOException {
      this.run = run;
      writer =
          new BufferedWriter(
              new OutputStreamWriter(
                  new FileOutputStream(partOf(run).toFile(), run == 1), StandardCharsets.UTF_8));
      csv = CsvFile.to(writer);
      if (run > 1) {
        waiting.add(run);
      }
    }

    @Override
    public void evaluated(long evaluation, double[] x, double value, double violation) {
      csv.row(
          Stream.concat(
                  Stream.of(run, evaluation, value, violation), box.named(x).values().stream())
              .toArray());
      if (System.nanoTime() - flushedAt > FLUSH_NANOS) {
        csv.flush();
        flushedAt = System.nanoTime();
      }
    }

    /** Leaves the run out, since its answers may belong to other points. */
    void discard() {
      isVoid = true;
    }

    @Override
    public void close() {
      try {
        writer.close();
      } catch (IOException e) {
        throw AtomicFile.failure(file.toString(), e);
      }
      if (isVoid) {
        AtomicFile.write(partOf(run), run == 1 ? header : "");
      }
    }
  }
}
