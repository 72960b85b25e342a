package dev.lichen.internal.core.arithmetic;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;

import java.util.Arrays;

/**
 * Applies a function to many numbers at once, with the bits of {@code Trig} or {@link StrictMath}.
 * The array that it returns may be longer than asked, and the next call overwrites it.
 */
public final class Lanes {
  // Every function takes its quick path on this.
  private static final double PADDING = 1.25;

  private final int count;
  private final double[] arguments;
  private final double[] exponents;
  private final double[] results;
  private final double[] spare;

  public Lanes(int count) {
    KernelSelector.expectWork();
    this.count = count;
    arguments = new double[Kernels.padded(count)];
    Arrays.fill(arguments, PADDING);
    exponents = arguments.clone();
    results = arguments.clone();
    spare = arguments.clone();
  }

  public void set(int index, double argument) {
    arguments[index] = argument;
  }

  /** For {@link #pow}. */
  public void set(int index, double base, double exponent) {
    arguments[index] = base;
    exponents[index] = exponent;
  }

  public Lanes setAll(double[] values) {
    System.arraycopy(values, 0, arguments, 0, count);
    return this;
  }

  public Lanes setAll(double factor, double[] values) {
    for (int i = 0; i < count; i++) {
      arguments[i] = factor * values[i];
    }
    return this;
  }

  /** Replaces the arguments by their square roots. */
  public Lanes roots() {
    kernels().sqrt(arguments, count);
    return this;
  }

  public double[] sin() {
    kernels().sin(arguments, results, 0, count);
    return results;
  }

  public double[] cos() {
    kernels().cos(arguments, results, 0, count);
    return results;
  }

  public double[] cosTurns() {
    kernels().cosTurns(arguments, results, 0, count);
    return results;
  }

  public double[] exp() {
    kernels().exp(arguments, results, 0, count);
    return results;
  }

  public double[] log() {
    kernels().log(arguments, results, 0, count);
    return results;
  }

  public double[] pow() {
    kernels().pow(arguments, exponents, results, spare, 0, count);
    return results;
  }
}
