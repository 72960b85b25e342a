package dev.lichen.internal.experiments.upgrade;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.identity.Revisions;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredRun;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries over series that were stored before code had revisions. Their digest cannot say whether
 * Lichen changed or a plugin did, so a run is replayed to find out.
 */
public final class OldSeries {
  private static final Logger LOG = LoggerFactory.getLogger(OldSeries.class);
  private static final double COSTLY_SECONDS = 300;

  private record Match(Series series, String oldKey, int firstRun) {}

  private final Store store;
  private final OldRuns choice;
  // Those that had runs at the start, the latest first.
  private final Map<List<Object>, List<Identity>> storedByTask = new HashMap<>();
  private final Set<String> settled = new HashSet<>();
  private final boolean mayHaveHadBindings;

  public OldSeries(Store store, OldRuns choice) {
    this.store = store;
    this.choice = choice;
    List<Identity> stored = store.seriesWithRuns();
    if (choice != OldRuns.RECOMPUTE && stored.stream().anyMatch(Identity::predatesRevisions)) {
      stored.forEach(s -> storedByTask.computeIfAbsent(task(s), t -> new ArrayList<>()).add(s));
    }
    mayHaveHadBindings = choice == OldRuns.KEEP && store.anyManifestSays(Manifest.OWN_BINDINGS);
  }

  /**
   * Moves the runs of each old series that passes to its declared successor, and leaves the commit
   * to the caller.
   *
   * @param computer computes runs and stores them
   */
  public void carryOver(Collection<Series> wanted, Consumer<List<Task>> computer) {
    List<Match> matches =
        wanted.stream()
            .filter(series -> !storedByTask.isEmpty() && settled.add(series.key()))
            .flatMap(series -> matchFor(series).stream())
            .toList();
    List<Match> unproven =
        matches.stream().filter(match -> !isTrusted(match) && commonRuns(match).isEmpty()).toList();
    if (!unproven.isEmpty()) {
      announce(unproven);
      computer.accept(unproven.stream().map(m -> new Task(m.series(), m.firstRun())).toList());
    }
    List<Match> kept = matches.stream().filter(this::passes).toList();
    kept.forEach(match -> store.moveRuns(match.oldKey(), match.series().key()));
    if (!unproven.isEmpty() || !kept.isEmpty()) {
      long trusted = kept.stream().filter(this::isTrusted).count();
      LOG.info(
          "kept {} of {} series from an earlier Lichen{}",
          Numbers.grouped(kept.size()),
          Numbers.grouped(matches.size()),
          trusted == 0 ? "" : ", " + Numbers.grouped(trusted) + " of them without a replay");
    }
  }

  private Optional<Match> matchFor(Series series) {
    Identity wanted = series.identity();
    ResolvedRecipe recipe = series.assembly().recipe();
    List<Identity> stored =
        storedByTask.getOrDefault(task(series.inputs().earlierIdentity()), List.of());

    // Then the plugin is known to have been edited, and one run that agrees would prove nothing.
    boolean editedSince =
        stored.stream()
            .anyMatch(
                s ->
                    !s.predatesRevisions()
                        && s.recipe().equals(wanted.recipe())
                        && !s.equals(wanted));
    if (editedSince) {
      return Optional.empty();
    }
    return stored.stream()
        .filter(old -> old.predatesRevisions() && isRecipeOf(old.settings(), recipe))
        .findFirst()
        .map(old -> new Match(series, old.key(), store.numbers(old.key()).nextSetBit(0)));
  }

  private static boolean isRecipeOf(Map<String, String> old, ResolvedRecipe recipe) {
    return recipe.settings().entrySet().containsAll(old.entrySet())
        && old.keySet().containsAll(recipe.chosenSettings().keySet());
  }

  private boolean isTrusted(Match match) {
    return choice == OldRuns.KEEP
        && !mayHaveHadBindings
        && !match.series().identity().usesPlugins()
        && Revisions.of(match.series().assembly().recipe()) == Revisions.FIRST;
  }

  private boolean passes(Match match) {
    BitSet common = commonRuns(match);
    return (isTrusted(match) || !common.isEmpty())
        && common.stream()
            .allMatch(
                n -> run(match.oldKey(), n).result().equals(run(match.series().key(), n).result()));
  }

  private BitSet commonRuns(Match match) {
    BitSet common = store.numbers(match.oldKey());
    common.and(store.numbers(match.series().key()));
    return common;
  }

  private StoredRun run(String key, int number) {
    return store.find(key, number).orElseThrow();
  }

  private void announce(List<Match> replays) {
    double seconds =
        replays.stream().mapToDouble(m -> run(m.oldKey(), m.firstRun()).seconds()).sum();
    String count = Numbers.grouped(replays.size());
    if (choice == OldRuns.ASK && seconds > COSTLY_SECONDS) {
      throw new InputException(
          ("%s series in this folder are from an earlier Lichen. Checking one run of each would take about %s on one core."
                  + " Choose with --old-runs: replay checks them; keep trusts those that use no plugin, and checks the others;"
                  + " recompute starts afresh.")
              .formatted(count, Prose.count(Math.round(seconds / 60), "minute")));
    }
    LOG.info("replaying one run of each of {} series from an earlier Lichen", count);
  }

  private static List<Object> task(Identity series) {
    return List.of(series.problem(), series.evaluations(), series.target(), series.seed());
  }
}
