package dev.lichen.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.statistics.Friedman;
import dev.lichen.internal.analysis.statistics.Holm;
import dev.lichen.internal.analysis.statistics.Ranks;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The algorithms ranked by their median run on each case that all of them have. */
public final class Ranking {
  private final Friedman friedman;
  private final boolean joinsCases;
  private final Map<String, Integer> index = new LinkedHashMap<>();

  private Ranking(List<String> algorithms, Friedman friedman, boolean joinsCases) {
    this.friedman = friedman;
    this.joinsCases = joinsCases;
    algorithms.forEach(name -> index.put(name, index.size()));
  }

  /** Ranks over those of these cases that are complete, if there are any. */
  public static Optional<Ranking> of(Cells cells, List<Case> cases) {
    List<List<Case>> blocks = cells.blocks(cases);
    if (blocks.isEmpty()) {
      return Optional.empty();
    }
    Friedman test = Friedman.of(blocks.stream().map(block -> rankSums(cells, block)).toList());
    return Optional.of(
        new Ranking(cells.algorithms(), test, blocks.stream().anyMatch(block -> block.size() > 1)));
  }

  private static List<Double> rankSums(Cells cells, List<Case> block) {
    List<double[]> ranks =
        block.stream().map(c -> Ranks.of(List.copyOf(cells.typical(c).values()))).toList();
    return IntStream.range(0, cells.algorithms().size())
        .mapToObj(a -> ranks.stream().mapToDouble(row -> row[a]).sum())
        .toList();
  }

  /** Returns whether several instances or shifts of a function were counted as one problem. */
  public boolean joinsCases() {
    return joinsCases;
  }

  public Friedman friedman() {
    return friedman;
  }

  /** Returns whether there are enough algorithms and cases for Friedman's test to be defined. */
  public boolean isTestable() {
    return index.size() > 1 && friedman.blocks() > 1;
  }

  public double meanRank(String algorithm) {
    return friedman.meanRanks()[indexOf(algorithm)];
  }

  public List<String> bestFirst() {
    return index.keySet().stream().sorted(Comparator.comparingDouble(this::meanRank)).toList();
  }

  /** Returns the algorithms that share the best mean rank. */
  public List<String> leaders() {
    double best = meanRank(bestFirst().get(0));
    return index.keySet().stream().filter(name -> meanRank(name) == best).toList();
  }

  /** Returns the post-hoc p-value of each other algorithm against the reference, after Holm. */
  public Map<String, Double> against(String reference) {
    if (!isTestable() || !index.containsKey(reference)) {
      return Map.of();
    }
    List<String> others = index.keySet().stream().filter(name -> !name.equals(reference)).toList();
    double[] adjusted =
        Holm.adjust(
            others.stream()
                .mapToDouble(name -> friedman.pBetween(indexOf(name), indexOf(reference)))
                .toArray());
    Map<String, Double> byName = new LinkedHashMap<>();
    others.forEach(name -> byName.put(name, adjusted[byName.size()]));
    return byName;
  }

  private int indexOf(String algorithm) {
    return requireNonNull(index.get(algorithm), algorithm);
  }
}
