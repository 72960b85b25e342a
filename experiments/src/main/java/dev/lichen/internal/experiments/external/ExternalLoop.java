package dev.lichen.internal.experiments.external;

import com.google.common.base.Throwables;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.engine.UsesNoMembers;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import org.jspecify.annotations.Nullable;

/** Each generation is one call of an optimiser, so one that returns early is restarted. */
final class ExternalLoop implements Loop, UsesNoMembers {
  private final Optimizer optimizer;
  private final Run run;
  private final Point point;
  // What ended the run. It is kept because the optimiser may catch it and go on.
  private @Nullable Throwable end;

  ExternalLoop(Optimizer optimizer, Run run) {
    this.optimizer = optimizer;
    this.run = run;
    this.point = run.newPoint();
  }

  @Override
  public void generation() {
    long before = run.evaluations();
    try {
      optimizer.minimize(this::evaluate, run.bounds(), run.random().below(Integer.MAX_VALUE));
    } catch (RuntimeException e) {
      throwIfEnded();
      throw new RunException("the optimiser failed: " + e, e);
    }
    throwIfEnded();
    if (run.evaluations() == before) {
      throw new RunException("the optimiser returned without calling the function that it got");
    }
  }

  private synchronized double evaluate(double[] x) {
    throwIfEnded();
    try {
      run.evaluate(x, x, point);
      return point.value();
    } catch (RuntimeException | Error e) {
      end = e;
      throw e;
    }
  }

  private synchronized void throwIfEnded() {
    if (end != null) {
      Throwables.throwIfUnchecked(end);
    }
  }
}
