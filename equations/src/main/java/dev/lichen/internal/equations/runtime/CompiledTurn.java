package dev.lichen.internal.equations.runtime;

import dev.lichen.slot.Move;
import dev.lichen.slot.Turn;
import org.jspecify.annotations.Nullable;

/** A text as one member's turn. */
public abstract class CompiledTurn extends CompiledText implements Move {
  private @Nullable Turn turn;

  protected CompiledTurn(Setup setup) {
    super(setup);
  }

  @Override
  public final void make(Turn next) {
    turn = next;
    runFor(next.member());
  }

  @Override
  protected final double[] leader() {
    // The value stays NaN in a loop that names no leader.
    return turn == null || Double.isNaN(turn.leaderValue()) ? super.leader() : turn.leader();
  }
}
