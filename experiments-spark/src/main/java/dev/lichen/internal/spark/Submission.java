package dev.lichen.internal.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.lichen.error.RunException;
import dev.lichen.internal.spark.application.Archive;
import dev.lichen.internal.spark.application.Message;
import dev.lichen.internal.spark.application.Message.Kind;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The Spark application, running under spark-submit. Spark's own output goes to a file, kept after
 * trouble.
 */
final class Submission implements Connection {
  private static final Logger LOG = LoggerFactory.getLogger(Submission.class);
  private static final String APPLICATION =
      "dev.lichen.internal.spark.application.SparkApplication";
  private static final Pattern ERROR = Pattern.compile("\\bERROR\\b|^Error|^Exception in");
  // Less than the time for which Lichen waits after Ctrl-C.
  private static final int SECONDS_TO_STOP = 5;

  private final Process process;
  private final Path scratch;
  private final Path log;
  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
  private boolean troubled;

  private Submission(Process process, Path scratch, Path log) {
    this.process = process;
    this.scratch = scratch;
    this.log = log;
  }

  /** Starts spark-submit with the jar or folder {@code backend} as the application. */
  static Submission start(
      Path sparkSubmit, List<String> arguments, Path backend, ShippedFiles shipped) {
    try {
      Path scratch = Files.createTempDirectory("lichen-spark-");
      Path log = Files.createTempFile("lichen-spark-", ".log");
      Path packed = scratch.resolve("lichen-files.zip");
      shipped.pack(packed);
      List<String> command = new ArrayList<>(List.of(sparkSubmit.toString()));
      command.addAll(arguments);
      command.addAll(List.of("--deploy-mode", "client", "--class", APPLICATION));
      command.addAll(List.of(asJar(backend, scratch).toString(), packed.toString()));
      LOG.info("starting Spark, whose log is {}", log);
      Process process =
          new ProcessBuilder(command).redirectError(Redirect.appendTo(log.toFile())).start();
      Submission submission = new Submission(process, scratch, log);
      Thread listener = new Thread(submission::listen, "lichen-spark");
      listener.setDaemon(true);
      listener.start();
      return submission;
    } catch (IOException e) {
      throw new RunException("cannot start Spark: " + e, e);
    }
  }

  private static Path asJar(Path backend, Path scratch) throws IOException {
    if (!Files.isDirectory(backend)) {
      return backend;
    }
    Path jar = scratch.resolve("lichen-application.jar");
    Archive.pack(ShippedFiles.filesBelow(backend), jar);
    return jar;
  }

  @Override
  public void send(Message message) {
    try {
      process.getOutputStream().write(message.line().getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      LOG.debug("the Spark application has ended, which the listener will report", e);
    }
  }

  @Override
  public Message receive() throws InterruptedException {
    Message message = inbox.take();
    troubled |= message.kind() == Kind.WARNING || message.kind() == Kind.FAILURE;
    if (message.kind() != Kind.FAILURE) {
      return message;
    }
    // Ctrl-C reaches Spark too, and its failure may get here before this thread is interrupted.
    Thread.sleep(500);
    return Message.of(Kind.FAILURE, message.text() + "\nIts log is " + log + lastError());
  }

  // What Spark throws is often only a consequence, such as a context that has stopped.
  private String lastError() {
    try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(ERROR.asPredicate())
          .reduce((earlier, later) -> later)
          .map(line -> ", where the last error is:\n" + line)
          .orElse("");
    } catch (IOException | UncheckedIOException e) {
      return ", which cannot be read";
    }
  }

  private void listen() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Optional<Message> message = Message.parse(line);
        if (message.isPresent()) {
          inbox.add(message.get());
        } else {
          Files.writeString(log, line + "\n", StandardOpenOption.APPEND);
        }
      }
      inbox.add(Message.of(Kind.FAILURE, "spark-submit ended with status " + process.waitFor()));
    } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError e) {
      inbox.add(Message.of(Kind.FAILURE, "cannot read what spark-submit wrote: " + e));
    }
  }

  @Override
  public void close() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      LOG.debug("the Spark application has ended already", e);
    }
    if (!hasEndedInTime()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    try {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
      if (!troubled) {
        Files.delete(log);
      }
    } catch (IOException e) {
      LOG.warn("cannot delete Spark's temporary files: {}", e.toString());
    }
  }

  private boolean hasEndedInTime() {
    try {
      return process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
