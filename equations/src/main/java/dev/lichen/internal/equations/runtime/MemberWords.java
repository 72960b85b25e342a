package dev.lichen.internal.equations.runtime;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.core.engine.BestPoints;
import dev.lichen.internal.core.engine.PersonalBests;
import dev.lichen.internal.core.engine.RunHistory;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The words that read the population and the points that the run remembers. */
public final class MemberWords {
  private final RunState run;
  private final RunHistory history;
  private final Population population;
  private final Rng random;
  private final @Nullable BestPoints bestPoints;
  private final @Nullable PersonalBests personalBests;

  // Each is found again only after the population has changed.
  private final double[] mean;
  private long meanFoundAt = -1;
  private int worst;
  private long worstFoundAt = -1;

  MemberWords(RunState run, CheckedText text) {
    run.requirePopulation(
        text.mostExcluded() + 1, "a draw of another member must have one left to choose");
    this.run = run;
    this.history = run.history();
    this.population = run.population();
    this.random = run.random();
    this.bestPoints = text.uses("record(k)") ? history.keepBestPoints() : null;
    this.personalBests = text.uses("pbest[m]") ? history.keepPersonalBests() : null;
    this.mean = new double[run.dimension()];
  }

  public Member best() {
    return population.best();
  }

  /** Of equal members it is the last, as in the order of ranks. */
  public Member worst() {
    if (worstFoundAt != history.changes()) {
      worstFoundAt = history.changes();
      worst = 0;
      for (int k = 1; k < population.size(); k++) {
        worst = run.isBetter(population.get(k), population.get(worst)) ? worst : k;
      }
    }
    return population.get(worst);
  }

  public Member ranked(double rank) {
    return population.ranked(Numeric.count(rank, 1, population.size()) - 1);
  }

  public double rank(Member member) {
    int rank = 1;
    for (int k = 0; k < population.size(); k++) {
      Member rival = population.get(k);
      rank +=
          (k < member.index()
                  ? !run.isBetter(member, rival)
                  : k != member.index() && run.isBetter(rival, member))
              ? 1
              : 0;
    }
    return rank;
  }

  public Member other() {
    return population.get(random.below(population.size()));
  }

  public double[] personalBest(Member member) {
    return requireNonNull(personalBests).of(member).position();
  }

  public double[] record() {
    return history.best().position();
  }

  public double[] record(double rank) {
    return requireNonNull(bestPoints)
        .ranked(Numeric.count(rank, 1, Integer.MAX_VALUE) - 1)
        .position();
  }

  public double[] mean() {
    if (meanFoundAt != history.changes()) {
      meanFoundAt = history.changes();
      Arrays.fill(mean, 0);
      for (int k = 0; k < population.size(); k++) {
        double[] position = population.get(k).position();
        for (int d = 0; d < mean.length; d++) {
          mean[d] += position[d];
        }
      }
      for (int d = 0; d < mean.length; d++) {
        mean[d] /= population.size();
      }
    }
    return mean;
  }

  public double[] mixed(double[] into) {
    for (int d = 0; d < into.length; d++) {
      into[d] = population.get(random.below(population.size())).position()[d];
    }
    return into;
  }
}
