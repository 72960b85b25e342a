package dev.lichen.parts;

import dev.lichen.error.InputException;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Move;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;
import java.util.List;

/** Parts that hold other parts, for any slot in which a member takes a turn. */
final class Wrappers {
  private Wrappers() {}

  @Part(name = "sometimes", help = "carries out its inner part by chance")
  record Sometimes(
      Move inner, @Param(value = "0.5", min = 0, max = 1, help = "the chance") Control chance)
      implements Move {
    @Override
    public void make(Turn turn) {
      if (turn.run().random().chance(chance.next(turn.member()))) {
        inner.make(turn);
      }
    }
  }

  @Part(name = "or-else", help = "carries out one part and, if that improved no member, another")
  record OrElse(Move first, Move second) implements Move {
    @Override
    public void make(Turn turn) {
      long before = turn.run().successes();
      first.make(turn);
      if (turn.run().successes() == before) {
        second.make(turn);
      }
    }
  }

  @Part(name = "choice", help = "carries out one of several parts")
  static final class Choice implements Move {
    /** What decides. */
    enum By {
      SUCCESS,
      WEIGHTS,
      BUDGET
    }

    private final Run run;
    private final List<Move> parts;
    private final By by;
    private final double[] weights;
    private final Stages stages;
    private final Picker picker;

    Choice(
        Run run,
        List<Move> of,
        @Param(
                value = "success",
                help =
                    "by recent success, at random by weights, or each in turn for its share of the budget")
            By by,
        @Param(value = "", min = 0, help = "a weight for each part; equal if empty")
            double[] weights,
        @Param(
                value = "50",
                min = 1,
                usual = {10, 500},
                help = Picker.MEMORY)
            int memory,
        @Param(
                value = "0.1",
                min = 0,
                max = 1,
                usual = {0.02, 0.5},
                help = Picker.EVEN)
            Control even) {
      if (by == By.SUCCESS && weights.length > 0) {
        throw new InputException(
            "weights have no effect with by=success. Set by to weights or budget.");
      }
      this.run = run;
      this.parts = of;
      this.by = by;
      this.weights = Stages.weights(weights, of.size(), "weights", "parts");
      this.stages = new Stages(this.weights);
      this.picker = new Picker(run, of.size(), memory, even);
    }

    @Override
    public void make(Turn turn) {
      int chosen =
          switch (by) {
            case SUCCESS -> picker.pick(turn.member());
            case WEIGHTS -> Picker.spin(weights, run.random());
            case BUDGET -> stages.at(run.progress());
          };
      long successes = run.successes();
      long evaluations = run.evaluations();
      parts.get(chosen).make(turn);
      picker.credit(chosen, successes, evaluations);
    }
  }
}
