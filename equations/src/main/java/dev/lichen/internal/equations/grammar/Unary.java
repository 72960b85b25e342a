package dev.lichen.internal.equations.grammar;

import dev.lichen.math.Trig;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The functions of one argument: how to compute each, and the Java that does the same. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas keep no state.
public enum Unary {
  NEGATE(a -> -a, "(-%s)"),
  SQUARE(a -> a * a, "square(%s)"),
  ABS(Math::abs, "Math.abs(%s)"),
  ACOS(StrictMath::acos, "StrictMath.acos(%s)"),
  ASIN(StrictMath::asin, "StrictMath.asin(%s)"),
  ATAN(StrictMath::atan, "StrictMath.atan(%s)"),
  CBRT(StrictMath::cbrt, "StrictMath.cbrt(%s)"),
  CEIL(Math::ceil, "Math.ceil(%s)"),
  COS(Trig::cos, Trig.class.getName() + ".cos(%s)"),
  COSH(StrictMath::cosh, "StrictMath.cosh(%s)"),
  EXP(StrictMath::exp, "StrictMath.exp(%s)"),
  FLOOR(Math::floor, "Math.floor(%s)"),
  LN(StrictMath::log, "StrictMath.log(%s)"),
  LOG(StrictMath::log, "StrictMath.log(%s)"),
  LOG10(StrictMath::log10, "StrictMath.log10(%s)"),
  ROUND(a -> Math.floor(a + 0.5), "Math.floor(%s + 0.5)"),
  SIGN(Math::signum, "Math.signum(%s)"),
  SIN(Trig::sin, Trig.class.getName() + ".sin(%s)"),
  SINH(StrictMath::sinh, "StrictMath.sinh(%s)"),
  SQRT(Math::sqrt, "Math.sqrt(%s)"),
  TAN(StrictMath::tan, "StrictMath.tan(%s)"),
  TANH(StrictMath::tanh, "StrictMath.tanh(%s)");

  /** Those that users call by name. */
  public static final List<Unary> NAMED = List.copyOf(EnumSet.range(ABS, TANH));

  public final DoubleUnaryOperator operator;
  public final String java;

  Unary(DoubleUnaryOperator operator, String java) {
    this.operator = operator;
    this.java = java;
  }
}
