package dev.lichen.slot;

/**
 * A phase of any family, after each generation, that re-initialises members when the search stalls.
 */
@Slot(name = "restart", standard = "none", help = "scatters members when the search stalls")
public interface Restart {
  /** Respawns members if that is due. */
  void restartIfStalled();
}
