package dev.lichen.study;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.report.Report;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a {@link Study} found. Its {@link #toString} is what the command line prints. */
public final class Findings {
  private final Report report;
  private final Consumer<Path> writer;

  Findings(Report report, Consumer<Path> writer) {
    this.report = report;
    this.writer = writer;
  }

  /** Returns each change's effect and verdict on each kind of problem; none without an ablation. */
  public List<Effect> effects() {
    return report.analysis().effects().stream()
        .flatMap(all -> all.changes().stream())
        .map(Effect::new)
        .toList();
  }

  /**
   * Returns each algorithm's mean rank over the problems, the best first. The best possible is 1.
   */
  public Map<String, Double> ranks() {
    Map<String, Double> ranks = new LinkedHashMap<>();
    report
        .analysis()
        .ranking()
        .ifPresent(
            ranking ->
                ranking.bestFirst().forEach(name -> ranks.put(name, ranking.meanRank(name))));
    return Collections.unmodifiableMap(ranks);
  }

  /** Returns what a reader must know to read the numbers rightly, such as that runs are too few. */
  public List<String> warnings() {
    return report.warnings();
  }

  /**
   * Writes the page, the CSV files, the figures and the tables.
   *
   * @return the page's path
   * @throws InputException if the folder is that of another study
   * @throws dev.lichen.error.RunException if a file cannot be written
   */
  public Path writeReport(Path folder) {
    try {
      writer.accept(folder);
    } finally {
      // A store in memory is closed once this object is out of reach.
      Reference.reachabilityFence(this);
    }
    return folder.resolve(Report.PAGE);
  }

  @Override
  public String toString() {
    return report.text();
  }
}
