package dev.lichen.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.analysis.statistics.Holm;
import dev.lichen.internal.analysis.statistics.Ranks;
import dev.lichen.internal.analysis.statistics.SignedRank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One algorithm against the reference, by the differences of their means on each problem. */
public record AcrossProblems(SignedRank test, double pHolm) {
  /** Tests each algorithm but the reference; none unless there are two blocks of cases. */
  static Map<String, AcrossProblems> of(Cells cells, String reference) {
    List<List<Map<String, Standing>>> means =
        cells.blocks(cells.cases()).stream()
            .map(
                block ->
                    block.stream()
                        .map(problem -> cells.summarised(problem, Standing::mean))
                        .toList())
            .toList();
    if (means.size() < 2 || !cells.algorithms().contains(reference)) {
      return Map.of();
    }
    List<String> others =
        cells.algorithms().stream().filter(name -> !name.equals(reference)).toList();
    List<SignedRank> tests = others.stream().map(name -> test(means, name, reference)).toList();
    double[] adjusted = Holm.adjust(tests.stream().mapToDouble(SignedRank::p).toArray());
    return IntStream.range(0, others.size())
        .boxed()
        .collect(Collectors.toMap(others::get, i -> new AcrossProblems(tests.get(i), adjusted[i])));
  }

  private static SignedRank test(
      List<List<Map<String, Standing>>> means, String name, String reference) {
    List<Standing> distances = new ArrayList<>();
    List<Integer> signs = new ArrayList<>();
    for (List<Map<String, Standing>> block : means) {
      List<Standing> pair = Ties.among(List.of(meanOver(block, reference), meanOver(block, name)));
      int sign = Integer.signum(pair.get(0).compareTo(pair.get(1)));
      if (sign != 0) {
        signs.add(sign);
        distances.add(pair.get(0).distanceTo(pair.get(1)));
      }
    }
    double[] ranks = Ranks.of(Ties.among(distances));
    Arrays.setAll(ranks, i -> signs.get(i) * ranks[i]);
    return SignedRank.of(ranks);
  }

  private static Standing meanOver(List<Map<String, Standing>> block, String name) {
    return Standing.mean(block.stream().map(means -> requireNonNull(means.get(name))).toList());
  }
}
