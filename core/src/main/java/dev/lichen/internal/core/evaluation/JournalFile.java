package dev.lichen.internal.core.evaluation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hashing;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a journal: a header that says whose it is, and then entries of one length, each with
 * a checksum, so that a damaged one costs only itself. Entries are only ever appended.
 */
final class JournalFile implements AutoCloseable {
  /** What an entry says of its run. The file holds the ordinal, so only ever append. */
  enum Kind {
    ANSWER,
    FAILURE,
    /** The budget, as the index, and the timeout, as the value, of the entries that follow. */
    LIMITS,
    /** The program ended with no answer left over, so the earlier answers are in their places. */
    CONFIRMED,
    /** The answers since the last confirmation may belong to other points. */
    VOID,
    /**
     * Two constraints of the answer that follows, as the value and the violation. In place of a
     * point it has how many there are in all, times 4, plus 1 and 2 for those of the two that are
     * equalities.
     */
    CONSTRAINTS,
    /** An answer that counts only if all its {@link #CONSTRAINTS} stand straight before it. */
    ANSWER_AFTER_CONSTRAINTS
  }

  /** Gets the sound entries in order, each with its place in the file. */
  interface Reader {
    void read(Entry entry, long position);
  }

  /** One record. Its point is a digest. */
  record Entry(int run, long index, long point, double value, double violation, Kind kind) {}

  private static final Executor IN_A_SECOND =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);
  private static final Kind[] KINDS = Kind.values();
  private static final String MAGIC = "Lichen journal ";
  private static final int FORMAT = 3;
  private static final int FIRST_LINE_BYTES = MAGIC.length() + 2;
  private static final int DIGEST_BYTES = 16;
  static final int ENTRY_BYTES = 41;

  private final Path path;
  // Not a channel, which an interrupt would close in the middle of an entry.
  private final RandomAccessFile file;

  // Set while the file is in an earlier format, which it leaves only when something is added.
  private byte @Nullable [] newerHeader;
  private boolean unsynced;

  /** Opens or begins a file, and passes on its entries in order. */
  JournalFile(Path path, Journal.Owner owner, Reader reader) {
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
      read(reader);
    } catch (IOException | InputException e) {
      close();
      throw new InputException("cannot use the journal " + path + ": " + e.getMessage(), e);
    }
  }

  /** Whether a file is this owner's, in format 2 or later. */
  static boolean isOf(Journal.Owner owner, Path path) throws IOException {
    byte[] header = header(FORMAT, owner.inputs());
    try (InputStream in = Files.newInputStream(path)) {
      byte[] present = in.readNBytes(header.length);
      return Arrays.equals(present, header) || Arrays.equals(present, header(2, owner.inputs()));
    }
  }

  Path path() {
    return path;
  }

  /** Reads entries again that were sound when the file was opened. */
  synchronized List<Entry> entriesAt(long position, int count) {
    byte[] bytes = new byte[count * ENTRY_BYTES];
    try {
      long end = file.getFilePointer();
      file.seek(position);
      file.readFully(bytes);
      file.seek(end);
    } catch (IOException e) {
      throw new RunException("cannot read the journal " + path + ": " + e.getMessage(), e);
    }
    return IntStream.range(0, count).mapToObj(i -> entryIn(bytes, i * ENTRY_BYTES)).toList();
  }

  void append(Entry entry) {
    append(List.of(entry));
  }

  /** Writes entries with none of another thread's between them. */
  synchronized void append(List<Entry> entries) {
    ByteBuffer buffer = ByteBuffer.allocate(entries.size() * ENTRY_BYTES);
    for (Entry entry : entries) {
      int start = buffer.position();
      buffer
          .putInt(entry.run())
          .putLong(entry.index())
          .putLong(entry.point())
          .putDouble(entry.value())
          .putDouble(entry.violation())
          .put(asByte(entry.kind()));
      buffer.putInt(checksum(buffer.array(), start));
    }
    try {
      if (newerHeader != null) {
        long end = file.getFilePointer();
        file.seek(0);
        file.write(newerHeader);
        file.seek(end);
        newerHeader = null;
      }
      file.write(buffer.array());
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    if (!unsynced) {
      unsynced = true;
      IN_A_SECOND.execute(this::sync);
    }
  }

  /** Whether every entry has reached the disk. */
  synchronized boolean isSynced() {
    return !unsynced;
  }

  @Override
  public synchronized void close() {
    try (file) {
      sync();
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private synchronized void sync() {
    try {
      if (unsynced) {
        unsynced = false;
        file.getFD().sync();
      }
    } catch (IOException e) {
      // Some file systems cannot sync. The entries have still reached the system.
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

  private void checkHeader(Journal.Owner owner) throws IOException {
    byte[] header = header(FORMAT, owner.inputs());

    byte[] present = new byte[(int) Math.min(file.length(), header.length)];
    file.readFully(present);
    byte[] expected =
        Stream.of(header(1, owner.inFormatOne()), header(2, owner.inputs()))
            .filter(
                earlier ->
                    Arrays.equals(present, earlier)
                        || Arrays.mismatch(present, earlier) > MAGIC.length())
            .findFirst()
            .orElse(header);
    int differs = Arrays.mismatch(present, expected);
    if (differs < 0 && !Arrays.equals(expected, header)) {
      newerHeader = header;
    } else if (differs == present.length) {
      file.seek(0);
      file.write(header);
    } else if (differs >= FIRST_LINE_BYTES) {
      throw new InputException(
          "it was written for another "
              + owner.inputs().keySet().asList().get((differs - FIRST_LINE_BYTES) / DIGEST_BYTES)
              + ". Give the command that wrote it, or name a new file");
    } else if (differs >= 0) {
      throw new InputException(
          (differs < MAGIC.length() ? "it is some other file" : "a newer Lichen wrote it")
              + ", and it is left as it is");
    }
  }

  private static byte[] header(int format, ImmutableMap<String, String> inputs) {
    ByteBuffer header = ByteBuffer.allocate(FIRST_LINE_BYTES + DIGEST_BYTES * inputs.size());
    header.put((MAGIC + format + "\n").getBytes(StandardCharsets.US_ASCII));
    for (String text : inputs.values()) {
      byte[] digest = Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes();
      header.put(digest, 0, DIGEST_BYTES);
    }
    return header.array();
  }

  private void read(Reader reader) throws IOException {
    long count = (file.length() - file.getFilePointer()) / ENTRY_BYTES;
    byte[] block = new byte[4096 * ENTRY_BYTES];
    for (long left = count * ENTRY_BYTES; left > 0; left -= block.length) {
      int length = (int) Math.min(left, block.length);
      long position = file.getFilePointer();
      file.readFully(block, 0, length);
      for (int at = 0; at < length; at += ENTRY_BYTES) {
        if (ByteBuffer.wrap(block).getInt(at + ENTRY_BYTES - Integer.BYTES)
            == checksum(block, at)) {
          reader.read(entryIn(block, at), position + at);
        }
      }
    }
    // The next entry overwrites a torn one.
  }

  private static Entry entryIn(byte[] block, int at) {
    ByteBuffer bytes = ByteBuffer.wrap(block, at, ENTRY_BYTES);
    return new Entry(
        bytes.getInt(),
        bytes.getLong(),
        bytes.getLong(),
        bytes.getDouble(),
        bytes.getDouble(),
        KINDS[bytes.get()]);
  }

  @SuppressWarnings("EnumOrdinal") // Kind says that its order is the format.
  private static byte asByte(Kind kind) {
    return (byte) kind.ordinal();
  }

  private RunException cannotWrite(IOException e) {
    return new RunException("cannot write to the journal " + path + ": " + e.getMessage(), e);
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, ENTRY_BYTES - Integer.BYTES);
    return (int) crc.getValue();
  }
}
