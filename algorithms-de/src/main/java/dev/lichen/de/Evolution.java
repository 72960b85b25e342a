package dev.lichen.de;

import dev.lichen.run.Batch;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import org.jspecify.annotations.Nullable;

/** The generation of every DE. Its two loops, in {@link Loops}, differ only in their defaults. */
abstract class Evolution implements Loop, Batch {
  /** What a control of CR is told was used. */
  enum Rate {
    DRAWN,
    REAL
  }

  private final Run run;
  private final Population population;
  private final Control f;
  private final Control cr;
  private final Rate rate;
  private final Mutation mutation;
  private final Recombination crossover;
  private final Replacement replacement;
  private final Control archiveSize;
  private final boolean sorted;
  private final Archive archive;
  private final Donors donors;
  private final double[][] trials;

  Evolution(
      Run run,
      Control f,
      Control cr,
      Rate rate,
      Mutation mutation,
      Recombination crossover,
      Replacement replacement,
      Control p,
      Control pressure,
      Control archiveSize) {
    run.requirePopulation(4, "a mutant needs three other members");
    run.requirePopulation(
        mutation.donors() + 1, "this mutation draws " + mutation.donors() + " other members");
    this.run = run;
    this.population = run.population();
    this.f = f;
    this.cr = cr;
    this.rate = rate;
    this.mutation = mutation;
    this.crossover = crossover;
    this.replacement = replacement;
    this.archiveSize = archiveSize;
    this.sorted = mutation.usesElite() || pressure.constant().orElse(1) > 0;
    this.archive = new Archive(run.random());
    this.donors = new Donors(run, archive, p, pressure, sorted, mutation.donors());
    this.trials = new double[population.size()][run.dimension()];
  }

  @Override
  public final void generation() {
    RecentTrials recent = replacement.beginGeneration();
    if (sorted) {
      population.sort();
    }
    archive.limitTo(Math.round(archiveSize.next(population.get(0)) * population.size()));
    for (int i = 0; i < population.size(); i++) {
      Point target = build(population.get(i), recent, trials[i]);
      if (recent != null) {
        replacement.offer(population.get(i), target, trials[i], archive);
      }
    }
    if (recent == null) {
      run.carryOut(this, population.size());
    }
    replacement.endGeneration();
  }

  @Override
  public final double[] trial(int index) {
    return trials[index];
  }

  @Override
  public final double[] parent(int index) {
    return population.get(index).position();
  }

  @Override
  public final void settle(int index, double[] trial) {
    replacement.offer(population.get(index), population.get(index), trial, archive);
  }

  @Override
  public final boolean challenges() {
    return replacement.challenges();
  }

  @Override
  public final boolean drawsWhileSettling() {
    return archive.isInUse();
  }

  /** Builds a member's trial, and returns its target. */
  private Point build(Member member, @Nullable RecentTrials recent, double[] trial) {
    Point target = donors.begin(member, recent);
    double weight = f.next(member);
    double chance = cr.next(member);
    mutation.mutate(donors, weight, trial);
    int taken = crossover.cross(trial, target.position(), chance);
    if (rate == Rate.REAL) {
      cr.revise(member, (double) taken / trial.length);
    }
    return target;
  }
}
