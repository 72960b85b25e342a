package dev.lichen.internal.core;

import dev.lichen.internal.core.text.Bundled;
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
    Properties git = Bundled.properties(Bundled.find(Version.class, "git.properties").orElse(""));
    return git.getProperty("git.commit.id.describe", "unknown");
  }
}
