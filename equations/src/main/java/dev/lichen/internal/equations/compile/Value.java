package dev.lichen.internal.equations.compile;

import dev.lichen.internal.equations.check.Type;
import java.util.List;
import java.util.Optional;

/**
 * The Java for what a term gives. A vector is not stored: it is the lines that compute its
 * coordinate {@code d}, so that a whole equation becomes one loop.
 *
 * @param code a local variable, a literal or an array's entry
 * @param mask for a vector that is a condition, its mask; otherwise empty
 * @param bits for a condition that a {@code Mask} holds, that object; otherwise empty
 */
record Value(Type type, List<String> lines, String code, String mask, String bits) {
  Value(Type type, List<String> lines, String code, String mask) {
    this(type, lines, code, mask, "");
  }

  static Value of(Type type, String code) {
    return new Value(type, List.of(), type == Type.VECTOR ? code + "[d]" : code, "");
  }

  /** The array that holds it, if it needs no computing. */
  Optional<String> array() {
    return type == Type.VECTOR && lines.isEmpty()
        ? Optional.of(code.replace("[d]", ""))
        : Optional.empty();
  }

  /** Its mask, for use in the loop over the coordinates. */
  String asMask() {
    return mask.isEmpty() ? "Numeric.holds(" + code + ")" : mask;
  }

  /** For a number. NaN is false. */
  String asCondition() {
    return "Math.abs(" + code + ") > 0";
  }
}
