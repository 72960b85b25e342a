package dev.lichen.parts;

import dev.lichen.internal.core.choice.Stages;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Schedule;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A phase's debt is the number of evaluations that it has used since it last improved a member or
 * the best point. The next turn goes to the phase with the least debt for its weight, so one that
 * does not pay on this problem runs less and less often than one that does.
 */
@Part(
    name = "portfolio",
    help =
        "a relay that prefers the phase that has spent least since it last improved something; it evaluates the population only when a phase needs it")
final class Portfolio implements Schedule {
  // More than SQP ever rests.
  private static final int MOST_IDLE_TURNS = 10_000;

  private final Run run;
  private final List<Loop> phases;
  private final double[] plainWeights;
  private final double[] constrainedWeights;
  private final long patience;
  private final double openingEnds;
  private final double overtimeEnds;
  private final long[] debts;
  private final Point bestBefore;
  private final Point bestAfter;

  private boolean isOpening = true;
  private boolean isPopulated;
  private int phase;
  private int idleTurns;
  private long turnEnds;

  Portfolio(
      Run run,
      List<Loop> phases,
      @Param(
              value = "",
              min = 0,
              help =
                  "a weight for each phase; equal if empty. 0 leaves a phase out on every problem")
          double[] weights,
      @Param(
              value = "",
              min = 0,
              help = "the weights if the problem lists constraints; the same if empty")
          double[] constrainedWeights,
      @Param(
              value = "20",
              min = 1,
              usual = {3, 300},
              help =
                  "a turn ends after this many evaluations with no improvement, for each variable")
          int patience,
      @Param(
              value = "1000",
              min = 0,
              usual = {100, 3000},
              help =
                  "evaluations for each variable before a phase that needs the population may run. A turn that improves may outlast them by as many again")
          int opening,
      @Param(
              value = "0.1",
              min = 0,
              max = 1,
              usual = {0, 0.5},
              fixed = "it is a share of the budget",
              help = "the opening also lasts at least this share of the budget")
          double share) {
    this.run = run;
    this.phases = phases;
    this.plainWeights = Stages.weights(weights, phases.size(), "weights", "phases");
    this.constrainedWeights =
        constrainedWeights.length == 0
            ? plainWeights
            : withoutPhasesLeftOut(constrainedWeights, plainWeights);
    this.patience = (long) patience * run.dimension();
    this.openingEnds = Math.max((double) opening * run.dimension(), share * run.budget());
    this.overtimeEnds = openingEnds + (double) opening * run.dimension();
    this.debts = new long[phases.size()];
    this.bestBefore = run.newPoint();
    this.bestAfter = run.newPoint();
  }

  private static double[] withoutPhasesLeftOut(double[] constrained, double[] plain) {
    double[] kept =
        IntStream.range(0, constrained.length)
            .mapToDouble(i -> i < plain.length && plain[i] == 0 ? 0 : constrained[i])
            .toArray();
    return Stages.weights(kept, plain.length, "constrained-weights", "phases");
  }

  @Override
  public boolean defersPopulation() {
    return true;
  }

  @Override
  public void generation() {
    if (run.evaluations() >= (isOpening ? Math.min((double) turnEnds, overtimeEnds) : turnEnds)) {
      beginTurn();
    }
    long successes = run.successes(), before = run.evaluations();
    run.copyBest(bestBefore);
    phases.get(phase).generation();
    run.copyBest(bestAfter);
    long used = run.evaluations() - before;
    idleTurns = used == 0 ? idleTurns + 1 : 0;
    if (used == 0) {
      // It has nothing to do for now, which counts as a turn with no gain.
      debts[phase] += patience;
      turnEnds = 0;
    } else if (run.successes() > successes || run.isBetter(bestAfter, bestBefore)) {
      debts[phase] = 0;
      turnEnds = run.evaluations() + patience;
    } else {
      debts[phase] += used;
    }
  }

  private void beginTurn() {
    run.copyBest(bestBefore);
    double[] weights = bestBefore.constraints().count() > 0 ? constrainedWeights : plainWeights;
    isOpening &=
        run.evaluations() < openingEnds
            && idleTurns < MOST_IDLE_TURNS
            && IntStream.range(0, debts.length)
                .anyMatch(i -> weights[i] > 0 && !phases.get(i).needsPopulation());
    phase = -1;
    for (int i = 0; i < debts.length; i++) {
      boolean mayRun = weights[i] > 0 && !(isOpening && phases.get(i).needsPopulation());
      if (mayRun
          && (phase < 0
              || (double) debts[i] / weights[i] < (double) debts[phase] / weights[phase])) {
        phase = i;
      }
    }
    if (!isPopulated && phases.get(phase).needsPopulation()) {
      run.evaluatePopulation();
      isPopulated = true;
    }
    turnEnds = run.evaluations() + patience;
  }
}
