package dev.lichen.internal.costly;

import dev.lichen.error.RunException;
import dev.lichen.internal.text.Numbers;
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
    if (!answersAgain()) {
      throw new RunException(
          (answered == null
                  ? "every evaluation has failed, %s in all. The last failure: %s"
                  : "the objective seems to be down. The last %s of the evaluations failed, and so does a point"
                      + " that it had answered. The same command tries them again. The last failure: %s")
              .formatted(Numbers.grouped(inARow), lastFailure));
    }
    inARow = 0;
  }

  /** Whether the objective answers a point that it has answered before. */
  boolean answersAgain() {
    double[] x = answered;
    return x != null && IntStream.range(0, TRIES).anyMatch(attempt -> evaluator.answers(x));
  }
}
