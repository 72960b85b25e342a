package dev.lichen.internal.experiments.store;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** The SQLite connection behind a store: its format version, and its failures in plain words. */
final class Database implements AutoCloseable {
  static final int FORMAT = 2;

  private static final int APPLICATION_ID = 0x4c494348; // "LICH"
  private static final int BUSY_MILLIS = 60_000;
  private static final int COMMIT_MILLIS = 200;
  private static final int TRIES_BEFORE_WARNING = 10;
  private static final List<String> FIRST_SCHEMA =
      List.of(
          """
      CREATE TABLE series (id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, recipe TEXT NOT NULL,
        problem TEXT NOT NULL, evaluations INTEGER NOT NULL, target TEXT NOT NULL, seed INTEGER NOT NULL,
        code TEXT NOT NULL)""",
          """
      CREATE TABLE run (series INTEGER NOT NULL REFERENCES series, number INTEGER NOT NULL,
        seconds REAL NOT NULL, finished TEXT NOT NULL, platform TEXT NOT NULL, result BLOB NOT NULL,
        PRIMARY KEY (series, number))""",
          "CREATE TABLE study (id INTEGER PRIMARY KEY, saved TEXT NOT NULL, manifest TEXT NOT NULL)",
          "PRAGMA application_id = " + APPLICATION_ID,
          "PRAGMA user_version = 1");

  /** What turns each format into the next. A new store takes the same steps. */
  private static final List<String> MIGRATIONS =
      List.of(
          """
          CREATE TABLE failure (series INTEGER NOT NULL REFERENCES series, number INTEGER NOT NULL,
            message TEXT NOT NULL, PRIMARY KEY (series, number))""");

  /** Reads the present row. */
  interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  /** Makes something of the present row. */
  interface RowMapper<T> {
    T map(ResultSet row) throws SQLException;
  }

  private final String file;
  private final SQLiteConnection connection;
  private final boolean writing;
  // SQLite drops the transaction when a write fails, and would blame later failures on that.
  private @Nullable RunException failedWrite;

  /**
   * Opens a file or, if there is none, a database in memory. A reader has no transaction, so it
   * holds SQLite's lock for one statement at a time.
   */
  Database(@Nullable Path file, boolean writing) {
    SqliteFiles.loadLibrary();
    this.writing = writing;
    this.file = file == null ? "the store in memory" : file.toString();
    // The rollback journal, unlike a write-ahead log, also works on a cluster's network file
    // system.
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.setGetGeneratedKeys(false);
    try {
      String address =
          file == null
              ? "jdbc:sqlite::memory:"
              : SqliteFiles.address(
                  file.toAbsolutePath().toUri(), writing || FolderLock.worksFor(file));
      connection = (SQLiteConnection) config.createConnection(address);
      connection.setAutoCommit(!writing);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Checks the file. A writer lays out the tables if it is new, and migrates it if it is old. */
  void verify() {
    if (writing) {
      // Spilling would have to wait for readers.
      update("PRAGMA cache_spill = OFF");
    }
    if (writing
        && number("SELECT count(*) FROM sqlite_master") == 0
        && number("PRAGMA user_version") == 0) {
      FIRST_SCHEMA.forEach(this::update);
    }
    if (number("PRAGMA application_id") != APPLICATION_ID) {
      throw damaged("it is not a Lichen store");
    }
    long format = number("PRAGMA user_version");
    if (format < 1) {
      throw damaged("it has no format");
    }
    if (format > FORMAT) {
      throw new InputException(
          "%s has format %s, from a newer Lichen; this one reads up to format %s. It is untouched: upgrade Lichen, or use another folder."
              .formatted(file, format, FORMAT));
    }
    query(
        "PRAGMA quick_check(1)",
        row -> {
          if (!row.getString(1).equals("ok")) {
            throw damaged("SQLite's own check fails");
          }
        });
    if (writing && format < FORMAT) {
      MIGRATIONS.subList((int) format - 1, MIGRATIONS.size()).forEach(this::update);
      update("PRAGMA user_version = " + FORMAT);
    }
    if (writing) {
      commit();
    }
  }

  int update(String sql, Object... values) {
    requireWritable();
    try (PreparedStatement statement = prepare(sql, values)) {
      return statement.executeUpdate();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  void query(String sql, RowReader reader, Object... values) {
    try (PreparedStatement statement = prepare(sql, values);
        ResultSet rows = statement.executeQuery()) {
      while (rows.next()) {
        reader.read(rows);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  <T> List<T> list(String sql, RowMapper<T> mapper, Object... values) {
    List<T> rows = new ArrayList<>();
    query(sql, row -> rows.add(mapper.map(row)), values);
    return rows;
  }

  long number(String sql, Object... values) {
    return list(sql, row -> row.getLong(1), values).get(0);
  }

  /** Commits, however long another program goes on reading. */
  void commit() {
    for (int tries = 1; !tryToCommit(); tries++) {
      if (tries == TRIES_BEFORE_WARNING) {
        LoggerFactory.getLogger(Database.class)
            .warn("waiting to store the last runs: another program holds {} open", file);
      }
    }
  }

  /** Commits unless somebody is reading. Nothing is lost if so: the transaction stays open. */
  boolean tryToCommit() {
    requireWritable();
    try {
      connection.setBusyTimeout(COMMIT_MILLIS);
      connection.commit();
      return true;
    } catch (SQLException e) {
      if (codeOf(e) == SQLiteErrorCode.SQLITE_BUSY) {
        return false;
      }
      throw failure(e);
    }
  }

  /** Gives the space of deleted rows back to the file system. */
  void compact() {
    commit();
    try {
      connection.setAutoCommit(true);
      connection.setBusyTimeout(BUSY_MILLIS);
      update("VACUUM");
      connection.setAutoCommit(false);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  InputException damaged(String how) {
    return new InputException(
        file
            + " is damaged: "
            + how
            + ". It is untouched: restore it from a copy, or move it aside to compute the study afresh.");
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private void requireWritable() {
    if (failedWrite != null) {
      throw failedWrite;
    }
  }

  private PreparedStatement prepare(String sql, Object... values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private static SQLiteErrorCode codeOf(SQLException e) {
    return SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff);
  }

  private RuntimeException failure(SQLException e) {
    if (!writing && codeOf(e) == SQLiteErrorCode.SQLITE_IOERR) {
      return new RunException("cannot read " + file + ": " + e.getMessage(), e);
    }
    return switch (codeOf(e)) {
      case SQLITE_CORRUPT, SQLITE_NOTADB -> damaged("SQLite cannot read it");
      case SQLITE_FULL, SQLITE_IOERR -> {
        failedWrite =
            new RunException(
                "cannot write to "
                    + file
                    + ": the disk is full, over its quota or failing. The runs stored so far are safe: make room, and run the same command again.",
                e);
        yield failedWrite;
      }
      default -> new RunException("cannot use " + file + ": " + e.getMessage(), e);
    };
  }
}
