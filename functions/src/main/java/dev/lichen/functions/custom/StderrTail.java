package dev.lichen.functions.custom;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a program's standard error, so that it never blocks, and keeps the end of it. */
final class StderrTail {
  private static final int KEPT_CHARACTERS = 2000;
  private static final int KEPT_LINES = 10;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("\\e\\[[0-9;]*[a-zA-Z]|[\\p{Cc}&&[^\\r\\n\\t]]");

  private final StringBuilder tail = new StringBuilder();
  private final Thread drain;

  StderrTail(InputStream errors) {
    drain = new Thread(() -> drain(errors), "lichen-objective-errors");
    drain.setDaemon(true);
    drain.start();
  }

  /** Returns the last lines, once the program has ended, as the end of a message. */
  String quoted() {
    Uninterruptibles.joinUninterruptibly(drain, Duration.ofSeconds(1));
    List<String> lines;
    synchronized (tail) {
      lines = printable(tail.toString()).lines().filter(line -> !line.isBlank()).toList();
    }
    return lines.isEmpty()
        ? "It wrote nothing to standard error."
        : lines.stream()
            .skip(Math.max(0, lines.size() - KEPT_LINES))
            .collect(Collectors.joining("\n  ", "Its last words on standard error:\n  ", ""));
  }

  /** Removes what would steer a terminal. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("");
  }

  private void drain(InputStream errors) {
    char[] chunk = new char[8192];
    try (Reader reader = new InputStreamReader(errors, StandardCharsets.UTF_8)) {
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        synchronized (tail) {
          tail.append(chunk, 0, count);
          tail.delete(0, Math.max(0, tail.length() - KEPT_CHARACTERS));
        }
      }
    } catch (IOException e) {
      // The pipe went with the program; what was read is kept.
    }
  }
}
