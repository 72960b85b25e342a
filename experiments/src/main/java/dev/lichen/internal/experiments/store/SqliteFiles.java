package dev.lichen.internal.experiments.store;

import dev.lichen.error.RunException;
import java.net.URI;
import org.sqlite.SQLiteJDBCLoader;

/** What SQLite needs of the machine. */
final class SqliteFiles {
  private SqliteFiles() {}

  /** Loads SQLite's native library, which is first unpacked into a temporary folder. */
  static void loadLibrary() {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception | UnsatisfiedLinkError e) {
      String folder = System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"));
      throw new RunException(
          "cannot load SQLite's library from "
              + folder
              + ", which may be full, read-only or mounted noexec. Name another folder with LICHEN_JAVA_OPTS=-Dorg.sqlite.tmpdir=DIR.",
          e);
    }
  }

  /** SQLite refuses a URI with a host, so a Windows share's server goes into the path. */
  static String address(URI file, boolean locking) {
    String server = file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority();
    return "jdbc:sqlite:file://" + server + file.getRawPath() + (locking ? "" : "?nolock=1");
  }
}
