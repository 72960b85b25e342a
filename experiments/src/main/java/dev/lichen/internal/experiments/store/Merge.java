package dev.lichen.internal.experiments.store;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.core.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the shards of one study. */
public final class Merge {
  private Merge() {}

  /** Checks that the shards are one whole study, and returns its manifest. Nothing is written. */
  public static Manifest check(List<Path> folders) {
    Map<Path, Manifest> shards = new LinkedHashMap<>();
    List<String> unfinished = new ArrayList<>();
    for (Path folder : folders) {
      try (Store store = Store.read(folder)) {
        Manifest shard = store.study();
        shards.put(folder, shard);
        requireSameStudy(folders.get(0), requireNonNull(shards.get(folders.get(0))), folder, shard);
        long missing = missingRuns(store, shard);
        if (missing > 0) {
          unfinished.add(
              "shard %s in %s lacks %s runs"
                  .formatted(shard.shard(), folder, Numbers.grouped(missing)));
        }
      }
    }
    Manifest first = shards.values().iterator().next();
    Set<Shard> given = shards.values().stream().map(Manifest::shard).collect(Collectors.toSet());
    int count = first.shard().count();
    List<String> absent =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> new Shard(i, count))
            .filter(shard -> !given.contains(shard))
            .map(Shard::toString)
            .toList();
    if (!absent.isEmpty()) {
      throw new InputException("these shards are missing: " + String.join(", ", absent));
    }
    if (!unfinished.isEmpty()) {
      throw new InputException(
          String.join("; ", unfinished) + ". Run each of them again to finish it.");
    }
    return first.whole();
  }

  /** Copies the runs of checked shards into a store. */
  public static void copy(List<Path> folders, Manifest whole, Store into) {
    for (Path folder : folders) {
      try (Store shard = Store.read(folder)) {
        whole.allKeys().forEach(key -> shard.copy(shard.identity(key), 1, whole.runs(), into));
      }
    }
    into.save(whole);
  }

  private static void requireSameStudy(
      Path firstFolder, Manifest first, Path folder, Manifest shard) {
    if (!first.keys().equals(shard.keys())
        || first.runs() != shard.runs()
        || !names(first).equals(names(shard))
        || !first.cases().equals(shard.cases())) {
      throw new InputException(
          "%s and %s are shards of different studies: their algorithms, problems, budget, limits, runs, seed or code differ"
              .formatted(firstFolder, folder));
    }
    if (first.shard().count() != shard.shard().count()) {
      throw new InputException(
          "%s is shard %s but %s is shard %s: they split the study differently"
              .formatted(firstFolder, first.shard(), folder, shard.shard()));
    }
  }

  private static List<String> names(Manifest study) {
    return study.algorithms().stream().map(Algorithm::name).toList();
  }

  private static long missingRuns(Store store, Manifest shard) {
    List<String> keys = List.copyOf(shard.allKeys());
    return IntStream.range(0, keys.size())
        .mapToLong(
            series -> {
              BitSet stored = store.numbers(keys.get(series));
              stored.or(store.failures(keys.get(series)));
              return IntStream.rangeClosed(1, shard.runs())
                  .filter(run -> shard.shard().has(series, run, shard.runs()) && !stored.get(run))
                  .count();
            })
        .sum();
  }
}
