package dev.lichen.slot;

/** Shares a hybrid's run among its phases, which a part gets as a {@code List<Loop>} argument. */
@Slot(name = "schedule", standard = "in-turn", help = "how the phases of a hybrid share the run")
public interface Schedule {
  /** Carries out one generation with some or all of the phases. */
  void generation();

  /**
   * Returns true if the run is to start with only its starting points evaluated, or else one
   * member. The schedule then calls {@link dev.lichen.run.Run#evaluatePopulation} before any phase
   * that {@linkplain Loop#needsPopulation needs it}.
   */
  default boolean defersPopulation() {
    return false;
  }
}
