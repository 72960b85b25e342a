package dev.lichen.internal.core.evaluation;

import java.util.Optional;

/** The answers of one run that are kept for a later try. Evaluations are counted from 0. */
public interface RecordedAnswers {
  RecordedAnswers NONE =
      new RecordedAnswers() {
        @Override
        public Optional<Answer> find(long index, double[] x) {
          return Optional.empty();
        }

        @Override
        public void add(long index, double[] x, Answer answer) {}

        @Override
        public boolean areKept() {
          return false;
        }
      };

  Optional<Answer> find(long index, double[] x);

  /** May be called from any thread, and in any order. */
  void add(long index, double[] x, Answer answer);

  /** Whether a program has ended with no answer left over since the last of these was added. */
  default boolean areConfirmed() {
    return false;
  }

  /** Notes that a program has ended so. */
  default void confirm() {}

  /** Voids the answers that are not confirmed, since they may belong to other points. */
  default void discard() {}

  /** Whether there is still any point in adding. */
  default boolean areKept() {
    return true;
  }
}
