package dev.lichen.experiments.store;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** The SQLite connection behind a store: its format version, and its failures in plain words. */
final class Database implements AutoCloseable {
  static final int FORMAT = 1;

  private static final int APPLICATION_ID = 0x4c494348; // "LICH"
  private static final int BUSY_MILLIS = 60_000;
  private static final List<String> SCHEMA =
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
          "PRAGMA user_version = " + FORMAT);

  /** Reads the present row. */
  interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private final String file;
  private final Connection connection;
  // SQLite drops the transaction when a write fails, and would blame later failures on that.
  private @Nullable RunException failedWrite;

  /** Opens a file or, if there is none, a database in memory. */
  Database(@Nullable Path file) {
    this.file = file == null ? "the store in memory" : file.toString();
    // The rollback journal, unlike a write-ahead log, also works on a cluster's network file
    // system.
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.setGetGeneratedKeys(false);
    try {
      connection =
          config.createConnection(
              "jdbc:sqlite:" + (file == null ? ":memory:" : file.toAbsolutePath().toUri()));
      connection.setAutoCommit(false);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Checks the file, and lays out the tables if it is new and {@code create} is set. */
  void verify(boolean create) {
    if (create
        && number("SELECT count(*) FROM sqlite_master") == 0
        && number("PRAGMA user_version") == 0) {
      SCHEMA.forEach(this::update);
    }
    if (number("PRAGMA application_id") != APPLICATION_ID) {
      throw damaged("it is not a Lichen store");
    }
    long format = number("PRAGMA user_version");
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
    commit();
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

  long number(String sql, Object... values) {
    long[] number = {0};
    query(sql, row -> number[0] = row.getLong(1), values);
    return number[0];
  }

  void commit() {
    requireWritable();
    try {
      connection.commit();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Gives the space of deleted rows back to the file system. */
  void compact() {
    try {
      connection.setAutoCommit(true);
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

  private RuntimeException failure(SQLException e) {
    return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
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
