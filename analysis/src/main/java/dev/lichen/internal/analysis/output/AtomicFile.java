package dev.lichen.internal.analysis.output;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.RunException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is replaced whole or not at all: it is written beside its place, then moved. */
public final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final OutputStream stream;
  private final Writer writer;

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private AtomicFile(Path target) throws IOException {
    this.target = target;
    // A fixed name, so that the next write clears away what a killed process left.
    this.draft = target.resolveSibling("." + target.getFileName() + ".part");
    Path folder = target.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    this.stream = Files.newOutputStream(draft);
    this.writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }

  /** Replaces a file with this text, in UTF-8, creating its folder if need be. */
  public static void write(Path target, String text) {
    write(target, writer -> writer.write(text));
  }

  public static void write(Path target, byte[] bytes) {
    try (AtomicFile file = new AtomicFile(target)) {
      file.stream.write(bytes);
      file.commit();
    } catch (IOException e) {
      throw failure(target.toString(), e);
    }
  }

  /** Replaces a file with what {@code content} writes. If that fails, the old file stays. */
  public static void write(Path target, Content content) {
    try (AtomicFile file = new AtomicFile(target)) {
      content.writeTo(file.writer);
      file.commit();
    } catch (IOException e) {
      throw failure(target.toString(), e);
    } catch (UncheckedIOException e) {
      throw failure(target.toString(), requireNonNull(e.getCause()));
    }
  }

  private void commit() throws IOException {
    writer.close();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Discards the draft, unless it has been committed. */
  @Override
  public void close() throws IOException {
    try {
      writer.close();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  public static RunException failure(String place, IOException cause) {
    return new RunException("cannot write " + place + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    String message = String.valueOf(cause.getMessage());
    if (message.contains("No space left") || message.contains("not enough space")) {
      return "the disk is full. Any earlier version is unchanged; make room and run this again.";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    return cause instanceof FileSystemException e && e.getReason() != null
        ? e.getReason()
        : message;
  }
}
