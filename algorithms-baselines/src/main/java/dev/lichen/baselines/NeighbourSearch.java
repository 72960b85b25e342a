package dev.lichen.baselines;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.lichen.baselines.Combinations.Move;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Batch;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The counterpart of SQP for steps and lists. Near a constraint no single step helps, and one
 * variable must rise for another to fall. The constraints' values at the neighbours show which
 * combinations may.
 */
@Part(
    name = "neighbour-search",
    help =
        "tries the next values of each discrete variable, then their most promising combinations; a phase for hybrids")
final class NeighbourSearch implements Loop, Batch {
  private static final int MOST_VARIABLES = 1_000;
  // Keeps a coordinate off the upper wall, from which one step down would not change the value.
  private static final double INSIDE = 1e-9;

  private final Run run;
  private final Bounds box;
  private final int[] discrete;
  private final int reach;
  private final int kick;
  private final Point centre;
  private final Point next;
  private final Point tried;
  private final Point bestSeen;
  private final Map<Integer, List<Move>> moves = new TreeMap<>();
  private final List<Move> asked = new ArrayList<>();
  private double[] atCentre = {};
  // How many steps away the neighbours are that it has tried; 0 at a new centre.
  private int distance;
  private boolean isDescending;
  private boolean isResting;

  NeighbourSearch(
      Run run,
      @Param(
              value = "2",
              min = 1,
              max = 100,
              usual = {1, 4},
              help = "how many steps it looks each way before it ends a descent")
          int reach,
      @Param(
              value = "4",
              min = 1,
              usual = {1, 10},
              help =
                  "a descent starts up to this many steps from the best point, unless that is new")
          int kick) {
    this.run = run;
    this.reach = reach;
    this.kick = kick;
    box = run.bounds();
    discrete =
        IntStream.range(0, run.dimension())
            .filter(d -> box.width(d) > 0 && run.isDiscrete(d))
            .limit(MOST_VARIABLES)
            .toArray();
    centre = run.newPoint();
    next = run.newPoint();
    tried = run.newPoint();
    bestSeen = run.newPoint();
  }

  @Override
  public boolean needsPopulation() {
    return false;
  }

  @Override
  public void generation() {
    if (isResting || discrete.length == 0) {
      isResting = false;
      return;
    }
    if (!isDescending) {
      begin();
    }
    run.copy(centre, next);
    tryNeighbours();
    tryCombinations();
    if (run.isBetter(next, centre)) {
      run.copy(next, centre);
      distance = 0;
    } else if (distance == reach) {
      isDescending = false;
      isResting = true;
      run.copyBest(bestSeen);
    }
  }

  private void begin() {
    run.copyBest(centre);
    if (!run.isBetter(centre, bestSeen)) {
      double[] x = centre.position().clone();
      for (int d : discrete) {
        x[d] = box.clamp(d, x[d] + run.random().below(2 * kick + 1) - kick);
      }
      run.evaluate(x, x, centre);
    }
    isDescending = true;
    distance = 0;
  }

  private void tryNeighbours() {
    atCentre = SmoothProblem.functionsAt(centre);
    distance++;
    asked.clear();
    for (int d : discrete) {
      double from = Math.min(centre.position()[d], box.upper(d) - INSIDE);
      if (distance == 1) {
        moves.put(
            d, Lists.newArrayList(new Move(d, centre.position()[d], new double[atCentre.length])));
      }
      for (double to : new double[] {from - distance, from + distance}) {
        if (to > box.lower(d) - 0.5 && to < box.upper(d) + 0.5) {
          asked.add(new Move(d, box.clamp(d, to), new double[atCentre.length]));
        }
      }
    }
    run.carryOut(this, asked.size());
  }

  private void tryCombinations() {
    double limit = next.violation() == 0 ? next.value() : Double.POSITIVE_INFINITY;
    for (List<Move> combination :
        Combinations.best(atCentre, moves.values(), limit, discrete.length)) {
      run.evaluate(moved(combination), centre.position(), tried);
      if (run.isBetter(tried, next)) {
        run.copy(tried, next);
        return;
      }
    }
  }

  private double[] moved(List<Move> combination) {
    double[] x = centre.position().clone();
    combination.forEach(move -> x[move.variable()] = move.coordinate());
    return x;
  }

  @Override
  public double[] trial(int index) {
    return moved(List.of(asked.get(index)));
  }

  @Override
  public double[] parent(int index) {
    return centre.position();
  }

  @Override
  public void settle(int index, double[] trial) {
    run.evaluate(trial, centre.position(), tried);
    if (run.isBetter(tried, next)) {
      run.copy(tried, next);
    }
    Move move = asked.get(index);
    double[] there = SmoothProblem.functionsAt(tried);
    Arrays.setAll(
        move.effects(), j -> there.length == atCentre.length ? there[j] - atCentre[j] : Double.NaN);
    if (Vectors.areFinite(move.effects()) && Vectors.length(move.effects()) > 0) {
      requireNonNull(moves.get(move.variable())).add(move);
    }
  }
}
