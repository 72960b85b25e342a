package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Ablation.Design;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.math.Rng;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Results whose runs a test invents on demand. */
public final class MadeUpResults implements Results {
  public static final long BUDGET = 1000;

  private final List<String> names;
  private final List<Case> cases;
  private final int runs;
  private final Source source;
  private Ablation ablation;
  private double floor = AnalysisOptions.DEFAULT_FLOOR;
  private List<Long> checkpoints = List.of();

  /** Gives a run's result, or null if the run is missing. */
  public interface Source {
    Result result(String algorithm, Case problem, int run);
  }

  public MadeUpResults(List<String> names, List<Case> cases, int runs, Source source) {
    this.names = names;
    this.cases = cases;
    this.runs = runs;
    this.source = source;
  }

  /** All combinations of some changes, named like base+a+b. */
  public static MadeUpResults ablation(
      Design design, List<String> changes, List<Case> cases, int runs, Source source) {
    List<Ablation.Variant> variants = new ArrayList<>();
    for (int mask = 0; mask < 1 << changes.size(); mask++) {
      List<Integer> chosen = BitSet.valueOf(new long[] {mask}).stream().boxed().toList();
      if (design != Design.SWEEP || chosen.size() <= 1) {
        String name = chosen.stream().map(i -> "+" + changes.get(i)).collect(Collectors.joining());
        variants.add(new Ablation.Variant("base" + name, Set.copyOf(chosen)));
      }
    }
    List<String> names = variants.stream().map(Ablation.Variant::algorithm).toList();
    List<Integer> path = IntStream.range(0, changes.size()).boxed().toList();
    return new MadeUpResults(names, cases, runs, source)
        .with(
            new Ablation(
                design, "base", names.get(names.size() - 1), changes, variants, List.of(), path));
  }

  public static Case centred(String name) {
    return new Case(name, name, 10, 0, 0, Placement.CENTRED, OptionalDouble.of(0), false, false);
  }

  public static Case shifted(String name) {
    return new Case(name, name, 10, 0.3, 0, Placement.SHIFTED, OptionalDouble.of(0), false, false);
  }

  /** A run that comes down geometrically from 1000 above its final value. */
  public static Result ending(double best) {
    int steps = 40;
    long[] evaluations = IntStream.range(0, steps).mapToLong(i -> 1 + i * 24L).toArray();
    double fall = StrictMath.log10(Math.max(1e-12, Math.min(1, Math.abs(best)))) - 4;
    double[] values =
        IntStream.range(0, steps)
            .mapToDouble(
                i -> best + (i == steps - 1 ? 0 : StrictMath.pow(10, 3 + fall * i / steps)))
            .toArray();
    return new RunResult(
        best, new double[] {-1, 2}, 0, BUDGET, 0, false, new Trace(evaluations, values));
  }

  public static Result infeasible(double best, double violation) {
    Trace none = new Trace(new long[0], new double[0]);
    return new RunResult(best, new double[] {-1, 2}, violation, BUDGET, 0, false, none);
  }

  /** A standard normal number that depends on nothing but its keys. */
  public static double noise(Object... keys) {
    long seed = 1;
    for (Object key : keys) {
      seed = Rng.derive(seed, key.toString().hashCode());
    }
    return new Rng(seed).gaussian();
  }

  public MadeUpResults with(Ablation design) {
    this.ablation = design;
    return this;
  }

  public MadeUpResults withFloor(double least) {
    this.floor = least;
    return this;
  }

  public MadeUpResults withCheckpoints(Long... counts) {
    this.checkpoints = List.of(counts);
    return this;
  }

  @Override
  public String name() {
    return "made-up";
  }

  @Override
  public List<Algorithm> algorithms() {
    Map<String, String> citations = Map.of("Holm 1979", "@article{holm1979,\n  year = {1979}\n}");
    return names.stream()
        .map(name -> new Algorithm(name, Map.of("loop", name), citations))
        .toList();
  }

  @Override
  public List<Case> cases() {
    return cases;
  }

  @Override
  public void forEachRun(Algorithm algorithm, Case problem, Consumer<RunRecord> reader) {
    for (int run = 1; run <= runs; run++) {
      Result result = source.result(algorithm.name(), problem, run);
      if (result != null) {
        reader.accept(
            new RunRecord(run, result.evaluations(), OptionalDouble.empty(), result, false));
      }
    }
  }

  @Override
  public Optional<Ablation> ablation() {
    return Optional.ofNullable(ablation);
  }

  @Override
  public AnalysisOptions options() {
    return new AnalysisOptions(names.get(0), floor, 1e-8, checkpoints);
  }

  @Override
  public Provenance provenance() {
    return new Provenance(
        "lichen run study.yaml", "name: made-up\n", Map.of("seed", "1"), List.of());
  }
}
