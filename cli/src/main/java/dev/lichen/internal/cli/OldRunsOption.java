package dev.lichen.internal.cli;

import dev.lichen.internal.experiments.upgrade.OldRuns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What becomes of runs that an earlier Lichen stored. */
final class OldRunsOption {
  @Option(
      names = "--old-runs",
      paramLabel = "CHOICE",
      order = 703,
      description =
          "replay, keep or recompute what an earlier Lichen stored; by default replay, unless costly.")
  @Nullable String given;

  OldRuns choice() {
    return given == null ? OldRuns.ASK : OldRuns.parse(given);
  }
}
