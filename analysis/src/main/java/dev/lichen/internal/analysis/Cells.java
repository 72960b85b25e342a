package dev.lichen.internal.analysis;

import com.google.common.collect.Multimaps;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every cell that has runs, by case and algorithm, both in the order of the results. */
public final class Cells {
  private final Map<Case, Map<String, Cell>> byCase = new LinkedHashMap<>();
  private final List<String> algorithms;
  private final List<Placement> placements;

  private Cells(Results results) {
    Set<String> seen = new HashSet<>();
    for (Case problem : results.cases()) {
      for (Algorithm algorithm : results.algorithms()) {
        Cell cell = new Cell(results, algorithm, problem);
        if (cell.runs() > 0) {
          byCase.computeIfAbsent(problem, p -> new LinkedHashMap<>()).put(algorithm.name(), cell);
          seen.add(algorithm.name());
        }
      }
    }
    byCase.keySet().forEach(problem -> Cell.judge(on(problem)));
    algorithms = results.algorithms().stream().map(Algorithm::name).filter(seen::contains).toList();
    placements = byCase.keySet().stream().map(Case::placement).distinct().sorted().toList();
  }

  /** Reads all runs once. */
  public static Cells of(Results results) {
    return new Cells(results);
  }

  /** Returns the algorithms that have any runs. */
  public List<String> algorithms() {
    return algorithms;
  }

  /** Returns the cases that have any runs. */
  public List<Case> cases() {
    return List.copyOf(byCase.keySet());
  }

  public List<Case> cases(Placement placement) {
    return byCase.keySet().stream().filter(problem -> problem.placement() == placement).toList();
  }

  /** Returns the placements that the cases have. */
  public List<Placement> placements() {
    return placements;
  }

  public List<Cell> on(Case problem) {
    return List.copyOf(byCase.getOrDefault(problem, Map.of()).values());
  }

  public List<Cell> on(List<Case> cases) {
    return cases.stream().flatMap(problem -> on(problem).stream()).toList();
  }

  /**
   * Returns what each algorithm is ranked by on a case: its median run, or its mean where another's
   * result is only a mean.
   */
  public Map<String, Standing> typical(Case problem) {
    return summarised(problem, isAnySummary(problem) ? Standing::mean : Standing::median);
  }

  public Map<String, Standing> means(Case problem) {
    return summarised(problem, Standing::mean);
  }

  public boolean isAnySummary(Case problem) {
    return on(problem).stream().anyMatch(Cell::isSummary);
  }

  Map<String, Standing> summarised(Case problem, Function<List<Standing>, Standing> summary) {
    List<Cell> cells = on(problem);
    List<Standing> tied = Ties.among(cells.stream().map(Cell::standings).map(summary).toList());
    Map<String, Standing> byAlgorithm = new LinkedHashMap<>();
    cells.forEach(cell -> byAlgorithm.put(cell.algorithm(), tied.get(byAlgorithm.size())));
    return byAlgorithm;
  }

  /**
   * Groups those of these cases that every algorithm has. The instances of a function are no
   * independent evidence, nor are its shifts, so they form one block. The unshifted function is
   * another.
   */
  List<List<Case>> blocks(List<Case> cases) {
    Function<Case, List<Object>> block =
        c ->
            List.of(c.instance() > 0 ? c.definition() : c.problem(), c.dimension(), c.shift() != 0);
    List<Case> complete = cases.stream().filter(c -> on(c).size() == algorithms.size()).toList();
    return List.copyOf(Multimaps.asMap(Multimaps.index(complete, block::apply)).values());
  }

  public Optional<Cell> find(String algorithm, Case problem) {
    return Optional.ofNullable(byCase.getOrDefault(problem, Map.of()).get(algorithm));
  }

  public Stream<Cell> stream() {
    return byCase.values().stream().flatMap(cells -> cells.values().stream());
  }
}
