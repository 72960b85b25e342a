package dev.lichen.soma;

import static java.util.Objects.requireNonNull;

import dev.lichen.run.Batch;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Migration;
import dev.lichen.slot.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Jumps from a frozen start, each of which challenges the migrant. */
abstract class Journey implements Migration, Batch {
  static final String TIES = "whether a jump to an equal value is accepted";
  static final String STOP_EARLY = "whether the journey ends at the first accepted jump";

  private static final int MOST_AT_ONCE = 128;

  private final Run run;
  private final Steps steps;
  private final Mask mask;
  private final boolean ties;
  private final boolean stopEarly;
  private final double[] start;
  // Another's mask or steps might read where the last jump led.
  private final boolean independent;
  private final List<double[]> trials = new ArrayList<>();
  private @Nullable Turn turn;
  private int done;

  Journey(Run run, Steps steps, Mask mask, boolean ties, boolean stopEarly) {
    this.run = run;
    this.steps = steps;
    this.mask = mask;
    this.ties = ties;
    this.stopEarly = stopEarly;
    this.start = new double[run.dimension()];
    this.independent =
        !stopEarly
            && Stream.of(steps, mask)
                .allMatch(part -> part.getClass().getPackage().equals(Journey.class.getPackage()));
  }

  /** Builds one jump. */
  abstract void aim(Turn turn, double[] start, double t, double[] mask, double[] trial);

  @Override
  public final void migrate(Turn turn) {
    System.arraycopy(turn.self(), 0, start, 0, start.length);
    int jumps = steps.beginJourney();
    this.turn = turn;
    for (done = 0; independent && done < jumps; done += MOST_AT_ONCE) {
      run.carryOut(this, Math.min(MOST_AT_ONCE, jumps - done));
    }
    for (; done < jumps; done++) {
      aim(turn, start, steps.at(done + 1), mask.draw(done + 1), turn.trial());
      if (challenge(turn.trial()) && stopEarly) {
        return;
      }
    }
  }

  @Override
  public final double[] trial(int index) {

    if (index == trials.size()) {
      trials.add(new double[start.length]);
    }
    aim(
        requireNonNull(turn),
        start,
        steps.at(done + index + 1),
        mask.draw(done + index + 1),
        trials.get(index));
    return trials.get(index);
  }

  @Override
  public final double[] parent(int index) {
    return requireNonNull(turn).self();
  }

  @Override
  public final void settle(int index, double[] trial) {
    challenge(trial);
  }

  @Override
  public final boolean challenges() {
    return true;
  }

  private boolean challenge(double[] trial) {
    Member migrant = requireNonNull(turn).member();
    return ties ? run.challengeOrTie(migrant, trial) : run.challenge(migrant, trial);
  }

  /** SOMA's equation, with the direction {@code to - from}. */
  static void jump(
      double[] start, double[] from, double[] to, double t, double[] mask, double[] trial) {
    for (int d = 0; d < trial.length; d++) {
      trial[d] = start[d] + (to[d] - from[d]) * t * mask[d];
    }
  }
}
