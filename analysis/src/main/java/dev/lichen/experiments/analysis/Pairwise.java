package dev.lichen.experiments.analysis;

import dev.lichen.experiments.results.Case;
import dev.lichen.experiments.statistics.Holm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each algorithm against the reference on each case, with Holm's correction within the case. */
public final class Pairwise {
  private final Map<Cell, Test> tests = new HashMap<>();
  private final Map<String, Tally> tallies = new HashMap<>();

  /** One algorithm against the reference on one case. */
  public record Test(Comparison comparison, double pHolm) {
    public Verdict verdict() {
      return Verdict.of(comparison.a12() - 0.5, pHolm);
    }
  }

  /**
   * The cases on which an algorithm is better than the reference, not shown to differ, or worse.
   */
  public record Tally(int wins, int ties, int losses) {
    private static Tally of(Verdict verdict) {
      return switch (verdict) {
        case HELPS -> new Tally(1, 0, 0);
        case NO_EVIDENCE -> new Tally(0, 1, 0);
        case HURTS -> new Tally(0, 0, 1);
      };
    }

    private Tally plus(Tally other) {
      return new Tally(wins + other.wins, ties + other.ties, losses + other.losses);
    }

    @Override
    public String toString() {
      return wins + "/" + ties + "/" + losses;
    }
  }

  public Pairwise(Cells cells, String reference) {
    for (Case problem : cells.cases()) {
      cells.find(reference, problem).ifPresent(base -> test(cells.on(problem), base));
    }
  }

  /** Returns a cell's test; there is none for the reference, or where the reference has no runs. */
  public Optional<Test> of(Cell cell) {
    return Optional.ofNullable(tests.get(cell));
  }

  public Optional<Tally> tally(String algorithm) {
    return Optional.ofNullable(tallies.get(algorithm));
  }

  private void test(List<Cell> cells, Cell base) {
    List<Standing> baseRuns = base.standings();
    List<Cell> others = cells.stream().filter(cell -> !cell.equals(base)).toList();
    List<Comparison> comparisons =
        others.stream()
            .map(cell -> Comparison.ofStandings(base.scale(), cell.standings(), baseRuns))
            .toList();
    double[] adjusted = Holm.adjust(comparisons.stream().mapToDouble(Comparison::p).toArray());
    for (int i = 0; i < adjusted.length; i++) {
      Test test = new Test(comparisons.get(i), adjusted[i]);
      tests.put(others.get(i), test);
      tallies.merge(others.get(i).algorithm(), Tally.of(test.verdict()), Tally::plus);
    }
  }
}
