package dev.lichen.slot;

/**
 * A family's main loop. A hybrid names several, as in {@code loop=sos+soma}, and each is then a
 * phase.
 */
@Slot(name = "loop", help = "a family's main loop; join several with + for a hybrid")
public interface Loop {
  /** Carries out one generation on the run's population. */
  void generation();

  /**
   * Returns false if it reads no member but the best, so that a schedule can run it before the rest
   * of the population is evaluated.
   */
  default boolean needsPopulation() {
    return true;
  }
}
