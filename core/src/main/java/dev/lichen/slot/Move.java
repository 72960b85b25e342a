package dev.lichen.slot;

/**
 * A variation operator for one individual, in whichever slot. A part that implements this, and no
 * slot, can fill every slot whose only method takes a {@link Turn} and returns nothing, such as
 * {@code mutualism}, {@code migration} or a plugin's own. A {@code Move} argument is an inner part
 * of the same slot.
 *
 * <pre>{@code
 * @Part(name = "twice")
 * record Twice(Move inner) implements Move {
 *   public void make(Turn turn) {
 *     inner.make(turn);
 *     inner.make(turn);
 *   }
 * }
 * }</pre>
 */
public interface Move {
  /** Carries it out for the member whose turn it is. */
  void make(Turn turn);
}
