package dev.lichen.internal.analysis;

import static java.util.Collections.frequency;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.statistics.Holm;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Each algorithm against the reference on each case, with Holm's correction within the case. */
public final class Pairwise {
  private final Map<Cell, Test> tests = new HashMap<>();
  private final Multimap<String, Verdict> verdicts = ArrayListMultimap.create();

  /**
   * One algorithm against the reference on one case.
   *
   * @param byValue whether single numbers left nothing to test, so that the better one wins
   */
  public record Test(Comparison comparison, double pHolm, Verdict verdict, boolean byValue) {}

  /**
   * The cases on which an algorithm is better than the reference, not shown to differ, or worse.
   */
  public record Tally(int wins, int ties, int losses) {

    @Override
    public String toString() {
      return wins + "/" + ties + "/" + losses;
    }
  }

  public Pairwise(Cells cells, String reference) {
    for (Case problem : cells.cases()) {
      cells.find(reference, problem).ifPresent(base -> test(cells, base));
    }
  }

  /** Returns a cell's test; there is none for the reference, or where the reference has no runs. */
  public Optional<Test> of(Cell cell) {
    return Optional.ofNullable(tests.get(cell));
  }

  public boolean isAnyByValue() {
    return tests.values().stream().anyMatch(Test::byValue);
  }

  public boolean isAnyByValue(String algorithm) {
    return tests.entrySet().stream()
        .anyMatch(e -> e.getValue().byValue() && e.getKey().algorithm().equals(algorithm));
  }

  public boolean isAnyTested() {
    return tests.values().stream().anyMatch(test -> !test.byValue());
  }

  public Optional<Tally> tally(String algorithm) {
    Collection<Verdict> own = verdicts.get(algorithm);
    int wins = frequency(own, Verdict.HELPS), losses = frequency(own, Verdict.HURTS);
    Tally tally = new Tally(wins, own.size() - wins - losses, losses);
    return own.isEmpty() ? Optional.empty() : Optional.of(tally);
  }

  private void test(Cells cells, Cell base) {
    List<Standing> baseRuns = base.standings();
    List<Cell> others =
        cells.on(base.problem()).stream().filter(cell -> !cell.equals(base)).toList();
    List<Comparison> comparisons =
        others.stream()
            .map(cell -> Comparison.of(base.scale(), cell.standings(), baseRuns))
            .toList();
    double[] adjusted = Holm.adjust(comparisons.stream().mapToDouble(Comparison::p).toArray());
    Supplier<Map<String, Standing>> means =
        Suppliers.memoize(() -> cells.summarised(base.problem(), Standing::mean));
    for (int i = 0; i < adjusted.length; i++) {
      Cell cell = others.get(i);
      boolean byValue =
          cell.isSummary() || base.isSummary() || (cell.runs() == 1 && base.runs() == 1);
      Verdict verdict =
          byValue
              ? byValue(means.get(), cell, base)
              : Verdict.of(comparisons.get(i).a12() - 0.5, adjusted[i]);
      tests.put(cell, new Test(comparisons.get(i), adjusted[i], verdict, byValue));
      verdicts.put(cell.algorithm(), verdict);
    }
  }

  private static Verdict byValue(Map<String, Standing> means, Cell cell, Cell base) {
    int order =
        requireNonNull(means.get(cell.algorithm()))
            .compareTo(requireNonNull(means.get(base.algorithm())));
    return order == 0 ? Verdict.NO_EVIDENCE : order < 0 ? Verdict.HELPS : Verdict.HURTS;
  }
}
