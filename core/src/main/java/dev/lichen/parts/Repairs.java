package dev.lichen.parts;

import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Run;
import dev.lichen.slot.BatchableRepair;
import dev.lichen.slot.Part;

/** The boundary repairs. Each changes only the coordinates that are outside. */
final class Repairs {
  private Repairs() {}

  private enum Reads {
    NOTHING_ELSE,
    RANDOM_NUMBERS,
    PARENT
  }

  private abstract static class Declared implements BatchableRepair {
    private final Reads reads;

    Declared(Reads reads) {
      this.reads = reads;
    }

    @Override
    public final boolean drawsRandomNumbers() {
      return reads == Reads.RANDOM_NUMBERS;
    }

    @Override
    public final boolean readsParent() {
      return reads == Reads.PARENT;
    }
  }

  private abstract static class ByCoordinate extends Declared {
    final Rng random;
    private final Bounds bounds;

    ByCoordinate(Run run, Reads reads) {
      super(reads);
      this.random = run.random();
      this.bounds = run.bounds();
    }

    @Override
    public final void repair(double[] trial, double[] parent) {
      for (int d = 0; d < trial.length; d++) {
        if (trial[d] < bounds.lower(d) || trial[d] > bounds.upper(d)) {
          trial[d] = repaired(trial[d], parent[d], bounds.lower(d), bounds.upper(d));
        }
      }
    }

    abstract double repaired(double x, double parent, double lower, double upper);

    static double crossed(double x, double lower, double upper) {
      return x > upper ? upper : lower;
    }

    static double modulo(double x, double period) {
      double rest = x % period;
      return rest < 0 ? rest + period : rest;
    }
  }

  @Part(name = "clamp", help = "stops at the bound")
  static final class Clamp extends Declared {
    Clamp() {
      super(Reads.NOTHING_ELSE);
    }

    @Override
    public void repair(double[] trial, double[] parent) {
      // The run clamps whatever a repair leaves outside.
    }
  }

  @Part(
      name = "bounce",
      source = "Zhou et al. 2016, eq. 9",
      help = "comes back by a random share of the overshoot")
  static final class Bounce extends ByCoordinate {
    Bounce(Run run) {
      super(run, Reads.RANDOM_NUMBERS);
    }

    @Override
    double repaired(double x, double parent, double lower, double upper) {
      double bound = crossed(x, lower, upper);
      return bound + random.uniform() * (bound - x); // eq. 9
    }
  }

  @Part(name = "redraw", help = "draws the coordinate anew, uniformly")
  static final class Redraw extends ByCoordinate {
    Redraw(Run run) {
      super(run, Reads.RANDOM_NUMBERS);
    }

    @Override
    double repaired(double x, double parent, double lower, double upper) {
      return random.uniform(lower, upper);
    }
  }

  @Part(
      name = "revert",
      source = "He et al. 2009",
      help = "returns the coordinate to its previous value")
  static final class Revert extends ByCoordinate {
    Revert(Run run) {
      super(run, Reads.PARENT);
    }

    @Override
    double repaired(double x, double parent, double lower, double upper) {
      return parent;
    }
  }

  @Part(name = "reflect", help = "mirrors at the bounds, as often as it takes")
  static final class Reflect extends ByCoordinate {
    Reflect(Run run) {
      super(run, Reads.NOTHING_ELSE);
    }

    @Override
    double repaired(double x, double parent, double lower, double upper) {
      double width = upper - lower;
      return upper - Math.abs(modulo(x - lower, 2 * width) - width);
    }
  }

  @Part(
      name = "midpoint",
      source = "Tanabe & Fukunaga 2014",
      help = "goes halfway from the previous value to the bound")
  static final class Midpoint extends ByCoordinate {
    Midpoint(Run run) {
      super(run, Reads.PARENT);
    }

    @Override
    double repaired(double x, double parent, double lower, double upper) {
      return (parent + crossed(x, lower, upper)) / 2;
    }
  }

  @Part(name = "wrap", help = "comes in from the opposite side")
  static final class Wrap extends ByCoordinate {
    Wrap(Run run) {
      super(run, Reads.NOTHING_ELSE);
    }

    @Override
    double repaired(double x, double parent, double lower, double upper) {
      return lower + modulo(x - lower, upper - lower);
    }
  }
}
