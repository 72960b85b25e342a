package dev.lichen.slot;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a constructor argument of a {@link Part} as a parameter. Descriptions, validation,
 * ablation and tuning all read this one declaration.
 *
 * <p>Its type is {@code double}, {@code int}, {@code boolean}, {@code double[]}, an enum or a
 * {@link Control}; or a slot or a {@code List} of one, for inner parts. Its key is the argument's
 * name, with {@code pathLength} spelt {@code path-length}, so compile with {@code -parameters}. An
 * enum's choices are its constants' {@code toString()}, in lower case with hyphens.
 *
 * <pre>{@code
 * Pull(@Param(value = "0.5", min = 0, max = 1, help = "share of the gap") double strength)
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Param {
  /**
   * The default, as a user would type it. A part's name may be followed by other defaults for that
   * part, as in {@code "linear from=0.9 to=0.4"}.
   *
   * <p>In a control, {@code $min}, {@code $low}, {@code $high} and {@code $usual} stand for the
   * controlled parameter's least value, the ends of its usual range, and its default. A parameter
   * with such a default has the controlled one's range.
   */
  String value();

  /** The smallest possible value. Anything less is refused. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The largest possible value. Anything more is refused. */
  double max() default Double.POSITIVE_INFINITY;

  /**
   * The two ends of the sensible range, if narrower than the possible one. A value outside it gets
   * a warning, and tuning stays inside it.
   */
  double[] usual() default {};

  /** Why a {@code double} takes no control, for the message that refuses one. */
  String fixed() default "";

  /** One line for {@code lichen describe}. */
  String help() default "";
}
