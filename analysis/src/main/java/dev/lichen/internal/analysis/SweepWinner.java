package dev.lichen.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.statistics.Ranks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The value of a sweep whose runs rank best on the cases of one placement.
 *
 * @param best the change, or the first recipe's name if no change beats it
 * @param rivals the others that the runs do not show to be worse
 */
public record SweepWinner(Placement placement, String best, List<String> rivals) {
  static Optional<SweepWinner> of(Ablation sweep, Cells cells, Placement placement) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (Ablation.Variant variant : sweep.variants()) {
      variant.changes().forEach(i -> labels.put(variant.algorithm(), sweep.changes().get(i)));
      labels.putIfAbsent(variant.algorithm(), variant.algorithm());
    }
    List<String> names = List.copyOf(labels.keySet());
    List<double[]> scores =
        cells.cases(placement).stream()
            .map(problem -> names.stream().flatMap(n -> cells.find(n, problem).stream()).toList())
            .filter(row -> row.size() == names.size())
            .map(SweepWinner::pooledRanks)
            .toList();
    if (scores.isEmpty() || names.size() < 2) {
      return Optional.empty();
    }
    String best =
        IntStream.range(0, names.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> scores.stream().mapToDouble(row -> row[i]).sum()))
            .map(names::get)
            .orElseThrow();
    // The winner is picked from the same runs, so any pair could have been the one tested.
    int pairs = names.size() * (names.size() - 1) / 2 * cells.placements().size();
    Estimator estimator = new Estimator(cells);
    List<String> rivals =
        names.stream()
            .filter(name -> !name.equals(best))
            .filter(name -> !estimator.showsGain(new Contrast.Pair(name, best), placement, pairs))
            .map(labels::get)
            .toList();
    return Optional.of(new SweepWinner(placement, requireNonNull(labels.get(best)), rivals));
  }

  /** Each cell's mean rank among the runs of all, as a share. A12 against one base saturates. */
  private static double[] pooledRanks(List<Cell> row) {
    double[] ranks = Ranks.of(row.stream().flatMap(cell -> cell.standings().stream()).toList());
    double[] shares = new double[row.size()];
    int start = 0;
    for (int i = 0; i < shares.length; i++) {
      int end = start + row.get(i).runs();
      shares[i] = Arrays.stream(ranks, start, end).average().orElseThrow() / ranks.length;
      start = end;
    }
    return shares;
  }
}
