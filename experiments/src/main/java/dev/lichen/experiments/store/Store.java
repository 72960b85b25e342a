package dev.lichen.experiments.store;

import dev.lichen.error.InputException;
import dev.lichen.run.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every run that was ever computed in a study's folder. Threads may share it. */
public final class Store implements AutoCloseable {
  public static final String FILE_NAME = "study.db";

  // A commit waits for the disk, so short runs share one. A crash costs at most this much work.
  private static final double UNCOMMITTED_SECONDS = 0.5;
  private static final String OF_SERIES =
      " FROM run WHERE series = (SELECT id FROM series WHERE key = ?)";

  private final @Nullable Path folder;
  private final Database database;
  private final @Nullable FolderLock lock;
  private double uncommittedSeconds;

  private Store(@Nullable Path folder, @Nullable FolderLock lock, boolean create) {
    this.folder = folder;
    this.lock = lock;
    Database opened = null;
    try {
      opened = new Database(folder == null ? null : folder.resolve(FILE_NAME));
      opened.verify(create);
    } catch (RuntimeException e) {
      Optional.ofNullable(opened).ifPresent(Database::close);
      Optional.ofNullable(lock).ifPresent(FolderLock::close);
      throw e;
    }
    this.database = opened;
  }

  /** Opens a folder's store for this process alone, and creates both if need be. */
  public static Store create(Path folder) {
    return new Store(folder, FolderLock.acquire(folder), true);
  }

  /** Creates a store that lasts until it is closed. */
  public static Store inMemory() {
    return new Store(null, null, true);
  }

  /** Opens an existing store for this process alone. */
  public static Store open(Path folder) {
    return new Store(existing(folder), FolderLock.acquire(folder), false);
  }

  /** Opens an existing store to read it. */
  public static Store read(Path folder) {
    return new Store(existing(folder), null, false);
  }

  private static Path existing(Path folder) {
    if (!Files.isRegularFile(folder.resolve(FILE_NAME))) {
      throw new InputException(folder + " is not a study's folder: it has no " + FILE_NAME);
    }
    return folder;
  }

  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  public boolean isIn(Path other) {
    return folder != null
        && folder.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** Makes room for a series' runs, unless there is some already. */
  public synchronized void declare(Identity series) {
    database.update(
        "INSERT OR IGNORE INTO series VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
        series.key(),
        series.recipe(),
        series.problem(),
        series.evaluations(),
        series.target(),
        series.seed(),
        series.code());
  }

  public synchronized Identity identity(String key) {
    return series("key = ?", key).stream()
        .filter(identity -> identity.key().equals(key))
        .findFirst()
        .orElseThrow(() -> database.damaged("a series' record is missing or altered"));
  }

  /** The series that have runs, the latest first. */
  public synchronized List<Identity> seriesWithRuns() {
    return series("EXISTS (SELECT 1 FROM run WHERE run.series = series.id) ORDER BY id DESC");
  }

  /** Gives one series' runs to another. Where both have a run, that of the first stays. */
  public synchronized void moveRuns(String from, String to) {
    database.update(
        "UPDATE OR REPLACE run SET series = (SELECT id FROM series WHERE key = ?)"
            + " WHERE series = (SELECT id FROM series WHERE key = ?)",
        to,
        from);
  }

  /** How many of the runs that a manifest asks for are stored. */
  public long countRuns(Manifest manifest) {
    return manifest.allKeys().stream()
        .mapToLong(key -> numbers(key).get(1, manifest.runs() + 1).cardinality())
        .sum();
  }

  /** The numbers of a series' stored runs. */
  public synchronized BitSet numbers(String key) {
    BitSet numbers = new BitSet();
    database.query("SELECT number" + OF_SERIES, row -> numbers.set(row.getInt(1)), key);
    return numbers;
  }

  /** Adds a run to a declared series. A run that is there already stays. */
  public synchronized void add(String key, StoredRun run) {
    database.update(
        "INSERT OR IGNORE INTO run SELECT id, ?, ?, ?, ?, ? FROM series WHERE key = ?",
        run.number(),
        run.seconds(),
        run.finished().toString(),
        run.platform(),
        ResultCodec.encode(run.result()),
        key);
    uncommittedSeconds += run.seconds();
    if (uncommittedSeconds >= UNCOMMITTED_SECONDS) {
      commit();
    }
  }

  /** Passes on a series' runs from 1 to {@code last}, in order. */
  public void forEachRun(String key, int last, Consumer<StoredRun> reader) {
    readRuns(key, 1, last, reader);
  }

  public Optional<StoredRun> find(String key, int number) {
    List<StoredRun> found = new ArrayList<>();
    readRuns(key, number, number, found::add);
    return found.stream().findFirst();
  }

  private synchronized void readRuns(String key, int first, int last, Consumer<StoredRun> reader) {
    database.query(
        "SELECT number, result, seconds, finished, platform"
            + OF_SERIES
            + " AND number BETWEEN ? AND ? ORDER BY number",
        row -> {
          Result result =
              ResultCodec.decode(row.getBytes(2))
                  .orElseThrow(() -> database.damaged("a run fails its checksum"));
          reader.accept(
              new StoredRun(
                  row.getInt(1),
                  result,
                  row.getDouble(3),
                  Instant.parse(row.getString(4)),
                  row.getString(5)));
        },
        key,
        first,
        last);
  }

  /** The versions and systems that computed a series' runs from 1 to {@code last}. */
  public synchronized Set<String> platforms(String key, int last) {
    Set<String> platforms = new TreeSet<>();
    database.query(
        "SELECT DISTINCT platform" + OF_SERIES + " AND number <= ?",
        row -> platforms.add(row.getString(1)),
        key,
        last);
    return platforms;
  }

  /**
   * Records what the study now consists of. Earlier manifests stay, as the provenance of earlier
   * runs.
   */
  public synchronized void save(Manifest manifest) {
    String text = ManifestCodec.encode(manifest);
    if (!latestManifest().equals(Optional.of(text))) {
      database.update("INSERT INTO study VALUES (NULL, ?, ?)", Instant.now().toString(), text);
    }
    commit();
  }

  public synchronized Optional<Manifest> manifest() {
    try {
      return latestManifest().map(ManifestCodec::decode);
    } catch (IllegalArgumentException e) {
      throw database.damaged("its description of the study cannot be read");
    }
  }

  public synchronized boolean anyManifestSays(String words) {
    return database.number("SELECT count(*) FROM study WHERE instr(manifest, ?)", words) > 0;
  }

  /** The manifest of a store that must have one. */
  public Manifest study() {
    return manifest().orElseThrow(() -> new InputException(folder + " holds no study"));
  }

  public synchronized long countRuns() {
    return database.number("SELECT count(*) FROM run");
  }

  /** Deletes every run that the manifest does not use, and every earlier manifest. */
  public synchronized void prune(Manifest manifest) {
    Set<String> used = manifest.allKeys();
    List<String> keys = new ArrayList<>();
    database.query("SELECT key FROM series", row -> keys.add(row.getString(1)));
    for (String key : keys) {
      database.update(
          "DELETE" + OF_SERIES + " AND number > ?", key, used.contains(key) ? manifest.runs() : 0);
      if (!used.contains(key)) {
        database.update("DELETE FROM series WHERE key = ?", key);
      }
    }
    database.update("DELETE FROM study WHERE id < (SELECT max(id) FROM study)");
    database.compact();
  }

  public synchronized void commit() {
    database.commit();
    uncommittedSeconds = 0;
  }

  /** Closes the store. What was not committed is dropped. */
  @Override
  public synchronized void close() {
    try (lock) {
      database.close();
    }
  }

  private Optional<String> latestManifest() {
    List<String> texts = new ArrayList<>();
    database.query(
        "SELECT manifest FROM study ORDER BY id DESC LIMIT 1", row -> texts.add(row.getString(1)));
    return texts.stream().findFirst();
  }

  private List<Identity> series(String condition, Object... values) {
    List<Identity> found = new ArrayList<>();
    database.query(
        "SELECT recipe, problem, evaluations, target, seed, code FROM series WHERE " + condition,
        row ->
            found.add(
                new Identity(
                    row.getString(1),
                    row.getString(2),
                    row.getLong(3),
                    row.getString(4),
                    row.getLong(5),
                    row.getString(6))),
        values);
    return found;
  }
}
