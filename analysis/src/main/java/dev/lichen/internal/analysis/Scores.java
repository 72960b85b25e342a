package dev.lichen.internal.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Competition;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.internal.analysis.statistics.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A competition's official score, over those of its problems that every algorithm has.
 *
 * @param points by algorithm; more is better
 * @param timed whether solved runs are told apart by their evaluations, which takes all of those
 */
public record Scores(
    Competition competition, List<Case> cases, Map<String, Double> points, boolean timed) {
  private static final Map<Integer, Double> WEIGHTS_2017 =
      Map.of(10, 0.1, 30, 0.2, 50, 0.3, 100, 0.4);

  public static List<Scores> of(Results results, Cells cells) {
    List<Scores> all = new ArrayList<>();
    List<String> names = cells.algorithms();
    for (Competition competition : Competition.values()) {
      List<Case> cases =
          cells.cases().stream()
              .filter(
                  c ->
                      competition.functionOf(c).stream().anyMatch(competition::scores)
                          && cells.on(c).size() == names.size())
              .filter(
                  c ->
                      competition == Competition.CEC2022
                          ? !cells.isAnySummary(c)
                          : cells.on(c).stream().allMatch(Scores::hasMean))
              .toList();
      if (names.size() > 1 && !cases.isEmpty()) {
        boolean timed =
            competition.recordsTimes() && cases.stream().allMatch(c -> isTimed(results, c));
        double[] points =
            competition == Competition.CEC2017
                ? byErrorsAndRanks(cells, cases)
                : byRunsBeaten(results, cells, cases, timed);
        all.add(
            new Scores(
                competition, cases, Maps.toMap(names, name -> points[names.indexOf(name)]), timed));
      }
    }
    return all;
  }

  private static boolean isTimed(Results results, Case problem) {
    Scale scale = Scale.of(problem, 0);
    List<RunRecord> untimed = new ArrayList<>();
    for (Algorithm algorithm : results.algorithms()) {
      results.forEachRun(
          algorithm,
          problem,
          run -> {
            if (scale.isWithin(run.result().best(), Competition.SOLVED)
                && scale.reachedAt(run, Competition.SOLVED).isEmpty()) {
              untimed.add(run);
            }
          });
    }
    return untimed.isEmpty();
  }

  private static boolean hasMean(Cell cell) {
    return cell.failedRuns() == 0
        && cell.isAllFeasible()
        && Arrays.stream(cell.feasibleValues()).allMatch(Double::isFinite);
  }

  private static double[] byErrorsAndRanks(Cells cells, List<Case> cases) {
    double[] errors = new double[cells.algorithms().size()], ranks = new double[errors.length];
    for (Case problem : cases) {
      Scale scale = Scale.of(problem, 0);
      List<Double> means = cells.on(problem).stream().map(cell -> meanError(cell, scale)).toList();
      double[] places =
          Ranks.of(
              Ties.among(
                  means.stream()
                      .map(mean -> scale.standing(problem.optimum().orElseThrow() + mean, 0))
                      .toList()));
      double weight = requireNonNull(WEIGHTS_2017.get(problem.dimension()));
      for (int a = 0; a < errors.length; a++) {
        errors[a] += weight * means.get(a);
        ranks[a] += weight * places[a];
      }
    }
    return IntStream.range(0, errors.length)
        .mapToDouble(
            a ->
                50 * (errors[a] == 0 ? 1 : Doubles.min(errors) / errors[a])
                    + 50 * Doubles.min(ranks) / ranks[a])
        .toArray();
  }

  private static double meanError(Cell cell, Scale scale) {
    return Arrays.stream(cell.feasibleValues())
        .map(value -> scale.isWithin(value, Competition.SOLVED) ? 0 : scale.error(value))
        .average()
        .orElseThrow();
  }

  private static double[] byRunsBeaten(
      Results results, Cells cells, List<Case> cases, boolean timed) {
    List<Algorithm> algorithms =
        results.algorithms().stream().filter(a -> cells.algorithms().contains(a.name())).toList();
    double[] points = new double[algorithms.size()];
    for (Case problem : cases) {
      Scale scale = Scale.of(problem, 0);
      OptionalDouble solved =
          OptionalDouble.of(problem.optimum().orElseThrow() + Competition.SOLVED);
      List<Standing> runs = new ArrayList<>();
      List<Integer> owners = new ArrayList<>();
      for (int a = 0; a < points.length; a++) {
        int before = runs.size();
        results.forEachRun(
            algorithms.get(a),
            problem,
            run ->
                runs.add(
                    run.failed()
                        ? Standing.FAILED
                        : scale.standing(
                            run.result().best(),
                            run.result().violation(),
                            solved,
                            timed ? scale.reachedAt(run, Competition.SOLVED).orElse(0) : 0)));
        int count = runs.size() - before;
        owners.addAll(Collections.nCopies(count, a));
        points[a] -= count * (count + 1.0) / 2;
      }
      double[] ranks = Ranks.of(Ties.among(runs));
      for (int run = 0; run < ranks.length; run++) {
        points[owners.get(run)] += ranks.length + 1 - ranks[run];
      }
    }
    return points;
  }
}
