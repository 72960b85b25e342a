package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Competition;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The numbers in one competition file.
 *
 * @param errors a row for each checkpoint, and a column for each run
 * @param counts the evaluation at which each run was solved or ended, if the file has those
 */
record CecMatrix(List<double[]> errors, Optional<double[]> counts) {
  // Since 2024, the functions of 2017 have a row for every 10 D evaluations.
  private static final int ROWS_2024 = 1_000;

  /** Returns nothing for a file with the rows of another competition. */
  static Optional<CecMatrix> read(Path file, Competition competition) {
    CecText text = CecText.read(file);
    Optional<CecMatrix> own = of(text, competition);
    if (own.isEmpty() && Arrays.stream(Competition.values()).allMatch(c -> of(text, c).isEmpty())) {
      throw new InputException(
          "%s has %s rows of %s numbers. A file of %s has a column for each run, and %s; or it is the transpose of that."
              .formatted(
                  file,
                  text.rows().size(),
                  text.rows().get(0).size(),
                  competition,
                  competition.recordsTimes()
                      ? "16 rows of errors and one of evaluation counts"
                      : "14 or 1,000 rows of errors, and perhaps a last one of evaluation counts"));
    }
    return own;
  }

  /** The errors of a run never rise, which shows which way the runs go if both would fit. */
  private static Optional<CecMatrix> of(CecText text, Competition competition) {
    Optional<CecMatrix> usual = fitted(text, competition);
    if (text.rows().get(0).isEmpty()
        || Arrays.stream(Competition.values())
            .anyMatch(any -> fitted(text, any).filter(CecMatrix::neverRises).isPresent())) {
      return usual;
    }
    // Entries that record their present best, not the best so far, do have rises.
    return fitted(text.transpose(), competition).filter(CecMatrix::neverRises).or(() -> usual);
  }

  private static Optional<CecMatrix> fitted(CecText text, Competition competition) {
    return text.rows().get(0).isEmpty()
        ? Optional.empty()
        : text.withoutLabels().flatMap(bare -> split(bare, competition).stream()).findFirst();
  }

  private static Optional<CecMatrix> split(CecText text, Competition competition) {
    int size = text.rows().size();
    int usual = competition.checkpoints(10, 1).length;
    if (competition.recordsTimes()) {
      return size == usual + 1 ? Optional.of(withCounts(text.numbers())) : Optional.empty();
    }
    if (Stream.of(usual, ROWS_2024).noneMatch(rows -> size == rows || size == rows + 1)) {
      return Optional.empty();
    }
    List<double[]> rows = text.numbers();
    double[] last = rows.get(size - 1);
    double[] before = rows.get(size - 2);
    boolean counted =
        IntStream.range(0, last.length).allMatch(run -> isCount(last[run], before[run]))
            && !Arrays.equals(last, before);
    if (size == usual || size == ROWS_2024) {
      return counted ? Optional.empty() : Optional.of(new CecMatrix(rows, Optional.empty()));
    }
    if (counted) {
      return Optional.of(withCounts(rows));
    }
    // Or the extra row is the first, with the errors at the start. The last then goes on from the
    // one before it.
    return Optional.of(new CecMatrix(rows.subList(1, size), Optional.empty()))
        .filter(matrix -> size > ROWS_2024 && matrix.neverRises())
        .filter(
            matrix -> IntStream.range(0, last.length).anyMatch(r -> last[r] >= 0.99 * before[r]));
  }

  /** A run that is not solved ends at its budget, which is at least 10,000 D. */
  private static boolean isCount(double number, double error) {
    return number == Math.rint(number)
        && (error <= Competition.SOLVED
            ? number >= 1
            : number > error || IntStream.of(1, 3, 5, 10).anyMatch(d -> number == d * 100_000));
  }

  private static CecMatrix withCounts(List<double[]> rows) {
    return new CecMatrix(rows.subList(0, rows.size() - 1), Optional.of(rows.get(rows.size() - 1)));
  }

  private boolean neverRises() {
    return IntStream.range(1, errors.size())
        .allMatch(
            row ->
                IntStream.range(0, runs())
                    .noneMatch(
                        run ->
                            errors.get(row)[run]
                                > Math.max(errors.get(row - 1)[run], Competition.SOLVED)));
  }

  int runs() {
    return errors.get(0).length;
  }

  boolean isRecent() {
    return errors.size() == ROWS_2024;
  }

  long[] checkpoints(Competition competition, int dimension, long budget) {
    return isRecent()
        ? LongStream.rangeClosed(1, ROWS_2024).map(row -> row * budget / ROWS_2024).toArray()
        : competition.checkpoints(dimension, budget);
  }

  boolean hasErrorsOf(CecMatrix other) {
    return Arrays.deepEquals(errors.toArray(), other.errors.toArray());
  }
}
