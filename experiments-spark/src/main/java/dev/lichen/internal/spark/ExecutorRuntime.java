package dev.lichen.internal.spark;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.plugins.Plugins;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.SeriesFactory;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.study.BudgetSpec;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.spark.Batch.Order;
import dev.lichen.internal.spark.Reply.Outcome;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Lichen on an executor: computes the runs of a batch. The executor's threads share it. */
public final class ExecutorRuntime implements UnaryOperator<byte[]> {
  private final Path root;
  private final Map<List<String>, Catalogue> catalogueOfPlugins = new HashMap<>();
  private final Map<Map<String, String>, SeriesFactory> factoryOfLimits = new HashMap<>();
  private final Map<ProblemRequest, BuiltProblem> problems = new HashMap<>();
  private final Map<String, Series> seriesOfKey = new HashMap<>();

  /** Works from the shipped files that were unpacked in {@code root}. */
  public ExecutorRuntime(Path root) {
    this.root = root;
  }

  @Override
  public byte[] apply(byte[] request) {
    Batch batch = Serialization.decode(request, Batch.class);
    List<Outcome> outcomes = new ArrayList<>();
    double seconds = 0;
    for (Order order : batch.orders()) {
      try {
        Task task = new Task(series(order.series(), batch.plugins()), order.run());
        long start = System.nanoTime();
        outcomes.add(Outcome.of(task.attempt()));
        seconds += (System.nanoTime() - start) / 1e9;
      } catch (InputException | RunException e) {
        String refusal = "an executor cannot run " + order.series().label() + ": " + e.getMessage();
        return Serialization.encode(new Reply(outcomes, seconds, refusal));
      }
      if (seconds >= batch.seconds()) {
        break;
      }
    }
    return Serialization.encode(new Reply(outcomes, seconds, null));
  }

  private synchronized Series series(SeriesSpec spec, List<String> plugins) {
    Catalogue catalogue =
        catalogueOfPlugins.computeIfAbsent(
            plugins, places -> Plugins.catalogue(places.stream().map(root::resolve).toList()));
    return seriesOfKey.computeIfAbsent(spec.key(), key -> verified(build(spec, catalogue), spec));
  }

  private Series build(SeriesSpec spec, Catalogue catalogue) {
    Node limits = Node.of(spec.limits(), spec.label());
    SeriesFactory factory =
        factoryOfLimits.computeIfAbsent(
            spec.limits(),
            unused ->
                new SeriesFactory(
                    catalogue, new BudgetSpec(limits), StudyDefinition.seedOf(limits)));
    BuiltProblem problem =
        problems.computeIfAbsent(spec.problem(), unused -> problem(spec, catalogue));
    ResolvedRecipe recipe = new Resolver(catalogue).select(spec.label(), spec.settings());
    return factory.of(recipe, List.of(problem.workingIn(spec.folder()))).get(0);
  }

  private BuiltProblem problem(SeriesSpec spec, Catalogue catalogue) {
    ProblemRequest drivers = spec.problem();
    Map<String, String> options = new TreeMap<>(drivers.options());
    spec.places().forEach((key, place) -> options.put(key, root.resolve(place).toString()));
    BuiltProblem here =
        BuiltProblem.of(catalogue, new ProblemRequest(drivers.name(), options), drivers.name());
    // A problem with no fingerprint is known by its paths, so those stay the driver's.
    return new BuiltProblem(drivers, here.problem(), here.description(), "");
  }

  private static Series verified(Series series, SeriesSpec spec) {
    if (!series.identity().code().equals(spec.code())) {
      throw new RunException(
          "its code is not the driver's. A .java plugin needs the same JDK on every machine, and"
              + " a jar that only a manifest names needs --ship.");
    }
    if (!series.key().equals(spec.key())) {
      throw new RunException(
          "its data are not the driver's. A file has changed since the study began, or the"
              + " command names one by an absolute path, which is not sent.");
    }
    return series;
  }
}
