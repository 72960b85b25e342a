package dev.lichen.baselines;

import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** The members are the food sources, so the colony is twice the population. */
@Part(
    name = "abc",
    source = BaselinesPlugin.ABC,
    help = "employed and onlooker bees change one coordinate; a scout replaces a spent source")
final class BeeColony implements Loop {
  // Keeps the sum of a million weights finite.
  private static final double HEAVIEST = 1e300;

  /** How often bees have failed at a source since it last moved. */
  private static final class Failures {
    long count;
    long movesSeen;
  }

  private final Run run;
  private final Population population;
  private final int limit;
  private final MemberState<Failures> failures;
  private final Roulette dance;
  private final double[] trial;

  BeeColony(
      Run run,
      @Param(
              value = "0",
              min = 0,
              usual = {0, 2000},
              help = "failures after which a source is abandoned; 0 is population times dimension")
          int limit) {
    run.requirePopulation(2, "each source needs a neighbour");
    this.run = run;
    this.population = run.population();
    this.limit = limit;
    this.failures = run.newMemberState(member -> new Failures());
    this.dance = new Roulette(population.size());
    this.trial = new double[run.dimension()];
  }

  @Override
  public void generation() {
    dance.clear();
    for (int i = 0; i < population.size(); i++) {
      forage(population.get(i));
      dance.add(fitness(population.get(i)));
    }
    for (int i = 0; i < population.size(); i++) {
      forage(population.get(dance.spin(run.random())));
    }
    scout();
  }

  private void forage(Member source) {
    double[] x = source.position(), neighbour = run.partnerOf(source).position();
    int d = run.random().below(trial.length);
    System.arraycopy(x, 0, trial, 0, trial.length);
    trial[d] = x[d] + run.random().uniform(-1, 1) * (x[d] - neighbour[d]);
    if (!run.challenge(source, trial)) {
      failuresAt(source).count++;
    }
  }

  private void scout() {
    Member spent = population.get(0);
    for (int i = 1; i < population.size(); i++) {
      if (failuresAt(population.get(i)).count > failuresAt(spent).count) {
        spent = population.get(i);
      }
    }
    if (failuresAt(spent).count > (limit > 0 ? limit : population.size() * trial.length)) {
      run.respawn(spent);
    }
  }

  private Failures failuresAt(Member source) {
    Failures state = failures.of(source);
    if (state.movesSeen != source.moves()) {
      state.movesSeen = source.moves();
      state.count = 0;
    }
    return state;
  }

  private static double fitness(Point source) {
    double f = source.value();
    if (Double.isNaN(f) || source.violation() > 0) {
      return 0;
    }
    return f >= 0 ? 1 / (1 + f) : Math.min(1 - f, HEAVIEST);
  }
}
