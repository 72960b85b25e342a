package dev.lichen.internal.costly;

import java.util.Optional;

/** The answers of one run that are kept for a later try. Evaluations are counted from 0. */
public interface Notes {
  Notes NONE =
      new Notes() {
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

  /** Whether there is still any point in adding. */
  default boolean areKept() {
    return true;
  }
}
