package dev.lichen.de;

import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** The usual mutations. */
final class Mutations {
  private Mutations() {}

  /** A base plus one or two differences of other members. */
  private abstract static class Differences implements Mutation {
    private final boolean fromBest;
    private final int differences;

    Differences(boolean fromBest, int differences) {
      this.fromBest = fromBest;
      this.differences = differences;
    }

    @Override
    public final void mutate(Donors donors, double f, double[] mutant) {
      add(fromBest ? donors.best() : donors.other(), f, donors.other(), donors.other(), mutant);
      if (differences == 2) {
        add(mutant, f, donors.other(), donors.other(), mutant);
      }
    }

    private static void add(double[] base, double f, double[] a, double[] b, double[] mutant) {
      for (int d = 0; d < mutant.length; d++) {
        mutant[d] = base[d] + f * (a[d] - b[d]);
      }
    }

    @Override
    public final int donors() {
      return 2 * differences + (fromBest ? 0 : 1);
    }
  }

  @Part(name = "rand-1", source = DePlugin.DE, help = "a random member plus one difference")
  static final class Rand1 extends Differences {
    Rand1() {
      super(false, 1);
    }
  }

  @Part(name = "rand-2", source = DePlugin.DE, help = "a random member plus two differences")
  static final class Rand2 extends Differences {
    Rand2() {
      super(false, 2);
    }
  }

  @Part(name = "best-1", source = DePlugin.DE, help = "the best member plus one difference")
  static final class Best1 extends Differences {
    Best1() {
      super(true, 1);
    }
  }

  @Part(name = "best-2", source = DePlugin.DE, help = "the best member plus two differences")
  static final class Best2 extends Differences {
    Best2() {
      super(true, 2);
    }
  }

  @Part(
      name = "current-to-best-1",
      source = DePlugin.DE,
      help = "the target, moved towards the best member, plus one difference")
  static final class CurrentToBest1 implements Mutation {
    @Override
    public void mutate(Donors donors, double f, double[] mutant) {
      double[] x = donors.target(), best = donors.best(), a = donors.other(), b = donors.other();
      for (int d = 0; d < mutant.length; d++) {
        mutant[d] = x[d] + f * (best[d] - x[d]) + f * (a[d] - b[d]);
      }
    }

    @Override
    public int donors() {
      return 2;
    }
  }

  @Part(
      name = "current-to-pbest-1",
      source = DePlugin.JADE,
      help =
          "the target, moved towards one of the elite, plus a difference that may reach into the archive")
  record CurrentToPbest1(
      Run run,
      @Param(
              value = "1",
              min = 0,
              usual = {0.5, 1.5},
              help = "multiplies F in the move towards the elite")
          Control pull,
      @Param(
              value = "0",
              min = 0,
              max = 1,
              fixed = "it is a point in the budget",
              help = "share of the budget during which that member is never the target")
          double distinct)
      implements Mutation {
    @Override
    public void mutate(Donors donors, double f, double[] mutant) {
      double fw = f * pull.next(donors.member());
      double[] x = donors.target(), a = donors.other();
      double[] e = donors.elite(run.progress() >= distinct), b = donors.otherOrArchived();
      for (int d = 0; d < mutant.length; d++) {
        mutant[d] = x[d] + fw * (e[d] - x[d]) + f * (a[d] - b[d]);
      }
    }

    @Override
    public int donors() {
      return 2;
    }

    @Override
    public boolean usesElite() {
      return true;
    }
  }
}
