package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that is computed from the final values of some results.
 *
 * @param ranking over all cases; empty if no case has runs of every algorithm
 * @param rankings over the cases of each placement, if there are several placements
 */
public record Analysis(
    Results results,
    Cells cells,
    Pairwise pairwise,
    Map<String, AcrossProblems> acrossProblems,
    Optional<Ranking> ranking,
    Map<Placement, Ranking> rankings,
    Optional<Effects> effects,
    List<Scores> scores) {

  public static Analysis of(Results results) {
    Cells cells = Cells.of(results);
    Map<Placement, Ranking> rankings = new TreeMap<>();
    if (cells.placements().size() > 1) {
      for (Placement placement : cells.placements()) {
        Ranking.of(cells, cells.cases(placement)).ifPresent(r -> rankings.put(placement, r));
      }
    }
    return new Analysis(
        results,
        cells,
        new Pairwise(cells, results.options().reference()),
        AcrossProblems.of(cells, results.options().reference()),
        Ranking.of(cells, cells.cases()),
        rankings,
        results
            .ablation()
            .map(ablation -> Effects.of(ablation, cells))
            .filter(effects -> !effects.changes().isEmpty()),
        Scores.of(results, cells));
  }

  public String reference() {
    return results.options().reference();
  }

  /**
   * Returns at most so many algorithms: the reference, and the best-ranked others in their order.
   */
  public List<Algorithm> leading(int most) {
    Set<String> chosen =
        Stream.concat(Stream.of(reference()), bestFirst().stream())
            .filter(cells.algorithms()::contains)
            .distinct()
            .limit(most)
            .collect(Collectors.toSet());
    return results.algorithms().stream()
        .filter(a -> chosen.contains(a.name()))
        .sorted(Comparator.comparing(a -> !a.name().equals(reference())))
        .toList();
  }

  /** Returns the algorithms that have runs, the best mean rank first. */
  public List<String> bestFirst() {
    return ranking.map(Ranking::bestFirst).orElse(cells.algorithms());
  }
}
