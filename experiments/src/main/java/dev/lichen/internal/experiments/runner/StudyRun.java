package dev.lichen.internal.experiments.runner;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.ablation.Variants;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a store up to date with a study.
 *
 * @param command how to run the study again, for the report
 * @param text the study as YAML, for the report
 */
public record StudyRun(Plan plan, String command, String text, Shard shard) {
  private static final Logger LOG = LoggerFactory.getLogger(StudyRun.class);

  public StudyRun {
    if (path(plan).isPresent() && !shard.equals(Shard.WHOLE)) {
      throw new InputException(
          "the path design cannot be sharded: each step depends on the results of the last");
    }
  }

  /** Computes what is missing, and returns the study's manifest, which is then the store's. */
  public Manifest complete(StoreUpdater updater) {
    Store store = updater.store();
    Manifest manifest = plan.manifest(command, text, shard);
    updater.declare(plan.series());
    Optional<Manifest> earlier = store.manifest();
    if (earlier.isPresent()) {
      tellWhatChanged(earlier.get(), manifest, store);
    }
    store.save(manifest);
    LOG.info(
        "{}: algorithms {}, problems {}, runs of each {}",
        manifest.name(),
        manifest.algorithms().size(),
        manifest.cases().size(),
        Numbers.grouped(manifest.runs()));
    plan.idleWorkers().forEach(LOG::warn);
    updater.fill(plan.series(), manifest.runs(), shard);
    if (path(plan).isPresent()) {
      new GreedyPath(plan, updater).walk(path(plan).get());
      manifest = plan.manifest(command, text, shard);
      store.save(manifest);
    }
    tellWhatIsStored(manifest, updater);
    return manifest;
  }

  private static Optional<Variants> path(Plan plan) {
    return plan.study().ablation().filter(ablation -> ablation.design() == Ablation.Design.PATH);
  }

  private void tellWhatChanged(Manifest earlier, Manifest now, Store store) {
    Map<List<Object>, String> earlierKeys = keysByCell(earlier);
    Map<String, Algorithm> earlierRecipes = Maps.uniqueIndex(earlier.algorithms(), Algorithm::name);
    Map<String, Algorithm> recipes = Maps.uniqueIndex(now.algorithms(), Algorithm::name);
    Set<String> unreadable =
        plan.series().stream()
            .filter(Series::isNewEachTime)
            .map(Series::key)
            .collect(Collectors.toSet());
    SetMultimap<String, Object> algorithmsOfChange = LinkedHashMultimap.create();
    for (Map.Entry<List<Object>, String> cell : keysByCell(now).entrySet()) {
      String key = cell.getValue(), earlierKey = earlierKeys.getOrDefault(cell.getKey(), key);
      if (!earlierKey.equals(key) && !store.numbers(earlierKey).isEmpty()) {
        Object name = cell.getKey().get(0);
        List<String> changes =
            new ArrayList<>(store.identity(key).differencesFrom(store.identity(earlierKey)));
        if (!requireNonNull(recipes.get(name))
            .hasRecipeOf(requireNonNull(earlierRecipes.get(name)))) {
          changes.add(0, "recipe");
        }
        algorithmsOfChange.put(
            String.join(" and ", changes)
                + (unreadable.contains(key) ? " may have changed" : " changed"),
            name);
      }
    }
    for (String change : algorithmsOfChange.keySet()) {
      String names = Joiner.on(", ").join(algorithmsOfChange.get(change));
      LOG.info("the {}, so the last results are not reused for {}", change, names);
    }
  }

  private static Map<List<Object>, String> keysByCell(Manifest manifest) {
    Map<List<Object>, String> keys = new LinkedHashMap<>();
    for (int a = 0; a < manifest.algorithms().size(); a++) {
      for (int c = 0; c < manifest.cases().size(); c++) {
        keys.put(
            List.of(manifest.algorithms().get(a).name(), manifest.cases().get(c)),
            manifest.keys().get(a).get(c));
      }
    }
    return keys;
  }

  private static void tellWhatIsStored(Manifest manifest, StoreUpdater updater) {
    long used = updater.store().countRuns(manifest);
    long others = updater.store().countRuns() - used;
    LOG.info(
        "{} runs computed, {} reused{}",
        Numbers.grouped(updater.computed()),
        Numbers.grouped(Math.max(0, used - updater.computed())),
        others == 0
            ? ""
            : "; " + Numbers.grouped(others) + " others stay in the store unless they are pruned");
  }
}
