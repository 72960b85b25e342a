package dev.lichen.internal.core.engine;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.markers.BuiltIn;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says where to look for the cause when a part throws. */
final class PartFailure {
  private static final Pattern FRAMEWORK =
      Pattern.compile("(java|jdk|com\\.sun|dev\\.lichen\\.(internal|slot|math|problem))\\..*");

  private PartFailure() {}

  /**
   * Names the user's code if it was at work. If not, a built-in part may have failed on what one of
   * the user's parts had returned or changed, so those are named instead.
   */
  static RunException of(Throwable failure, List<String> usersParts) {
    List<StackTraceElement> frames =
        Arrays.stream(failure.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().equals(Driver.class.getName()))
            .filter(frame -> !FRAMEWORK.matcher(frame.getClassName()).matches())
            .toList();
    Optional<StackTraceElement> users =
        frames.stream().filter(frame -> !BuiltIn.hasClass(frame.getClassName())).findFirst();
    if (users.isEmpty() && !usersParts.isEmpty()) {
      return new RunException(
          "a part failed: %s. Look first at what your own code returns or changes: %s"
              .formatted(failure, String.join(", ", usersParts)),
          failure);
    }
    String place =
        users
            .or(() -> frames.stream().findFirst())
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return new RunException("a part failed" + place + ": " + failure, failure);
  }
}
