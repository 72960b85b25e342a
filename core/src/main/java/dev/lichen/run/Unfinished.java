package dev.lichen.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run had found when it failed or was interrupted. It is suppressed in the run's exception.
 */
public final class Unfinished extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Result result;

  /** Wraps a result. */
  public Unfinished(Result result) {
    super("the best so far was " + result, null, false, false);
    this.result = result;
  }

  /** Returns the best so far of the run that threw this, if it had evaluated anything. */
  public static Optional<Result> resultOf(Throwable failure) {
    return Arrays.stream(failure.getSuppressed())
        .flatMap(
            note ->
                note instanceof Unfinished unfinished
                    ? Stream.ofNullable(unfinished.result)
                    : Stream.empty())
        .findFirst();
  }
}
