package dev.lichen.internal.experiments.store;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.run.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every run that was ever computed in a study's folder. Threads may share it. */
public final class Store implements AutoCloseable {
  public static final String FILE_NAME = "study.db";

  // A commit waits for the disk, so short runs share one. A crash costs at most this much work.
  private static final double UNCOMMITTED_SECONDS = 0.5;
  private static final double PAUSE_SECONDS = 2;
  private static final int RUNS_AT_ONCE = 200;
  private static final String OF_SERIES =
      " FROM run WHERE series = (SELECT id FROM series WHERE key = ?)";

  private final @Nullable Path folder;
  private final Database database;
  private final @Nullable FolderLock lock;
  // A reader sees the store as it was when it was opened, since runs are only ever appended.
  private final long lastRow;
  private final long layout;
  private final Map<String, BitSet> failures = new HashMap<>();
  private double uncommittedSeconds;

  private Store(@Nullable Path folder, @Nullable FolderLock lock, boolean writing) {
    this.folder = folder;
    this.lock = lock;
    Database opened = null;
    try {
      opened = new Database(folder == null ? null : folder.resolve(FILE_NAME), writing);
      opened.verify();
      layout = writing ? 0 : opened.number("PRAGMA schema_version");
      lastRow = writing ? Long.MAX_VALUE : opened.number("SELECT max(rowid) FROM run");
      if (opened.number("PRAGMA user_version") > 1) {
        opened.query(
            "SELECT key, number FROM failure JOIN series ON series = id",
            row -> failuresOf(row.getString(1)).set(row.getInt(2)));
      }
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

  /**
   * Opens an existing store to read it, and keeps others out of its folder where that is possible.
   */
  public static Store open(Path folder) {
    boolean locks = FolderLock.worksFor(existing(folder).resolve(FILE_NAME));
    return new Store(folder, locks ? FolderLock.acquire(folder) : null, false);
  }

  /** Opens an existing store to read it. A study that is running there goes on undisturbed. */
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
    database.query(
        "SELECT number" + OF_SERIES + " AND rowid <= ?",
        row -> numbers.set(row.getInt(1)),
        key,
        lastRow);
    return numbers;
  }

  /** The numbers of a series' runs that failed when they were last tried. */
  public synchronized BitSet failures(String key) {
    BitSet failed = (BitSet) failuresOf(key).clone();
    if (!failed.isEmpty()) {
      failed.andNot(numbers(key));
    }
    return failed;
  }

  /** Notes that a run of a declared series failed. A later result takes its place. */
  public synchronized void addFailure(String key, int number, String message) {
    database.update(
        "INSERT OR REPLACE INTO failure SELECT id, ?, ? FROM series WHERE key = ?",
        number,
        message,
        key);
    failuresOf(key).set(number);
  }

  /** How many of the runs that a manifest asks for have failed. */
  public long countFailures(Manifest manifest) {
    return manifest.allKeys().stream()
        .mapToLong(key -> failures(key).get(1, manifest.runs() + 1).cardinality())
        .sum();
  }

  /**
   * Copies a series, with its runs and failures from {@code first} to {@code last}, to another
   * store.
   */
  public void copy(Identity series, int first, int last, Store into) {
    String key = series.key();
    into.declare(series);
    readRuns(key, first, last, run -> into.add(key, run));
    BitSet failed = failures(key);
    if (!failed.isEmpty()) {
      database.query(
          "SELECT number, message FROM failure JOIN series ON series = id WHERE key = ? AND number BETWEEN ? AND ?",
          row -> into.addFailure(key, row.getInt(1), row.getString(2)),
          key,
          first,
          last);
    }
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
      // If somebody is reading, the runs go on, and the next try is a little later.
      uncommittedSeconds = database.tryToCommit() ? 0 : -PAUSE_SECONDS;
    }
  }

  /** Passes on a series' runs from 1 to {@code last}, in order. */
  public void forEachRun(String key, int last, Consumer<StoredRun> reader) {
    readRuns(key, 1, last, reader);
  }

  public Optional<StoredRun> find(String key, int number) {
    return batchOfRuns(key, number, number).stream().findFirst();
  }

  // In batches, so that a slow reader does its work while the file is free.
  private void readRuns(String key, int first, int last, Consumer<StoredRun> reader) {
    List<StoredRun> batch;
    int next = first;
    do {
      batch = batchOfRuns(key, next, last);
      batch.forEach(reader);
      next = batch.isEmpty() ? next : batch.get(batch.size() - 1).number() + 1;
    } while (batch.size() == RUNS_AT_ONCE);
  }

  private synchronized List<StoredRun> batchOfRuns(String key, int first, int last) {
    List<StoredRun> batch =
        database.list(
            "SELECT number, result, seconds, finished, platform"
                + OF_SERIES
                + " AND number BETWEEN ? AND ? AND rowid <= ? ORDER BY number LIMIT ?",
            this::runIn,
            key,
            first,
            last,
            lastRow,
            RUNS_AT_ONCE);
    if (layout != 0 && layout != database.number("PRAGMA schema_version")) {
      throw new RunException(
          "the store in " + folder + " was pruned or upgraded while it was being read. Try again.");
    }
    return batch;
  }

  private StoredRun runIn(ResultSet row) throws SQLException {
    Result result =
        ResultCodec.decode(row.getBytes(2))
            .orElseThrow(() -> database.damaged("a run fails its checksum"));
    Instant finished = Instant.parse(row.getString(4));
    return new StoredRun(row.getInt(1), result, row.getDouble(3), finished, row.getString(5));
  }

  /** The versions and systems that computed a series' runs from 1 to {@code last}. */
  public synchronized Set<String> platforms(String key, int last) {
    String sql = "SELECT DISTINCT platform" + OF_SERIES + " AND number <= ?";
    return new TreeSet<>(database.list(sql, row -> row.getString(1), key, last));
  }

  synchronized OptionalDouble meanSeconds(String key, int last) {
    String sql = "SELECT seconds" + OF_SERIES + " AND number <= ?";
    return database.list(sql, row -> row.getDouble(1), key, last).stream()
        .mapToDouble(Double::doubleValue)
        .average();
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
    return latestManifest().map(this::decoded);
  }

  /** Every study that was run here since the store was last pruned. */
  public synchronized List<Manifest> manifests() {
    return database.list("SELECT manifest FROM study", row -> decoded(row.getString(1)));
  }

  private Manifest decoded(String manifest) {
    try {
      return ManifestCodec.decode(manifest);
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

  /** Deletes a run, so that it is computed again. */
  public synchronized void delete(String key, int number) {
    database.update("DELETE" + OF_SERIES + " AND number = ?", key, number);
  }

  /** Deletes a series' runs and failures after a number. */
  synchronized void deleteAfter(String key, int number) {
    for (String table : List.of("run", "failure")) {
      database.update(
          "DELETE FROM "
              + table
              + " WHERE series = (SELECT id FROM series WHERE key = ?) AND number > ?",
          key,
          number);
    }
    failuresOf(key).clear(number + 1, Integer.MAX_VALUE);
  }

  /**
   * Deletes the series that have no runs and no place in a manifest, and every earlier manifest.
   */
  synchronized void compact(Manifest manifest) {
    Set<String> used = manifest.allKeys();
    for (Identity empty : series("NOT EXISTS (SELECT 1 FROM run WHERE run.series = series.id)")) {
      if (!used.contains(empty.key())) {
        deleteAfter(empty.key(), 0);
        database.update("DELETE FROM series WHERE key = ?", empty.key());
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

  private BitSet failuresOf(String key) {
    return failures.computeIfAbsent(key, unused -> new BitSet());
  }

  private Optional<String> latestManifest() {
    String sql = "SELECT manifest FROM study ORDER BY id DESC LIMIT 1";
    return database.list(sql, row -> row.getString(1)).stream().findFirst();
  }

  private List<Identity> series(String condition, Object... values) {
    return database.list(
        "SELECT recipe, problem, evaluations, target, seed, code FROM series WHERE " + condition,
        row ->
            new Identity(
                row.getString(1),
                row.getString(2),
                row.getLong(3),
                row.getString(4),
                row.getLong(5),
                row.getString(6)),
        values);
  }
}
