package dev.lichen.run;

import dev.lichen.internal.core.markers.PartialResult;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run had found when it failed or was interrupted. */
public final class Unfinished {
  private Unfinished() {}

  /** Returns the best so far of the run that threw this, if it had evaluated anything. */
  public static Optional<Result> resultOf(Throwable failure) {
    return Arrays.stream(failure.getSuppressed())
        .flatMap(
            note ->
                note instanceof PartialResult kept && kept.result() instanceof Result result
                    ? Stream.of(result)
                    : Stream.empty())
        .findFirst();
  }
}
