package dev.lichen.internal.costly;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hashing;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.text.Numbers;
import dev.lichen.math.Rng;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/**
 * A file of the objective's answers, from which a stopped run goes on by replaying them. After a
 * header that says whose they are, each is a record of one length with a checksum, so a damaged one
 * costs only its own evaluation.
 */
public final class Journal implements AutoCloseable {
  private static final byte[] MAGIC = "Lichen journal 1\n".getBytes(StandardCharsets.US_ASCII);
  private static final int DIGEST_BYTES = 16;
  private static final int RECORD_BYTES = 41;
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Path path;
  // Not a channel, which an interrupt would close in the middle of a record.
  private final RandomAccessFile file;
  private final Map<Integer, Answers> answersOfRun = new ConcurrentHashMap<>();
  private final ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES);
  private long syncedAt = System.nanoTime();
  private long found;

  /**
   * Opens a journal, or begins one.
   *
   * @param owner what the answers depend on, by the word that a complaint calls it
   * @throws InputException if the file is something else, another owner's, or in use
   */
  public Journal(Path path, ImmutableMap<String, String> owner) {
    this.path = path;
    try {
      Files.createDirectories(
          requireNonNull(path.toAbsolutePath().getParent()).toFile().getCanonicalFile().toPath());
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException e) {
      throw new InputException("cannot open the journal " + path + ": " + e.getMessage(), e);
    }
    try {
      lock();
      checkHeader(owner);
      readRecords();
    } catch (IOException | InputException e) {
      close();
      throw new InputException("cannot use the journal " + path + ": " + e.getMessage(), e);
    }
  }

  /** The number of answers that it held when it was opened. */
  public long found() {
    return found;
  }

  public Notes of(int run) {
    Answers known = answersOfRun.getOrDefault(run, new Answers());
    return new Notes() {
      @Override
      public Optional<Answer> find(long index, double[] x) {
        if (known.has(index) && known.point(index) != digest(x)) {
          throw new RunException(
              "the journal %s has another point at evaluation %s. Was it written with another budget?"
                  .formatted(path, Numbers.grouped(index + 1)));
        }
        return known.has(index) ? Optional.of(known.answer(index)) : Optional.empty();
      }

      @Override
      public void add(long index, double[] x, Answer answer) {
        append(run, index, digest(x), answer);
      }
    };
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private void lock() {
    try {
      if (file.getChannel().tryLock() == null) {
        throw new InputException("another process is using it");
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException("another run is using it", e);
    } catch (IOException e) {
      // A file system with no locks is no reason to go without a journal.
    }
  }

  private void checkHeader(ImmutableMap<String, String> owner) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(MAGIC.length + DIGEST_BYTES * owner.size()).put(MAGIC);
    owner
        .values()
        .forEach(
            text ->
                header.put(
                    Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes(),
                    0,
                    DIGEST_BYTES));
    byte[] present = new byte[(int) Math.min(file.length(), header.capacity())];
    file.readFully(present);
    int differs = Arrays.mismatch(present, header.array());
    if (differs == present.length) {
      file.write(header.array(), differs, header.capacity() - differs);
    } else if (differs >= 0) {
      throw new InputException(
          differs < MAGIC.length
              ? "it is some other file, and is left as it is"
              : "it was written for another "
                  + owner.keySet().asList().get((differs - MAGIC.length) / DIGEST_BYTES)
                  + ". Name a new file, or delete this one");
    }
  }

  private void readRecords() throws IOException {
    long count = (file.length() - file.getFilePointer()) / RECORD_BYTES;
    byte[] block = new byte[4096 * RECORD_BYTES];
    for (long left = count * RECORD_BYTES; left > 0; left -= block.length) {
      int length = (int) Math.min(left, block.length);
      file.readFully(block, 0, length);
      for (int at = 0; at < length; at += RECORD_BYTES) {
        ByteBuffer bytes = ByteBuffer.wrap(block, at, RECORD_BYTES);
        if (bytes.getInt(at + RECORD_BYTES - Integer.BYTES) == checksum(block, at)) {
          answersOfRun
              .computeIfAbsent(bytes.getInt(), run -> new Answers())
              .put(
                  bytes.getLong(),
                  bytes.getLong(),
                  new Answer(bytes.getDouble(), bytes.getDouble(), bytes.get() == 1));
          found++;
        }
      }
    }
    // The next record overwrites a torn one.
  }

  private synchronized void append(int run, long index, long point, Answer answer) {
    record
        .clear()
        .putInt(run)
        .putLong(index)
        .putLong(point)
        .putDouble(answer.value())
        .putDouble(answer.violation())
        .put((byte) (answer.failed() ? 1 : 0));
    record.putInt(checksum(record.array(), 0));
    try {
      file.write(record.array());
      if (System.nanoTime() - syncedAt > SYNC_NANOS) {
        file.getFD().sync();
        syncedAt = System.nanoTime();
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private RunException cannotWrite(IOException e) {
    return new RunException("cannot write to the journal " + path + ": " + e.getMessage(), e);
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, RECORD_BYTES - Integer.BYTES);
    return (int) crc.getValue();
  }

  private static long digest(double[] x) {
    long digest = 0;
    for (double coordinate : x) {
      digest = Rng.derive(digest, Double.doubleToLongBits(coordinate));
    }
    return digest;
  }
}
