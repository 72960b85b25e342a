package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.markers.DrawsNothing;
import dev.lichen.internal.core.markers.Standard;
import dev.lichen.run.Batch;
import dev.lichen.slot.BatchableRepair;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds and repairs all trials of a batch before any is evaluated, so that workers can begin on
 * them. It does so only where that gives the bits of one trial at a time.
 */
final class Batching {
  private static final String ONE_TRIAL =
      "a batch must evaluate each trial when it settles it, and nothing else";

  private final EvaluationLog log;
  private final BiConsumer<double[], double[]> repair;
  private double[][] trials = {};
  // While a batch is built, the trials so far count as evaluated, as they would be one at a time.
  private int ahead;
  private double @Nullable [] settling;

  Batching(EvaluationLog log, BiConsumer<double[], double[]> repair) {
    this.log = log;
    this.repair = repair;
  }

  /**
   * One at a time is quicker if nobody evaluates ahead. But a control or a rule of acceptance could
   * tell the two orders apart, and must always see the same.
   */
  boolean shouldBatch(Batch batch, Driver parts, boolean constrained, boolean hasControls) {
    if (!(log.hasQueue() || hasControls || !(parts.acceptance() instanceof Standard))
        || !(parts.boundary() instanceof BatchableRepair boundary)
        || (constrained && !(parts.constraints() instanceof DrawsNothing))
        || (batch.drawsWhileSettling() && boundary.drawsRandomNumbers())) {
      return false;
    }
    if (!batch.challenges()) {
      return true;
    }
    // Trials that challenge one member may move it, and a control awaits only one of them.
    boolean oneMember = batch.parent(0) == batch.parent(1);
    return parts.crossover() instanceof Standard
        && !(oneMember && (hasControls || boundary.readsParent()));
  }

  /** Carries out as many of the trials as there are evaluations left. */
  void carryOut(Batch batch, int count, long left) {
    log.stopIfOver();
    int affordable = (int) Math.min(count, left);
    trials = trials.length < affordable ? new double[affordable][] : trials;
    for (; ahead < affordable; ahead++) {
      double[] trial = batch.trial(ahead);
      repair.accept(trial, batch.parent(ahead));
      log.begin(trial);
      trials[ahead] = trial;
    }
    ahead = 0;
    for (int i = 0; i < affordable; i++) {
      settling = trials[i];
      long before = log.evaluations();
      batch.settle(i, trials[i]);
      if (log.evaluations() != before + 1) {
        throw new IllegalStateException(ONE_TRIAL);
      }
    }
    settling = null;
    if (affordable < count) {
      log.stopIfOver();
    }
  }

  int trialsAhead() {
    return ahead;
  }

  /** Whether a trial that is about to be evaluated was repaired with its batch. */
  boolean hasRepaired(double[] trial) {
    if (settling == null && ahead == 0) {
      return false;
    }
    if (trial != settling) {
      throw new IllegalStateException(ONE_TRIAL);
    }
    return true;
  }
}
