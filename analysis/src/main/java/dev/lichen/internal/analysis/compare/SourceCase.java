package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.run.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * A case as one source has it.
 *
 * @param position of the source among the sources
 * @param holdsErrors whether the source's numbers are errors rather than values
 */
record SourceCase(int position, Results source, Case problem, boolean holdsErrors) {
  static SourceCase of(int position, Results source, Case problem, boolean floorGiven) {
    if (floorGiven
        && problem.maximized()
        && source instanceof Imported file
        && file.meaning() == Imported.Meaning.UNSTATED) {
      throw new InputException(
          source.name() + ": --floor takes its numbers as errors, and those are not maximised");
    }
    boolean errors =
        source instanceof Imported file
            && (file.meaning() == Imported.Meaning.ERRORS
                || (floorGiven && file.meaning() == Imported.Meaning.UNSTATED));
    return new SourceCase(position, source, problem, errors);
  }

  /** Returns whether the source says what the optimum and the direction are, if only "unknown". */
  boolean statesOptimum() {
    return !(source instanceof Imported file)
        || file.meaning() == Imported.Meaning.VALUES
        || problem.optimum().isPresent();
  }

  /** Returns which of dimension, shift and instance the source leaves open. */
  List<Field> open() {
    List<Field> open = new ArrayList<>();
    if (source instanceof Imported file) {
      if (problem.dimension() == 0) {
        open.add(Field.DIMENSION);
      }
      if (!file.statesShifts()) {
        open.add(Field.SHIFT);
      }
      if (problem.instance() == 0) {
        open.add(Field.INSTANCE);
      }
    }
    return open;
  }

  /** Returns the fields in which another case of the same problem differs. */
  List<Field> differences(Case other) {
    List<Field> differences = new ArrayList<>();
    if (problem.dimension() != other.dimension()) {
      differences.add(Field.DIMENSION);
    }
    if (problem.shift() != other.shift()) {
      differences.add(Field.SHIFT);
    }
    if (problem.instance() != other.instance()) {
      differences.add(Field.INSTANCE);
    }
    return differences;
  }

  Map<String, String> definition() {
    return source.definition(problem);
  }

  boolean hasRuns(Algorithm algorithm) {
    AtomicBoolean found = new AtomicBoolean();
    source.forEachRun(algorithm, problem, run -> found.set(true));
    return found.get();
  }

  /** Passes on the runs of an algorithm, with errors turned into values of the merged case. */
  void forEachRun(Algorithm algorithm, Case merged, Consumer<RunRecord> reader) {
    source.forEachRun(
        algorithm,
        problem,
        run -> reader.accept(holdsErrors && !run.failed() ? asValue(run, merged) : run));
  }

  private static RunRecord asValue(RunRecord run, Case merged) {
    Result result = run.result();
    double error = merged.maximized() ? -result.best() : result.best();
    return new RunRecord(
        run.run(),
        run.budget(),
        run.target(),
        new RunResult(
            merged.optimum().orElseThrow() + error,
            result.x(),
            result.violation(),
            result.evaluations(),
            result.nanEvaluations(),
            result.usedKnownOptimum(),
            result.trace()),
        false);
  }
}
