package dev.lichen.problem;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.math.BigDecimal;

/**
 * Evenly spaced values. They are counted in decimals, so the fourth of 0, 0.1, ... is 0.3 exactly.
 */
final class SteppedCoding implements Coding.Discrete {
  private static final long MOST_STEPS = 1_000_000_000_000L;
  // A step such as a third cannot be written exactly.
  private static final double FIT = 1e-14;
  private static final int MOST_EXACT_DECIMALS = 22;

  private final double lower;
  private final double upper;
  private final double step;
  private final long steps;
  // Value k is (first + k * stride) / divisor. All three are whole numbers, if doubles can hold
  // them.
  private final double first;
  private final double stride;
  private final double divisor;

  SteppedCoding(double lower, double upper, double step) {
    Coding.requireRange(lower, upper);
    if (!(step > 0) || Double.isInfinite(step)) {
      throw new InputException("its step must be a number above 0, not " + Numbers.exact(step));
    }
    this.lower = lower + 0.0;
    this.upper = upper + 0.0;
    this.step = step;
    double count = decimal(upper).subtract(decimal(lower)).doubleValue() / step;
    if (count > MOST_STEPS) {
      throw new InputException("its range has over 1e12 steps. Leave the step out");
    }
    steps = Math.round(count);
    if (Math.abs(count - (double) steps) > FIT * count) {
      BigDecimal last =
          decimal(lower).add(decimal(step).multiply(BigDecimal.valueOf((long) count)));
      throw new InputException(
          "steps of %s from %s do not end at %s. Change the step, or end at %s or %s"
              .formatted(
                  Numbers.exact(step),
                  Numbers.exact(lower),
                  Numbers.exact(upper),
                  Numbers.exact(last.doubleValue()),
                  Numbers.exact(last.add(decimal(step)).doubleValue())));
    }
    int decimals = Math.max(0, Math.max(decimal(lower).scale(), decimal(step).scale()));
    double power = BigDecimal.ONE.movePointRight(decimals).doubleValue();
    boolean exact =
        decimals <= MOST_EXACT_DECIMALS && (Math.abs(lower) + Math.abs(upper)) * power < 0x1p53;
    first = exact ? decimal(lower).movePointRight(decimals).doubleValue() : lower;
    stride = exact ? decimal(step).movePointRight(decimals).doubleValue() : step;
    divisor = exact ? power : 1;
  }

  @Override
  public double to() {
    return (double) steps + 1;
  }

  @Override
  public double value(long place) {
    return place == steps ? upper : (first + (double) place * stride) / divisor;
  }

  @Override
  public long nearest(double value) {
    return Math.max(0, Math.min(steps, Math.round((value - lower) / step)));
  }

  @Override
  public String toString() {
    return Coding.range(lower, upper) + ":" + Numbers.exact(step);
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(Numbers.exact(value));
  }
}
