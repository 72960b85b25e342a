package dev.lichen.parts;

import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Restart;

/** Ways to start again when a search has stalled. */
final class Restarts {
  private Restarts() {}

  @Part(name = "none", help = "never restarts")
  static final class None implements Restart {
    @Override
    public void restartIfStalled() {}
  }

  @Part(
      name = "stalled",
      source = "after Auger & Hansen 2005",
      help = "scatters every member once the best has stopped improving")
  static final class Stalled implements Restart {
    private final Run run;
    private final long patience;
    private final Control tolerance;
    private final Point mark;
    private long markedAt;

    Stalled(
        Run run,
        @Param(
                value = "1000",
                min = 1,
                usual = {100, 5000},
                help = "evaluations to wait for an improvement, for each variable")
            int patience,
        @Param(value = "1e-9", min = 0, help = "a smaller gain in value is no improvement")
            Control tolerance) {
      this.run = run;
      this.patience = (long) patience * run.dimension();
      this.tolerance = tolerance;
      this.mark = run.newPoint();
    }

    @Override
    public void restartIfStalled() {
      Population population = run.population();
      Member best = population.best();
      boolean negligible =
          best.violation() == mark.violation()
              && mark.value() - best.value() <= tolerance.next(best);
      if (run.isBetter(best, mark) && !negligible) {
        markBest();
      } else if (run.evaluations() - markedAt >= patience) {
        for (int i = 0; i < population.size(); i++) {
          run.respawn(population.get(i));
        }
        markBest();
      }
    }

    private void markBest() {
      run.copy(run.population().best(), mark);
      markedAt = run.evaluations();
    }
  }
}
