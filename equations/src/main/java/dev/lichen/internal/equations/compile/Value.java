package dev.lichen.internal.equations.compile;

import dev.lichen.internal.equations.check.Type;
import java.util.List;

/**
 * The Java for what a term gives. A vector is not stored: it is the lines that compute its
 * coordinate {@code d}, so that a whole equation becomes one loop.
 *
 * @param code a local variable, a literal or an array's entry
 * @param mask for a vector that is a condition, its mask; otherwise empty
 */
record Value(Type type, List<String> lines, String code, String mask) {
  static Value of(Type type, String code) {
    return new Value(type, List.of(), type == Type.VECTOR ? code + "[d]" : code, "");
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
