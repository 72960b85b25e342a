package dev.lichen.internal.analysis.charts;

import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.core.text.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Maps values to shares of a length, and knows where its ticks are. */
public record Axis(String title, boolean logarithmic, double from, double to, List<Tick> ticks) {
  private static final double MARGIN = 0.03;
  private static final double HUGE = 1e300;
  private static final int MOST_DECADE_TICKS = 7;

  /** A labelled value; the label is {@code text} with {@code exponent} raised after it. */
  record Tick(double value, String text, String exponent) {}

  /** Returns a linear axis with round ticks. */
  public static Axis linear(String title, double min, double max) {
    double low = Math.max(-HUGE, Math.min(HUGE, min));
    double high = Math.max(-HUGE, Math.min(HUGE, max));
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(size * 1e-9, 1 / HUGE)) {
      double room = size < 1 / HUGE ? 1 : size / 100;
      return linear(title, low - room, high + room);
    }
    BigDecimal step = roundStep((high - low) / 5);
    List<Tick> ticks =
        LongStream.rangeClosed(
                (long) Math.ceil(low / step.doubleValue() - 1e-9),
                (long) Math.floor(high / step.doubleValue() + 1e-9))
            .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
            .mapToObj(value -> new Tick(value, label(value, size), ""))
            .toList();
    return new Axis(title, false, low, high, ticks);
  }

  /** Returns a logarithmic axis for positive values. A short one runs between powers of ten. */
  public static Axis logarithmic(String title, double min, double max) {
    double low = StrictMath.log10(min);
    double high = StrictMath.log10(max);
    if (high - low < 2) {
      low = Math.floor(low);
      high = Math.max(low + 1, Math.ceil(high));
    }
    return new Axis(title, true, low, high, decades(low, high, stride(high - low)).toList());
  }

  /** Returns an axis for any values: logarithmic if they are positive and far apart. */
  public static Axis fitting(String title, double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return linear(title, 0, 1);
    }
    return range.getMin() > 0 && range.getMax() > 10 * range.getMin()
        ? logarithmic(title, range.getMin(), range.getMax())
        : linear(title, range.getMin(), range.getMax());
  }

  /** Returns an axis for errors, on which all those at or below the floor lie on its first tick. */
  public static Axis ofErrors(String title, double[] errors, double floor) {
    double[] above = Arrays.stream(errors).filter(e -> e > floor && Double.isFinite(e)).toArray();
    if (Arrays.stream(errors).noneMatch(error -> error <= floor)) {
      return fitting(title, errors);
    }
    double least = Arrays.stream(above).min().orElse(1);
    double low = floor > 0 ? StrictMath.log10(floor) : Math.floor(StrictMath.log10(least)) - 1;
    double top = StrictMath.log10(Arrays.stream(above).max().orElse(0));
    double high = Math.max(low + 2, top);
    int stride = stride(high - low);
    Stream<Tick> others = decades(low + 0.7 * stride, high, stride);
    Tick first =
        floor > 0 && low == Math.rint(low)
            ? new Tick(0, "\u226410", signed((int) low))
            : new Tick(0, "\u2264" + Rounded.of(floor), "");
    return new Axis(title, true, low, high, Stream.concat(Stream.of(first), others).toList());
  }

  /** Returns the place of a value, from 0 to 1. What lies beyond an end is put on it. */
  double share(double value) {
    double place = logarithmic ? StrictMath.log10(Math.max(0, value)) : value;
    double share = Math.max(0, Math.min(1, (place - from) / (to - from)));
    return MARGIN + (1 - 2 * MARGIN) * share;
  }

  private static int stride(double decades) {
    return Math.max(1, roundStep(decades / MOST_DECADE_TICKS).intValue());
  }

  private static Stream<Tick> decades(double low, double high, int stride) {
    return IntStream.rangeClosed((int) Math.ceil(low), (int) Math.floor(high))
        .filter(power -> power % stride == 0)
        .mapToObj(power -> new Tick(StrictMath.pow(10, power), "10", signed(power)));
  }

  /** The least of 1, 2 and 5 times a power of ten that is no less than {@code least}. */
  private static BigDecimal roundStep(double least) {
    int power = (int) Math.floor(StrictMath.log10(least));
    return IntStream.of(1, 2, 5, 10)
        .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
        .filter(step -> step.doubleValue() >= least * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }

  private static String label(double value, double size) {
    boolean whole = value == Math.rint(value) && size < 1e8;
    String text = whole ? Numbers.grouped((long) value) : Numbers.exact(value);
    return (size >= 1e8 ? Rounded.of(value, digits(value)) : text).replace('-', '\u2212');
  }

  private static int digits(double value) {
    return new BigDecimal(Numbers.exact(value)).stripTrailingZeros().precision();
  }

  private static String signed(int power) {
    return Integer.toString(power).replace('-', '\u2212');
  }
}
