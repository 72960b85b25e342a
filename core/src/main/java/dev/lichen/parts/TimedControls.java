package dev.lichen.parts;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.choice.Stages;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** Controls that follow the share of the budget spent. */
final class TimedControls {
  static final String END = "it is one end of a course that varies already";

  private TimedControls() {}

  @Part(name = "linear", help = "goes evenly from one value to another as the budget is spent")
  record Linear(
      Run run,
      @Param(value = "$high", fixed = END, help = "the value at the start") double from,
      @Param(value = "$low", fixed = END, help = "the value at the end") double to)
      implements Control {
    @Override
    public double next(Member member) {
      return from + (to - from) * run.progress();
    }
  }

  @Part(name = "geometric", help = "changes by the same factor in each share of the budget")
  record Geometric(
      Run run,
      @Param(value = "$high", fixed = END, help = "the value at the start") double from,
      @Param(value = "$low", fixed = END, help = "the value at the end") double to)
      implements Control {
    Geometric {
      if (!(from / to > 0 && Double.isFinite(to / from) && Double.isFinite(from / to))) {
        throw new InputException("from and to must have the same sign, and neither can be 0");
      }
    }

    @Override
    public double next(Member member) {
      // StrictMath.pow allocates.
      return from * StrictMath.exp(run.progress() * StrictMath.log(to / from));
    }
  }

  @Part(name = "staged", help = "takes each of some values for its share of the budget")
  static final class Staged implements Control {
    private final Run run;
    private final double[] values;
    private final Stages stages;

    Staged(
        Run run,
        @Param(value = "$usual", help = "the values, in order") double[] values,
        @Param(value = "", min = 0, help = "a weight for each; equal if empty") double[] shares) {
      this.run = run;
      this.values = RandomControls.atLeastOne(values);
      this.stages = new Stages(Stages.weights(shares, values.length, "shares", "values"));
    }

    @Override
    public double next(Member member) {
      return values[stages.at(run.progress())];
    }
  }
}
