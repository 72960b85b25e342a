package dev.lichen.internal.core.engine;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.evaluation.EvaluationQueue;
import dev.lichen.internal.core.evaluation.WorkerObjective;
import dev.lichen.internal.core.markers.PartialResult;
import dev.lichen.internal.core.markers.Standard;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.run.Ending;
import dev.lichen.run.Listener;
import dev.lichen.run.Result;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.BoundaryRepair;
import dev.lichen.slot.ConstraintHandling;
import dev.lichen.slot.Crossover;
import dev.lichen.slot.Initialisation;
import dev.lichen.slot.Opposition;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Resizing;
import dev.lichen.slot.Restart;
import dev.lichen.slot.Schedule;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The outer loop that every recipe shares, with the parts that every recipe has.
 *
 * @param schedule that of a hybrid, or else the one loop
 * @param usersParts what is not built in, as a message names it
 */
public record Driver(
    RunState run,
    Initialisation initialisation,
    BoundaryRepair boundary,
    ConstraintHandling constraints,
    Crossover crossover,
    Partner partner,
    Acceptance acceptance,
    Opposition opposition,
    Schedule schedule,
    Resizing resizing,
    Restart restart,
    List<String> usersParts) {

  private static final int MOST_IDLE_GENERATIONS = 100_000;

  /**
   * Runs until the budget is spent or the target reached.
   *
   * @throws RunException if a part or the objective fails
   * @throws CancellationException if the thread is interrupted
   */
  public Result drive() {
    return drive(RunContext.NONE);
  }

  /** Likewise. An exception carries the best point so far, as a {@link PartialResult}. */
  public Result drive(RunContext context) {
    // Closing can fail too: that is when a program's surplus answer shows that its values were
    // late.
    EvaluationQueue queue = run.open(context);
    try (queue) {
      Result result = search(context.listener());
      queue.finish();
      return result;
    } catch (RunException | CancellationException e) {
      if (!WorkerObjective.spoilsEarlierAnswers(e)) {
        run.unfinished(e instanceof RunException ? Ending.FAILED : Ending.STOPPED)
            .map(PartialResult::new)
            .ifPresent(e::addSuppressed);
      }
      throw e;
    }
  }

  /** Opposition, and a rule for constraints such as epsilon, read the whole first population. */
  public boolean defersPopulation() {
    return schedule.defersPopulation()
        && opposition instanceof Standard
        && (constraints instanceof Standard || !run.isConstrained());
  }

  private Result search(@Nullable Listener listener) {
    try {
      run.populate(this);
      int idle = 0;
      while (idle < MOST_IDLE_GENERATIONS) {
        if (listener != null) {
          run.tell(listener);
        }
        long before = run.evaluations();
        generation();
        idle = run.evaluations() > before ? 0 : idle + 1;
      }
      throw new RunException(
          "the recipe evaluated nothing for "
              + Numbers.grouped(idle)
              + " generations, so it would never finish");
    } catch (RunFinished finished) {
      if (listener != null) {
        run.tell(listener);
      }
      run.history().finish();
      return run.result();
    } catch (RunException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PartFailure.of(e, usersParts);
    }
  }

  private void generation() {
    run.beginGeneration();
    if (!opposition.oppose()) {
      schedule.generation();
    }
    resizing.resize();
    restart.restartIfStalled();
  }
}
