package dev.lichen.internal.spark.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line on the pipe between Lichen and the Spark application. Spark's scripts may write other
 * lines to it.
 */
public record Message(Kind kind, long number, byte[] body) {
  private static final Pattern LINE = Pattern.compile("#lichen ([A-Z]+) (\\d+) (\\S*)$");

  /** What the number and the body mean. */
  public enum Kind {
    /** A numbered batch to compute. */
    BATCH,
    /** The reply to the batch with this number. */
    REPLY,
    /** The cluster can compute this number of batches at once. */
    CORES,
    /** A text that the user should see. */
    WARNING,
    /** Why the study cannot go on. */
    FAILURE
  }

  public static Message of(Kind kind, String text) {
    return new Message(kind, 0, text.getBytes(UTF_8));
  }

  public static Optional<Message> parse(String line) {
    Matcher parts = LINE.matcher(line);
    return parts.find()
        ? Optional.of(
            new Message(
                Kind.valueOf(parts.group(1)),
                Long.parseLong(parts.group(2)),
                Base64.getDecoder().decode(parts.group(3))))
        : Optional.empty();
  }

  public String text() {
    return new String(body, UTF_8);
  }

  public String line() {
    return "#lichen " + kind + " " + number + " " + Base64.getEncoder().encodeToString(body) + "\n";
  }
}
