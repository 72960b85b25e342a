package dev.lichen.functions.custom;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A process and whatever it starts, all of which end with {@link #kill} or with the JVM, as does
 * its scratch folder.
 *
 * <p>Java loses sight of a process whose parent has exited. So where there is {@code setsid}, the
 * process gets a group of its own, and a guard kills the group as soon as its pipe from the JVM
 * closes. That holds even if the JVM is killed outright.
 */
final class ProcessTree {
  private static final Optional<Path> SETSID = Program.onPath("setsid");
  private static final String GUARD =
      "read group && { read _; kill -s KILL -- \"-$group\"; }; [ -z \"$1\" ] || rm -rf -- \"$1\"";
  private static final Duration DYING = Duration.ofSeconds(2);

  private final Thread shutdownHook = new Thread(this::shutDown, "lichen-objective-cleanup");
  private final Set<ProcessHandle> seen = new LinkedHashSet<>();
  private Optional<Path> scratch = Optional.empty();
  private @Nullable Process guard;
  private @Nullable Process process;
  private volatile boolean shuttingDown;

  /** Starts the process. The caller must call {@link #kill}, also if this throws. */
  synchronized Process start(Program program, long seed, int worker) throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      throw new CancellationException("Lichen is stopping");
    }
    scratch = newScratch();
    List<String> command = new ArrayList<>(program.commandLine());
    if (SETSID.isPresent()) {
      String setsid = SETSID.get().toString();
      guard =
          new ProcessBuilder(
                  setsid, "sh", "-c", GUARD, "sh", scratch.map(Path::toString).orElse(""))
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      command.add(0, setsid);
    }
    ProcessBuilder builder = new ProcessBuilder(command).directory(program.directory().toFile());
    builder.environment().put("LICHEN_SEED", Long.toUnsignedString(seed));
    builder.environment().put("LICHEN_WORKER", Integer.toString(worker));
    scratch.ifPresent(folder -> builder.environment().put("LICHEN_SCRATCH", folder.toString()));
    // The commonest reason for a hang is an answer left in Python's buffer.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    process = builder.start();
    if (guard != null) {
      guard.getOutputStream().write((process.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
      guard.getOutputStream().flush();
    }
    return process;
  }

  /** Notes the present descendants, so that they can be found once their parent has gone. */
  synchronized void noteDescendants() {
    if (process != null && process.isAlive()) {
      process.descendants().forEach(seen::add);
    }
  }

  /** Whether the process was killed because the JVM is stopping. */
  boolean isShuttingDown() {
    return shuttingDown;
  }

  synchronized void kill() {
    noteDescendants();
    if (process != null) {
      // Unlike Process.destroy, this does not wait for a thread that is blocked on a pipe.
      process.toHandle().destroyForcibly();
      awaitExit(process);
    }
    seen.forEach(ProcessHandle::destroyForcibly);
    if (guard != null) {
      release(guard);
    }
    scratch.ifPresent(ProcessTree::delete);
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      shuttingDown = true;
    }
  }

  // A program that wants none must run even where none can be made.
  private static Optional<Path> newScratch() {
    try {
      return Optional.of(Files.createTempDirectory("lichen-scratch-").toAbsolutePath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static void delete(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      // The guard has deleted it already.
    }
  }

  private void shutDown() {
    shuttingDown = true;
    kill();
  }

  private static void release(Process guard) {
    try {
      guard.getOutputStream().close();
      awaitExit(guard);
    } catch (IOException e) {
      // The guard has gone already.
    }
  }

  private static void awaitExit(Process process) {
    boolean interrupted = Thread.interrupted();
    try {
      process.waitFor(DYING.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
