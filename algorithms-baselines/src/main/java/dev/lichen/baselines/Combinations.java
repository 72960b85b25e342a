package dev.lichen.baselines;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses one move for each variable, taking their effects to add up. Branch and bound finds the
 * combinations that lower the objective most and keep every row at 0 or above.
 */
final class Combinations {
  private static final int MOST_NODES = 30_000;

  /**
   * A value for a variable.
   *
   * @param effects its change of each of the {@linkplain SmoothProblem#functionsAt functions}
   */
  record Move(int variable, double coordinate, double[] effects) {}

  private record Found(List<Move> moves, double value) {}

  private final Move[][] choices;
  // The objective, and the rows that some combination would break.
  private final int[] functions;
  // By depth: the best that the variables from there on can add to each function.
  private final double[][] hopes;
  private final double[][] sums;
  private final Move[] path;
  private final int wanted;
  private final List<Found> found = new ArrayList<>();
  private double limit;
  private int nodes;

  private Combinations(double[] centre, Move[][] choices, double limit, int wanted) {
    this.choices = choices;
    this.limit = limit;
    this.wanted = wanted;
    functions =
        IntStream.range(0, centre.length)
            .filter(
                j ->
                    j == 0
                        || centre[j]
                                + Stream.of(choices)
                                    .mapToDouble(moves -> effects(moves, j).getMin())
                                    .sum()
                            < 0)
            .toArray();
    hopes = new double[choices.length + 1][functions.length];
    sums = new double[choices.length + 1][functions.length];
    path = new Move[choices.length];
    for (int f = 0; f < functions.length; f++) {
      sums[0][f] = centre[functions[f]];
      for (int depth = choices.length - 1; depth >= 0; depth--) {
        DoubleSummaryStatistics effects = effects(choices[depth], functions[f]);
        hopes[depth][f] = hopes[depth + 1][f] + (f == 0 ? effects.getMin() : effects.getMax());
      }
    }
  }

  /**
   * Returns up to {@code wanted} combinations whose value is below a limit, the lowest first.
   *
   * @param moves for each variable, those that it may make. Staying is one of them
   */
  static List<List<Move>> best(
      double[] centre, Collection<List<Move>> moves, double limit, int wanted) {
    // The weightiest variables first, so that the bounds soon cut.
    Move[][] choices =
        moves.stream()
            .map(
                own ->
                    own.stream()
                        .sorted(Comparator.comparingDouble(move -> Math.abs(move.effects()[0])))
                        .toArray(Move[]::new))
            .sorted(Comparator.comparingDouble(own -> -Math.abs(own[own.length - 1].effects()[0])))
            .toArray(Move[][]::new);
    Combinations search = new Combinations(centre, choices, limit, wanted);
    search.branch(0);
    return search.found.stream().map(Found::moves).toList();
  }

  private static DoubleSummaryStatistics effects(Move[] moves, int function) {
    return Stream.of(moves).mapToDouble(move -> move.effects()[function]).summaryStatistics();
  }

  private void branch(int depth) {
    if (depth == choices.length) {
      found.add(new Found(List.of(path), sums[depth][0]));
      found.sort(Comparator.comparingDouble(Found::value));
      if (found.size() >= wanted) {
        found.subList(wanted, found.size()).clear();
        limit = found.get(wanted - 1).value();
      }
      return;
    }
    for (Move move : choices[depth]) {
      if (nodes++ < MOST_NODES && isPromising(depth, move)) {
        path[depth] = move;
        branch(depth + 1);
      }
    }
  }

  private boolean isPromising(int depth, Move move) {
    for (int f = 0; f < functions.length; f++) {
      sums[depth + 1][f] = sums[depth][f] + move.effects()[functions[f]];
      double atBest = sums[depth + 1][f] + hopes[depth + 1][f];
      if (f == 0 ? atBest >= limit : atBest < 0) {
        return false;
      }
    }
    return true;
  }
}
