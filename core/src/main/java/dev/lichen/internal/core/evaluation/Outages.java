package dev.lichen.internal.core.evaluation;

import dev.lichen.error.RunException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells an objective that is down from one that fails at some points, by asking again for a point
 * that it has answered. Only the second kind of failure may count as NaN.
 */
final class Outages {
  static final int FAILURES_IN_A_ROW = 20;
  // With no answer there is nothing to ask again, and most of a box may be out of reach.
  private static final int FAILURES_FROM_THE_START = 100;
  private static final int TRIES = 3;

  private final Evaluator evaluator;
  private double @Nullable [] answered;
  private @Nullable String lastFailure;
  private int inARow;

  Outages(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  void noteAnswer(double[] x) {
    answered = x;
    inARow = 0;
  }

  /** Returns whether it is time to {@link #check}. */
  boolean noteFailure(String why) {
    lastFailure = why;
    return ++inARow >= (answered == null ? FAILURES_FROM_THE_START : FAILURES_IN_A_ROW);
  }

  boolean endsWithFailures() {
    return inARow > 0;
  }

  /**
   * Makes sure that the latest failures were their points'.
   *
   * @throws RunException if the objective is down
   */
  void check() {
    // After so many failures, one more is evidence enough. After a few, it may be chance.
    if (!answersAgain(inARow < FAILURES_IN_A_ROW ? TRIES : 1)) {
      throw new RunException(
          (answered == null
                  ? "every evaluation has failed, " + inARow + " in all."
                  : "the objective seems to be down: it now fails even at a point that it had answered."
                      + " The same command tries the last points again.")
              + " The last failure: "
              + lastFailure);
    }
    inARow = 0;
  }

  /** Whether the objective answers a point that it has answered before. */
  boolean answersAgain(int tries) {
    double[] x = answered;
    return x != null && IntStream.range(0, tries).anyMatch(attempt -> evaluator.answers(x));
  }
}
