package dev.lichen.internal.engine;

import dev.lichen.internal.trust.DrawsNothing;
import dev.lichen.internal.trust.Standard;
import dev.lichen.run.Batch;
import dev.lichen.slot.BatchableRepair;

/**
 * Says whether a batch's trials can all be built before any is settled, with the bits of one at a
 * time.
 */
record Batching(Driver parts, boolean constrained, boolean steered) {
  /**
   * One at a time is quicker if nobody evaluates ahead. But a control or a rule of acceptance could
   * tell the two orders apart, and must always see the same.
   */
  boolean isBest(Batch batch, boolean evaluatesAhead) {
    return (evaluatesAhead || steered || !(parts.acceptance() instanceof Standard))
        && allows(batch);
  }

  private boolean allows(Batch batch) {
    if (!(parts.boundary() instanceof BatchableRepair repair)
        || (constrained && !(parts.constraints() instanceof DrawsNothing))) {
      return false;
    }
    if (batch.drawsWhileSettling() && repair.drawsRandomNumbers()) {
      return false;
    }
    if (!batch.challenges()) {
      return true;
    }
    // Trials that challenge one member may move it, and a control awaits only one of them.
    boolean oneMember = batch.parent(0) == batch.parent(1);
    return parts.crossover() instanceof Standard
        && !(oneMember && (steered || repair.readsParent()));
  }
}
