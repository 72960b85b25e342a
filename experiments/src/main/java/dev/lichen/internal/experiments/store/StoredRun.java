package dev.lichen.internal.experiments.store;

import dev.lichen.internal.core.Version;
import dev.lichen.run.Result;
import java.time.Instant;

/**
 * A finished run and its provenance.
 *
 * @param platform the versions of Lichen and Java, and the system, that computed it
 */
public record StoredRun(
    int number, Result result, double seconds, Instant finished, String platform) {
  private static final String PLATFORM =
      "Lichen %s, Java %s, %s %s"
          .formatted(
              Version.WITH_COMMIT,
              Runtime.version(),
              System.getProperty("os.name"),
              System.getProperty("os.arch"));

  /** A run that this process has just finished. */
  public static StoredRun justNow(int number, Result result, double seconds) {
    return new StoredRun(number, result, seconds, Instant.now(), PLATFORM);
  }
}
