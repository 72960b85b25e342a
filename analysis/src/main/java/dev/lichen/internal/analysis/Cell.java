package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.analysis.statistics.Jackknife;
import dev.lichen.internal.analysis.statistics.Summary;
import dev.lichen.problem.Constraints;
import dev.lichen.run.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The runs of one algorithm on one case, each reduced to a few numbers as it is read. */
public final class Cell {
  private final String algorithm;
  private final Case problem;
  private final Scale scale;
  private final List<Final> finals = new ArrayList<>();
  private final List<Double> checkpointMedians = new ArrayList<>();
  private final Set<OptionalDouble> targets = new HashSet<>();
  private final Map<String, String> limits = new TreeMap<>();
  private final Usage usage = new Usage();
  private List<Standing> standings = List.of();
  private OptionalDouble equalityTolerance = OptionalDouble.empty();
  private boolean timed;
  private double largestValue;

  private long nanEvaluations;
  private boolean usedKnownOptimum;
  private boolean traced;
  private int successes;
  private double spentOnSuccesses;
  private double spentOnFailures;

  private record Final(int run, double value, double violation, long evaluations, boolean failed) {}

  Cell(Results results, Algorithm algorithm, Case problem) {
    AnalysisOptions options = results.options();
    this.algorithm = algorithm.name();
    this.problem = problem;
    this.scale = Scale.of(problem, options.floor());
    Snapshots snapshots =
        new Snapshots(options.checkpoints().stream().mapToLong(Long::longValue).toArray());
    results.forEachRun(
        algorithm,
        problem,
        run -> {
          add(run, options.success());
          snapshots.add(run.result().trace());
        });
    for (int i = 0; i < options.checkpoints().size(); i++) {
      boolean reached = traced && options.checkpoints().get(i) <= budget();
      checkpointMedians.add(reached ? summarise(snapshots.at(i)).median() : Double.NaN);
    }
  }

  private void add(RunRecord run, double threshold) {
    Result result = run.result();
    finals.add(
        new Final(
            run.run(), result.best(), result.violation(), result.evaluations(), run.failed()));
    targets.add(run.target());
    if (result.trace().size() > 0) {
      largestValue =
          Math.max(
              largestValue, Math.max(Math.abs(result.trace().value(0)), Math.abs(result.best())));
    }
    limits.putAll(run.limits());
    Constraints constraints = result.constraints();
    if (IntStream.range(0, constraints.count()).anyMatch(constraints::isEquality)) {
      equalityTolerance = OptionalDouble.of(constraints.tolerance());
    }
    usage.add(run, scale);
    nanEvaluations += result.nanEvaluations();
    usedKnownOptimum |= result.usedKnownOptimum();
    traced |= result.trace().size() > 0 || result.x().length > 0;
    if (result.isFeasible() && scale.isWithin(result.best(), threshold)) {
      successes++;
      OptionalLong reached = scale.reachedAt(run, threshold);
      spentOnSuccesses += reached.isPresent() ? (double) reached.getAsLong() : Double.NaN;
    } else {
      spentOnFailures += (double) result.evaluations();
    }
  }

  public String algorithm() {
    return algorithm;
  }

  public Case problem() {
    return problem;
  }

  public Scale scale() {
    return scale;
  }

  /** Returns the number of runs, the failed ones among them. */
  public int runs() {
    return finals.size();
  }

  public int failedRuns() {
    return (int) finals.stream().filter(Final::failed).count();
  }

  /** Returns the largest size of any run's first or best value; 0 if that is unknown. */
  public double largestValue() {
    return largestValue;
  }

  /** Returns the values at which runs would have stopped; an empty one stands for none. */
  public Set<OptionalDouble> targets() {
    return Collections.unmodifiableSet(targets);
  }

  public boolean hasTarget() {
    return targets.stream().anyMatch(OptionalDouble::isPresent);
  }

  /** Returns whether its case's runs that reach the target are ordered by their evaluations. */
  public boolean isTimed() {
    return timed;
  }

  /** Returns the limits besides budget and target, under their study keys. */
  public Map<String, String> limits() {
    return Collections.unmodifiableMap(limits);
  }

  /** Returns how far from 0 an equality may be, if its runs list one. */
  public OptionalDouble equalityTolerance() {
    return equalityTolerance;
  }

  public Usage usage() {
    return usage;
  }

  /** Returns whether it holds one number that may be a mean, and is not known to be a run. */
  public boolean isSummary() {
    return runs() == 1 && budget() == 0;
  }

  /** Returns the most evaluations that a run was allowed or used; 0 if unknown. */
  public long budget() {
    return Math.max(0, Math.max(usage.budgets().getMax(), usage.used().getMax()));
  }

  public long nanEvaluations() {
    return nanEvaluations;
  }

  public boolean usedKnownOptimum() {
    return usedKnownOptimum;
  }

  /** Returns whether the runs have convergence histories, which another tool's do not. */
  public boolean isTraced() {
    return traced;
  }

  /** Returns whether every run that did not fail found a feasible point. */
  public boolean isAllFeasible() {
    return finals.stream().allMatch(run -> run.failed || run.violation == 0);
  }

  /** Returns the best value of each feasible run. */
  public double[] feasibleValues() {
    return finals.stream().filter(run -> run.violation == 0).mapToDouble(Final::value).toArray();
  }

  /** Summarises the values of the feasible runs, if there are any. */
  public Optional<Summary> values() {
    return Optional.of(feasibleValues()).filter(values -> values.length > 0).map(this::summarise);
  }

  /** Summarises the errors of the feasible runs, not floored, if the optimum is known. */
  public Optional<Summary> errors() {
    return Optional.of(feasibleValues())
        .filter(values -> values.length > 0 && problem.optimum().isPresent())
        .map(values -> Summary.of(Arrays.stream(values).map(scale::error).toArray()));
  }

  /** Tells of the successes, if the optimum is known. */
  public Optional<Attainment> attainment() {
    if (problem.optimum().isEmpty() || finals.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Attainment(
            (double) successes / runs(),
            spentOnSuccesses / successes,
            traced || !targets.contains(OptionalDouble.empty())
                ? (spentOnSuccesses + spentOnFailures) / successes
                : Double.NaN));
  }

  /** Returns the median best value at each checkpoint; NaN where there is none. */
  public List<Double> checkpointMedians() {
    return Collections.unmodifiableList(checkpointMedians);
  }

  /** Returns how its runs stand, with the ties among all the runs on its case settled. */
  List<Standing> standings() {
    return standings;
  }

  /** Gives the cells of one case their standings. */
  static void judge(List<Cell> cells) {
    Set<OptionalDouble> targets =
        cells.stream().flatMap(cell -> cell.targets.stream()).collect(Collectors.toSet());
    OptionalDouble easiest =
        targets.stream()
            .filter(OptionalDouble::isPresent)
            .max(
                Comparator.comparingDouble(
                    target -> cells.get(0).scale.error(target.getAsDouble())))
            .orElse(OptionalDouble.empty());
    // Otherwise the evaluations do not all say when that target was reached.
    boolean timed =
        targets.size() == 1
            && cells.stream()
                .flatMap(cell -> cell.finals.stream())
                .allMatch(run -> run.failed || run.evaluations > 0);
    List<List<Standing>> tied =
        Ties.across(cells.stream().map(cell -> cell.standings(easiest, timed)).toList());
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).standings = tied.get(i);
      cells.get(i).timed = timed && easiest.isPresent();
    }
  }

  private List<Standing> standings(OptionalDouble target, boolean timed) {
    return finals.stream()
        .map(
            run ->
                run.failed
                    ? Standing.FAILED
                    : scale.standing(run.value, run.violation, target, timed ? run.evaluations : 0))
        .toList();
  }

  Jackknife.Sample<Standing> sample() {
    return new Jackknife.Sample<>(finals.stream().mapToInt(Final::run).toArray(), standings());
  }

  private Summary summarise(double[] values) {
    return problem.maximized()
        ? Summary.of(Arrays.stream(values).map(value -> -value).toArray()).negated()
        : Summary.of(values);
  }
}
