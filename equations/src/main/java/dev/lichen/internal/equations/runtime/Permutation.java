package dev.lichen.internal.equations.runtime;

import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;

/** A uniform permutation of the members, drawn anew in each sweep. */
public final class Permutation {
  private final Run run;
  private final Population population;
  private final int[] places;
  private long drawnIn = -1;

  public Permutation(Run run) {
    this.run = run;
    this.population = run.population();
    this.places = new int[population.size()];
  }

  public Member of(Member member, long sweep) {
    if (drawnIn != sweep) {
      drawnIn = sweep;
      for (int k = 0; k < population.size(); k++) {
        int other = run.random().below(k + 1);
        places[k] = places[other];
        places[other] = k;
      }
    }
    return population.get(places[member.index()]);
  }
}
