package dev.lichen.parts;

import dev.lichen.internal.core.choice.Selector;
import dev.lichen.internal.core.choice.SuccessWeights;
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
    private final Run run;
    private final List<Move> parts;
    private final Selector selector;

    Choice(
        Run run,
        List<Move> of,
        @Param(value = "success", help = Selector.BY) Selector.By by,
        @Param(value = "", min = 0, help = Selector.WEIGHTS) double[] weights,
        @Param(
                value = "50",
                min = 1,
                usual = {10, 500},
                help = SuccessWeights.MEMORY)
            int memory,
        @Param(
                value = "0.1",
                min = 0,
                max = 1,
                usual = {0.02, 0.5},
                help = SuccessWeights.EVEN)
            Control even) {
      this.run = run;
      this.parts = of;
      this.selector = new Selector(run, of.size(), by, weights, memory, even);
    }

    @Override
    public void make(Turn turn) {
      int chosen = (int) selector.next(turn.member());
      long successes = run.successes();
      long evaluations = run.evaluations();
      parts.get(chosen).make(turn);
      selector.credit(chosen, run.successes() - successes, run.evaluations() - evaluations);
    }
  }
}
