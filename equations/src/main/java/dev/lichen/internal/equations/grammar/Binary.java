package dev.lichen.internal.equations.grammar;

import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The operations on two arguments: how to compute each, and the Java that does the same. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas keep no state.
public enum Binary {
  ADD((a, b) -> a + b, "(%s + %s)"),
  SUBTRACT((a, b) -> a - b, "(%s - %s)"),
  MULTIPLY((a, b) -> a * b, "(%s * %s)"),
  DIVIDE((a, b) -> a / b, "(%s / %s)"),
  ATAN2(StrictMath::atan2, "StrictMath.atan2(%s, %s)"),
  HYPOT(StrictMath::hypot, "StrictMath.hypot(%s, %s)"),
  MAX(Math::max, "Math.max(%s, %s)"),
  MIN(Math::min, "Math.min(%s, %s)"),
  MOD((a, b) -> a - b * Math.floor(a / b), "mod(%s, %s)"),
  POW(StrictMath::pow, "StrictMath.pow(%s, %s)");

  /** Those that users call by name. */
  public static final List<Binary> NAMED = List.copyOf(EnumSet.range(ATAN2, POW));

  public final DoubleBinaryOperator operator;
  public final String java;

  Binary(DoubleBinaryOperator operator, String java) {
    this.operator = operator;
    this.java = java;
  }

  public boolean takesMoreThanTwo() {
    return this == MAX || this == MIN || this == HYPOT;
  }
}
