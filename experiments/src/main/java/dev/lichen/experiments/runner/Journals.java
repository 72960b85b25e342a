package dev.lichen.experiments.runner;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import dev.lichen.experiments.store.Identity;
import dev.lichen.experiments.store.Store;
import dev.lichen.run.Unfinished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** The journals of a study's slow runs that are not stored yet. */
public final class Journals {
  private static final Pattern NAME = Pattern.compile("([0-9a-f]{64})-(\\d{1,9})\\.journal");
  private static final int MOST_PRINTED = 400;

  private final Path folder;
  private final Set<Path> earlier;

  Journals(Path study) {
    folder = study.resolve("journals");
    earlier = files();
  }

  /**
   * What a journal's answers depend on. The budget may differ, as long as the points come out the
   * same.
   */
  public static ImmutableMap<String, String> ownerOf(Series series) {
    Identity identity = series.identity();
    return ImmutableMap.of(
        "recipe",
        identity.recipe(),
        "problem, or version of its program",
        identity.problem(),
        "seed",
        Long.toString(identity.seed()),
        "version of the code",
        identity.code());
  }

  /** A line on what a run had found when it threw this; empty if it had found nothing. */
  static String bestSoFar(Throwable failure) {
    return Unfinished.resultOf(failure)
        .filter(result -> !Double.isNaN(result.best()))
        .map(
            result ->
                "\nUnfinished, its best was "
                    + Ascii.truncate(result.toString(), MOST_PRINTED, "..."))
        .orElse("");
  }

  WatchfulJournal of(Task task) {
    Path file = fileOf(task);
    return new WatchfulJournal(file, task, earlier.contains(file));
  }

  void tellOfStop(Task task, CancellationException stopped) {
    if (Files.exists(fileOf(task))) {
      LoggerFactory.getLogger(Journals.class)
          .info("{} will go on from its journal.{}", task, bestSoFar(stopped));
    }
  }

  /** Deletes the journals of the runs that a store has committed. */
  void sweep(Store store) {
    for (Path file : files()) {
      Matcher name = NAME.matcher(file.getFileName().toString());
      if (name.matches() && store.numbers(name.group(1)).get(Integer.parseInt(name.group(2)))) {
        delete(file);
      }
    }
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      delete(folder);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // A folder that still holds journals stays, and a journal that is left over does no harm.
    }
  }

  private Path fileOf(Task task) {
    return folder.resolve(task.series().key() + "-" + task.run() + ".journal");
  }

  private Set<Path> files() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.collect(Collectors.toSet());
    } catch (IOException none) {
      return Set.of();
    }
  }
}
