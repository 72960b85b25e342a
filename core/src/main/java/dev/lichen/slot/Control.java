package dev.lichen.slot;

import dev.lichen.run.Member;
import java.util.OptionalDouble;

/**
 * Parameter control: a number that may vary. A part takes one as a {@link Param} in place of a
 * {@code double}, and a recipe then gives either a number or the name of a control. Its values are
 * clamped to the parameter's range.
 *
 * <pre>{@code
 * @Part(name = "wave")
 * record Wave(Run run, @Param("$high") double peak) implements Control {
 *   public double next(Member member) {
 *     return peak * Math.abs(Trig.cosTurns(5 * run.progress()));
 *   }
 * }
 * }</pre>
 */
@Slot(name = "control", help = "gives a parameter a new value whenever it is asked")
public interface Control {
  /** Returns the value for this member's next trial. */
  double next(Member member);

  /**
   * Feedback: is told by the run how the member's first trial after {@link #next} fared.
   *
   * @param value the value that was used
   * @param gain by how much the trial was better: 0 for a tie, negative if it was worse, and finite
   */
  default void hear(Member member, double value, double gain) {}

  /** For parts: says that the member's trial really uses this value, not the one that was given. */
  default void revise(Member member, double value) {}

  /** For parts: returns the value if the recipe gave a plain number. */
  default OptionalDouble constant() {
    return OptionalDouble.empty();
  }
}
