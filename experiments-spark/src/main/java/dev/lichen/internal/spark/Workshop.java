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
import dev.lichen.internal.experiments.study.Allowance;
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

/** Lichen on an executor: turns a batch into its reply. The executor's threads share it. */
public final class Workshop implements UnaryOperator<byte[]> {
  private final Path root;
  private final Map<List<String>, Catalogue> catalogueOfPlugins = new HashMap<>();
  private final Map<Map<String, String>, SeriesFactory> factoryOfLimits = new HashMap<>();
  private final Map<ProblemRequest, BuiltProblem> problems = new HashMap<>();
  private final Map<String, Series> seriesOfKey = new HashMap<>();

  /** Works from the cargo that was unpacked in {@code root}. */
  public Workshop(Path root) {
    this.root = root;
  }

  @Override
  public byte[] apply(byte[] request) {
    Batch batch = Wire.decode(request, Batch.class);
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
        return Wire.encode(new Reply(outcomes, seconds, refusal));
      }
      if (seconds >= batch.seconds()) {
        break;
      }
    }
    return Wire.encode(new Reply(outcomes, seconds, null));
  }

  private synchronized Series series(Blueprint blueprint, List<String> plugins) {
    Catalogue catalogue =
        catalogueOfPlugins.computeIfAbsent(
            plugins, places -> Plugins.catalogue(places.stream().map(root::resolve).toList()));
    return seriesOfKey.computeIfAbsent(
        blueprint.key(), key -> verified(build(blueprint, catalogue), blueprint));
  }

  private Series build(Blueprint blueprint, Catalogue catalogue) {
    Node limits = Node.of(blueprint.limits(), blueprint.label());
    SeriesFactory factory =
        factoryOfLimits.computeIfAbsent(
            blueprint.limits(),
            unused ->
                new SeriesFactory(
                    catalogue, new Allowance(limits), StudyDefinition.seedOf(limits)));
    BuiltProblem problem =
        problems.computeIfAbsent(blueprint.problem(), unused -> problem(blueprint, catalogue));
    ResolvedRecipe recipe = new Resolver(catalogue).select(blueprint.label(), blueprint.settings());
    return factory.of(recipe, List.of(problem.workingIn(blueprint.folder()))).get(0);
  }

  private BuiltProblem problem(Blueprint blueprint, Catalogue catalogue) {
    ProblemRequest drivers = blueprint.problem();
    Map<String, String> options = new TreeMap<>(drivers.options());
    blueprint.places().forEach((key, place) -> options.put(key, root.resolve(place).toString()));
    BuiltProblem here =
        BuiltProblem.of(catalogue, new ProblemRequest(drivers.name(), options), drivers.name());
    // A problem with no fingerprint is known by its paths, so those stay the driver's.
    return new BuiltProblem(drivers, here.problem(), here.description(), "");
  }

  private static Series verified(Series series, Blueprint blueprint) {
    if (!series.identity().code().equals(blueprint.code())) {
      throw new RunException(
          "its code is not the driver's. A .java plugin needs the same JDK on every machine, and"
              + " a jar that only a manifest names needs --ship.");
    }
    if (!series.key().equals(blueprint.key())) {
      throw new RunException(
          "its data are not the driver's. A file has changed since the study began, or the"
              + " command names one by an absolute path, which is not sent.");
    }
    return series;
  }
}
