package dev.lichen.internal.cli;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.runner.Threads;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many runs go on at once. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 800,
      description = "Runs at once; by default one for each core.")
  @Nullable String count;

  Threads threads() {
    return new Threads(
        count == null
            ? Runtime.getRuntime().availableProcessors()
            : (int) Numbers.whole("threads", count, 1, Threads.MOST));
  }
}
