package dev.lichen.internal.experiments.series;

import com.google.common.base.Ascii;
import dev.lichen.error.InputException;
import dev.lichen.internal.experiments.store.Store;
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

  public Journals(Path study) {
    folder = study.resolve("journals");
    earlier = files();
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

  AutomaticJournal of(Task task) {
    Path file = fileOf(task);
    boolean exists =
        earlier.contains(file) || earlier.stream().sorted().anyMatch(other -> copies(other, task));
    return new AutomaticJournal(file, task, exists);
  }

  /** Gives a run the journal that it left under other limits, if that fits the present ones. */
  private boolean copies(Path other, Task task) {
    try {
      if (!other.toString().endsWith("-" + task.run() + ".journal")
          || !task.series().inputs().journalOwner().wrote(other)) {
        return false;
      }
      Files.copy(other, fileOf(task));
      new NamedJournal(fileOf(task), task.series(), task.run(), task.run()).close();
      return true;
    } catch (IOException | InputException | CancellationException unfitOrUnchecked) {
      delete(fileOf(task));
      return false;
    }
  }

  void tellOfStop(Task task, CancellationException stopped) {
    if (Files.exists(fileOf(task))) {
      LoggerFactory.getLogger(Journals.class)
          .info("{} will go on from its journal.{}", task, bestSoFar(stopped));
    }
  }

  /** Deletes the journals of the runs that a store has committed. */
  public void sweep(Store store) {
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

  /** Gives one series' journals to another, unless that has its own. */
  public void rename(String from, String to) {
    for (Path file : earlier) {
      String name = file.getFileName().toString();
      if (name.startsWith(from)) {
        try {
          Files.move(file, file.resolveSibling(name.replace(from, to)));
        } catch (IOException e) {
          // The run then starts afresh, and this journal stays as it is.
        }
      }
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
