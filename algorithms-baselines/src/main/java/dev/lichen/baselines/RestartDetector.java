package dev.lichen.baselines;

import dev.lichen.run.MemberState;
import dev.lichen.run.Population;
import dev.lichen.run.Run;

/** Detects a restart, so that a loop with state of its own, such as CMA-ES, can reset it. */
final class RestartDetector {
  private final Population population;
  private final MemberState<Boolean> met;
  private int newcomers;

  RestartDetector(Run run) {
    this.population = run.population();
    this.met =
        run.newMemberState(
            member -> {
              newcomers++;
              return true;
            });
  }

  /** Returns true at the first call, and when every member was respawned since the last. */
  boolean isDue() {
    newcomers = 0;
    for (int i = 0; i < population.size(); i++) {
      met.of(population.get(i));
    }
    return newcomers == population.size();
  }
}
