package dev.lichen.internal.cli;

import dev.lichen.internal.experiments.yaml.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for objectives that take long. They are a study file's keys too. */
final class CostOptions {
  @Option(
      names = "--workers",
      paramLabel = "W",
      order = 600,
      description = "Evaluations at once within a run; by default 1. No result depends on it.")
  @Nullable String workers;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 601,
      description = "Stop a run after this long.")
  @Nullable String timeLimit;

  @Option(
      names = "--stall",
      paramLabel = "EVALUATIONS",
      order = 602,
      description = "Stop a run whose best point has not improved for this long.")
  @Nullable String stall;

  @Option(
      names = "--min-improvement",
      paramLabel = "V",
      order = 602,
      description = "For --stall: only a gain of more than this counts. Small gains add up.")
  @Nullable String minImprovement;

  @Option(
      names = "--cache",
      order = 603,
      description = "Answer a repeated point from memory. It still counts as an evaluation.")
  boolean cache;

  @Option(
      names = "--on-failure",
      paramLabel = "stop|nan",
      order = 603,
      description =
          "With nan, a point at which the objective fails ranks worst, and the run goes on.")
  @Nullable String onFailure;

  /** The keys, with what these options override. */
  Node applyTo(Node keys) {
    return keys.with(
        new Options()
            .put("workers", workers)
            .put("time-limit", timeLimit)
            .put("stall", stall)
            .put("min-improvement", minImprovement)
            .put("cache", cache ? "true" : null)
            .put("on-failure", onFailure)
            .node());
  }
}
