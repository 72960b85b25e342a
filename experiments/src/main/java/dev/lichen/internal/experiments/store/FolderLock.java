package dev.lichen.internal.experiments.store;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a second process out of a study's folder. The system frees it however the process ends. */
final class FolderLock implements AutoCloseable {
  // Closing any channel to a file drops this process's lock on it, so a second one must never open.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static FolderLock acquire(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file, and a folder is needed for the results");
    }
    try {
      Path file = Files.createDirectories(folder).toRealPath().resolve(".lock");
      synchronized (HELD) {
        if (!HELD.contains(file)) {
          FileChannel channel =
              FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          if (tryToLock(channel, folder)) {
            HELD.add(file);
            return new FolderLock(file, channel);
          }
          channel.close();
        }
      }
    } catch (IOException e) {
      throw new RunException("cannot write to the folder " + folder + ": " + e, e);
    }
    throw new InputException(
        "another Lichen process is using "
            + folder
            + ". Wait for it, or choose another folder with --out.");
  }

  /** Whether a file is on a file system that has locks. Some cluster mounts have none. */
  static boolean worksFor(Path file) {
    synchronized (HELD) {
      try {
        // Then SQLite holds locks on the file, which closing a channel to it would drop.
        if (HELD.contains(file.toRealPath().resolveSibling(".lock"))) {
          return true;
        }
        try (FileChannel channel = FileChannel.open(file)) {
          var unused = channel.tryLock(0, 1, true);
          return true;
        }
      } catch (IOException e) {
        return false;
      }
    }
  }

  private static boolean tryToLock(FileChannel channel, Path folder) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      channel.close();
      throw new RunException(
          folder
              + " is on a file system without file locking ("
              + e.getMessage()
              + "), which a store needs. Mount it with locking (on Lustre, the option flock), or give --out a local folder and copy that afterwards.",
          e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }
}
