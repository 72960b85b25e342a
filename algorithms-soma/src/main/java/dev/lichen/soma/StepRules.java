package dev.lichen.soma;

import dev.lichen.error.InputException;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** Ways to space the jumps of a journey. */
final class StepRules {
  private static final double SMALLEST = 1e-6;
  static final String END = "it is one end of a course that varies already";
  private static final String DECAY = "it is part of the rule by which the step varies";
  private static final String JUMPS = "jumps in a journey";

  private StepRules() {}

  @Part(
      name = "even",
      source = SomaPlugin.SOMA + "; decay: " + SomaPlugin.OSOMA,
      help = "equal steps up to the path's length")
  static final class Even implements Steps {
    // Lets 2.1 / 0.21 count as 10, whichever way it rounds.
    private static final double ROUNDING = 1e-9;

    private final LoopStart loopStart;
    private final Migrant migrant;
    private final Control length;
    private final Control given;
    private final double decay;
    private final double decayAbove;
    private double step;

    Even(
        Run run,
        Migrant migrant,
        @Param(
                value = "2.1",
                min = SMALLEST,
                usual = {1.1, 4},
                help = "the path's length; the leader is at 1")
            Control length,
        @Param(
                value = "0.21",
                min = SMALLEST,
                usual = {0.05, 0.9},
                help = "the distance between jumps")
            Control step,
        @Param(
                value = "1",
                min = SMALLEST,
                max = 1,
                usual = {0.95, 1},
                fixed = DECAY,
                help = "multiplies the step before each migration loop")
            double decay,
        @Param(
                value = "0.1",
                min = SMALLEST,
                usual = {0.02, 0.3},
                fixed = DECAY,
                help = "the step decays only while it is above this")
            double decayAbove) {
      if (decay < 1 && step.constant().isEmpty()) {
        throw new InputException(
            "steps.step is a control, so it cannot decay as well. Set steps.decay to 1.");
      }
      if (step.constant().orElse(0) > length.constant().orElse(Double.MAX_VALUE)) {
        throw new InputException(
            "steps.step is longer than steps.length, so no jump fits the path");
      }
      this.loopStart = new LoopStart(run);
      this.length = length;
      this.migrant = migrant;
      this.given = step;
      this.step = step.constant().orElse(0);
      this.decay = decay;
      this.decayAbove = decayAbove;
    }

    @Override
    public int beginJourney() {
      if (decay == 1) {
        step = given.next(migrant.member());
      } else if (loopStart.ticked() && step > decayAbove) {
        step *= decay;
      }
      return Math.max(1, (int) (length.next(migrant.member()) / step + ROUNDING));
    }

    @Override
    public double at(int jump) {
      return jump * step;
    }
  }

  @Part(
      name = "shrinking",
      source = SomaPlugin.T3A,
      help = "a fixed number of steps, which shrink as the budget is spent")
  static final class Shrinking implements Steps {
    private final Run run;
    private final LoopStart loopStart;
    private final int jumps;
    private final double first;
    private final double last;
    private double step;

    Shrinking(
        Run run,
        @Param(
                value = "45",
                min = 1,
                usual = {5, 50},
                help = JUMPS)
            int jumps,
        @Param(
                value = "0.15",
                min = 0,
                usual = {0.05, 0.6},
                fixed = END,
                help = "the step at the start")
            double first,
        @Param(
                value = "0.07",
                min = 0,
                usual = {0.02, 0.4},
                fixed = END,
                help = "the step at the end")
            double last) {
      this.run = run;
      this.loopStart = new LoopStart(run);
      this.jumps = jumps;
      this.first = first;
      this.last = last;
    }

    @Override
    public int beginJourney() {
      if (loopStart.ticked()) {
        step = first + (last - first) * run.progress();
      }
      return jumps;
    }

    @Override
    public double at(int jump) {
      return jump * step;
    }
  }

  @Part(name = "backward", source = SomaPlugin.ISOMA, help = "equal steps, the farthest first")
  record Backward(
      Migrant migrant,
      @Param(
              value = "10",
              min = 1,
              usual = {3, 20},
              help = JUMPS)
          int jumps,
      @Param(
              value = "0.3",
              min = 0,
              usual = {0.1, 0.6},
              help = "the distance between jumps")
          Control step)
      implements Steps {
    @Override
    public int beginJourney() {
      return jumps;
    }

    @Override
    public double at(int jump) {
      return (jumps - jump + 1) * step.next(migrant.member());
    }
  }
}
