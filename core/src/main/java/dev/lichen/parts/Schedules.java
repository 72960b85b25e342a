package dev.lichen.parts;

import dev.lichen.internal.core.choice.Stages;
import dev.lichen.internal.core.choice.SuccessWeights;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Schedule;
import java.util.List;

/** Ways to share a run among the phases of a hybrid. */
final class Schedules {
  private Schedules() {}

  @Part(name = "in-turn", help = "runs every phase in each generation")
  record InTurn(List<Loop> phases) implements Schedule {
    @Override
    public void generation() {
      for (int i = 0; i < phases.size(); i++) {
        phases.get(i).generation();
      }
    }
  }

  @Part(
      name = "staged",
      help = "runs the phases one after another, each for its share of the budget")
  static final class Staged implements Schedule {
    private final Run run;
    private final List<Loop> phases;
    private final Stages stages;

    Staged(
        Run run,
        List<Loop> phases,
        @Param(value = "", min = 0, help = "a weight for each phase; equal if empty")
            double[] shares) {

      this.run = run;
      this.phases = phases;
      this.stages = new Stages(Stages.weights(shares, phases.size(), "shares", "phases"));
    }

    @Override
    public void generation() {
      phases.get(stages.at(run.progress())).generation();
    }
  }

  @Part(
      name = "by-success",
      help = "runs one phase in each generation, more often one that has lately improved members")
  static final class BySuccess implements Schedule {
    private final Run run;
    private final List<Loop> phases;
    private final SuccessWeights weights;

    BySuccess(
        Run run,
        List<Loop> phases,
        @Param(
                value = "5",
                min = 1,
                usual = {2, 50},
                help = SuccessWeights.MEMORY)
            int memory,
        @Param(
                value = "0.2",
                min = 0,
                max = 1,
                usual = {0.02, 0.5},
                help = SuccessWeights.EVEN)
            Control even) {
      this.run = run;
      this.phases = phases;
      this.weights = new SuccessWeights(run, phases.size(), memory, even);
    }

    @Override
    public void generation() {
      int phase = weights.pick(run.population().best());
      long successes = run.successes();
      long evaluations = run.evaluations();
      phases.get(phase).generation();
      weights.credit(phase, run.successes() - successes, run.evaluations() - evaluations);
    }
  }

  @Part(
      name = "relay",
      help =
          "runs one phase for as long as it improves a member or the best point, then the next, and after the last the first")
  static final class Relay implements Schedule {
    private final Run run;
    private final List<Loop> phases;
    private final long patience;
    private final double firstsShortest;
    private final double firstsLongest;
    private final Point bestBefore;
    private final Point bestAfter;
    private int phase;
    private long turnBegan;
    private long lastSuccess;

    Relay(
        Run run,
        List<Loop> phases,
        @Param(
                value = "150",
                min = 1,
                usual = {20, 3000},
                help = "evaluations to wait for an improvement, for each variable")
            int patience,
        @Param(
                value = "0.25",
                min = 0,
                max = 1,
                usual = {0, 0.6},
                fixed = "it is a share of the budget",
                help =
                    "share of the budget that each turn of the first phase lasts, improving or not")
            double share,
        @Param(
                value = "2000",
                min = 0,
                usual = {0, 5000},
                help =
                    "the most evaluations, for each variable, by which such a turn outlasts its share")
            int overtime) {
      this.run = run;
      this.phases = phases;
      this.patience = (long) patience * run.dimension();
      this.firstsShortest = share * run.budget();
      this.firstsLongest = firstsShortest + (double) overtime * run.dimension();
      this.bestBefore = run.newPoint();
      this.bestAfter = run.newPoint();
    }

    @Override
    public void generation() {
      long successes = run.successes(), before = run.evaluations();
      run.copyBest(bestBefore);
      phases.get(phase).generation();
      long now = run.evaluations();
      run.copyBest(bestAfter);
      if (run.successes() > successes || run.isBetter(bestAfter, bestBefore)) {
        lastSuccess = now;
      }
      if (now == before || isOver(now)) {
        phase = (phase + 1) % phases.size();
        turnBegan = now;
      }
    }

    private boolean isOver(long now) {
      boolean stalled = now - Math.max(turnBegan, lastSuccess) >= patience;
      return phase == 0 ? now - turnBegan >= (stalled ? firstsShortest : firstsLongest) : stalled;
    }
  }
}
