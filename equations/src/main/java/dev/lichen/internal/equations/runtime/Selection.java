package dev.lichen.internal.equations.runtime;

import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;

/** The members that one {@code for} goes over, as they were at its start, and a score for each. */
public final class Selection {
  public final Member[] members;
  public final double[] scores;
  public int size;

  private final Run run;
  private final Population population;
  private final Warnings warnings;

  Selection(Run run, Warnings warnings) {
    this.run = run;
    this.population = run.population();
    this.warnings = warnings;
    this.members = new Member[population.size()];
    this.scores = new double[population.size()];
  }

  public void takeAll() {
    size = population.size();
    for (int k = 0; k < size; k++) {
      members[k] = population.get(k);
    }
  }

  public void takeTop(double count, int least) {
    size = Numeric.count(count, least, population.size());
    // The last first, so that the population finds its order once.
    for (int k = size - 1; k >= 0; k--) {
      members[k] = population.ranked(k);
    }
  }

  /**
   * The first with the lowest score, once it is multiplied by the sign. NaN loses to any number.
   */
  public Member lowest(double sign) {
    int found = 0;
    for (int k = 1; k < size; k++) {
      if (!(sign * scores[k] >= sign * scores[found]) && !Double.isNaN(scores[k])) {
        found = k;
      }
    }
    return members[found];
  }

  /**
   * Draws in proportion to the scores: among the infinite ones if there are any, and uniformly if
   * all are 0.
   */
  public Member roulette(int site) {
    double largest = 0;
    boolean isSound = true;
    for (int k = 0; k < size; k++) {
      isSound &= scores[k] >= 0;
      largest = scores[k] > largest ? scores[k] : largest;
    }
    if (!isSound) {
      warnings.note(Warnings.Kind.WEIGHT, site);
    }
    double total = 0;
    for (int k = 0; k < size; k++) {
      total += largest == 0 || scores[k] == largest ? 1 : scores[k] > 0 ? scores[k] / largest : 0;
      scores[k] = total;
    }
    double ball = run.random().uniform() * total;
    int found = 0;
    while (scores[found] <= ball && scores[found] < total) {
      found++;
    }
    return members[found];
  }
}
