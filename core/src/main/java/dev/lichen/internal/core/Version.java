package dev.lichen.internal.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which Lichen this is. */
public final class Version {
  /** Such as 1.1.0, or "development" when it does not run from a jar. */
  public static final String NUMBER =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "development");

  /** Such as "1.1.0 (commit 49cd070)". */
  public static final String WITH_COMMIT = NUMBER + " (commit " + commit() + ")";

  private Version() {}

  private static String commit() {
    Properties git = new Properties();
    try (InputStream in = Version.class.getResourceAsStream("git.properties")) {
      if (in != null) {
        git.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return git.getProperty("git.commit.id.describe", "unknown");
  }
}
