package dev.lichen.internal.experiments.store;

import com.google.common.collect.Lists;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Moves the runs that a study no longer uses into a store of their own, and back. */
public final class Pruning {
  private static final Logger LOG = LoggerFactory.getLogger(Pruning.class);
  private static final String FOLDER = "pruned";

  private Pruning() {}

  public static void prune(Store store, Manifest study) {
    Path bin = store.folder().orElseThrow().resolve(FOLDER);
    Set<String> used = study.allKeys();
    ToIntFunction<Identity> lastKept = series -> used.contains(series.key()) ? study.runs() : 0;
    List<Identity> unused =
        store.seriesWithRuns().stream()
            .filter(
                series -> store.numbers(series.key()).length() - 1 > lastKept.applyAsInt(series))
            .toList();
    if (unused.isEmpty()) {
      LOG.info("there is nothing to prune");
      return;
    }
    try (Store kept = Store.create(bin)) {
      Lists.reverse(unused)
          .forEach(
              series ->
                  store.copy(series, lastKept.applyAsInt(series) + 1, Integer.MAX_VALUE, kept));
      kept.commit();
    }
    long before = store.countRuns();
    unused.forEach(series -> store.deleteAfter(series.key(), lastKept.applyAsInt(series)));
    store.compact(study);
    LOG.info(
        "pruned {} of {} series, on {}. They are now in {}: --unprune takes them back, and deleting that folder frees the space",
        Prose.count(before - store.countRuns(), "run"),
        Numbers.grouped(unused.size()),
        Prose.list(
            unused.stream().map(series -> series.problemOptions().get("name")).distinct().toList()),
        bin);
  }

  /** Takes back all that was pruned. */
  public static void undo(Store store) {
    Path bin = store.folder().orElseThrow().resolve(FOLDER);
    if (!Files.exists(bin.resolve(Store.FILE_NAME))) {
      LOG.warn("there is nothing to take back: {} holds no store", bin);
      return;
    }
    long before = store.countRuns();
    try (Store kept = Store.read(bin)) {
      Lists.reverse(kept.seriesWithRuns())
          .forEach(series -> kept.copy(series, 1, Integer.MAX_VALUE, store));
    }
    store.commit();
    LOG.info("took back {} from {}", Prose.count(store.countRuns() - before, "run"), bin);
  }
}
