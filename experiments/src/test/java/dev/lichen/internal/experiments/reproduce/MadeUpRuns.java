package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Results whose runs end at chosen values. Those at or below a limit are infeasible. */
record MadeUpRuns(
    List<String> names,
    List<Case> cases,
    BiFunction<String, Case, double[]> finals,
    double infeasibleUpTo)
    implements Results {
  static final String STUDY = "made-up";

  MadeUpRuns(List<String> names, List<Case> cases, BiFunction<String, Case, double[]> finals) {
    this(names, cases, finals, Double.NEGATIVE_INFINITY);
  }

  /** A run that stands at 1e9 until one evaluation, its last, finds its final value. */
  record Ended(double best, long evaluations, double violation) implements Result {
    Ended(double best, long evaluations) {
      this(best, evaluations, 0);
    }

    @Override
    public double[] x() {
      return new double[0];
    }

    @Override
    public long nanEvaluations() {
      return 0;
    }

    @Override
    public boolean usedKnownOptimum() {
      return false;
    }

    @Override
    public Trace trace() {
      return new Trace(new long[] {1, evaluations}, new double[] {1e9, best});
    }
  }

  static Case function(String name, double shift, double optimum) {
    return new Case(
        name, name, 2, shift, 0, Placement.UNKNOWN, OptionalDouble.of(optimum), false, false);
  }

  Evidence against(List<Case> paperCases, Published... published) {
    return new Evidence(List.of(published), Map.of(STUDY, paperCases), Map.of(STUDY, this), false);
  }

  @Override
  public String name() {
    return STUDY;
  }

  @Override
  public List<Algorithm> algorithms() {
    return names.stream().map(name -> new Algorithm(name, Map.of(), Map.of())).toList();
  }

  @Override
  public void forEachRun(Algorithm algorithm, Case problem, Consumer<RunRecord> reader) {
    double[] values = finals.apply(algorithm.name(), problem);
    for (int i = 0; i < values.length; i++) {
      Ended run = new Ended(values[i], 100, values[i] <= infeasibleUpTo ? 1e-12 : 0);
      reader.accept(new RunRecord(i + 1, 100, OptionalDouble.empty(), run, false));
    }
  }

  @Override
  public Optional<Ablation> ablation() {
    return Optional.empty();
  }

  @Override
  public AnalysisOptions options() {
    return new AnalysisOptions(names.get(0), 0, 0, List.of());
  }

  @Override
  public Provenance provenance() {
    return new Provenance("", "", Map.of(), List.of());
  }
}
