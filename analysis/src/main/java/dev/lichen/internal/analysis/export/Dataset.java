package dev.lichen.internal.analysis.export;

import com.google.common.base.Joiner;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.run.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The runs of one algorithm on one function, which are read afresh for each file. */
record Dataset(
    Results results,
    Algorithm algorithm,
    Benchmark benchmark,
    SortedMap<Integer, List<Case>> byDimension,
    long runs) {

  /** Writes one run. */
  @FunctionalInterface
  interface RunWriter {
    void write(Case problem, Result result) throws IOException;
  }

  static Dataset of(Results results, Algorithm algorithm, Benchmark benchmark) {
    SortedMap<Integer, List<Case>> byDimension = new TreeMap<>();
    long total = 0;
    for (Case problem : benchmark.cases()) {
      AtomicLong runs = new AtomicLong();
      results.forEachRun(algorithm, problem, run -> runs.addAndGet(run.failed() ? 0 : 1));
      if (runs.get() > 0) {
        byDimension.computeIfAbsent(problem.dimension(), d -> new ArrayList<>()).add(problem);
      }
      total += runs.get();
    }
    return new Dataset(results, algorithm, benchmark, byDimension, total);
  }

  /** Passes on the runs, always in the same order: the readers match files by position alone. */
  void forEachRun(int dimension, RunWriter writer) {
    for (Case problem : byDimension.getOrDefault(dimension, List.of())) {
      results.forEachRun(
          algorithm,
          problem,
          run -> {
            try {
              if (!run.failed()) {
                writer.write(problem, run.result());
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  /** Returns the resolved recipe on one line. */
  String recipe() {
    return Joiner.on(" ").withKeyValueSeparator("=").join(new TreeMap<>(algorithm.keys()));
  }

  /** Returns the evaluations at which a run improved, with its first and its last. */
  static LongStream improvements(Result result) {
    LongStream steps =
        IntStream.range(0, result.trace().size()).mapToLong(result.trace()::evaluation);
    return withEnds(steps, result);
  }

  /** Returns the counts within a run, ascending and each once, with its first and its last. */
  static LongStream withEnds(LongStream counts, Result result) {
    long last = Math.max(1, result.evaluations());
    return LongStream.concat(counts, LongStream.of(1, last))
        .filter(n -> n <= last)
        .sorted()
        .distinct();
  }

  /** Neither format has NaN or infinity. These stand-ins, for a value to minimise, are COCO's. */
  static double finite(double value) {
    return Double.isNaN(value)
        ? 2e21
        : Double.isInfinite(value) ? Math.copySign(3e21, value) : value;
  }
}
