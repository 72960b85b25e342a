package dev.lichen.soma;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Tells a {@link Mask} or a {@link Steps} rule who migrates. Ask for it as a constructor argument:
 * all of a run's parts get the same one.
 */
@Singleton
public final class Migrant {
  private final Population population;
  private @Nullable Member member;

  @Inject
  Migrant(Run run) {
    this.population = run.population();
  }

  /** Returns the member on its journey; under a loop other than SOMA's, the first member. */
  public Member member() {
    return member == null ? population.get(0) : member;
  }

  void become(Member next) {
    member = next;
  }
}
