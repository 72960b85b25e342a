package dev.lichen.internal.equations.runtime;

import dev.lichen.math.Rng;
import dev.lichen.math.Trig;
import dev.lichen.run.Run;

/**
 * A text's random numbers. A vector is drawn at once, from its first coordinate to its last.
 * Uniform ones are not here: the equations draw them as they go.
 */
public final class Draws {
  private static final int STIRLING_FROM = 30;

  private final Rng random;

  private double exponent = Double.NaN;
  private double sigma;

  Draws(Run run) {
    this.random = run.random();
  }

  public double gaussian() {
    return random.gaussian();
  }

  public double[] gaussian(double[] into) {
    random.gaussians(into);
    return into;
  }

  public double cauchy() {
    return random.cauchy();
  }

  public double[] cauchy(double[] into) {
    for (int d = 0; d < into.length; d++) {
      into[d] = random.cauchy();
    }
    return into;
  }

  /** Mantegna's method. */
  public double levy(double beta) {
    if (beta != exponent) {
      exponent = beta;
      sigma = sigmaOf(beta);
    }
    return sigma * random.gaussian() / StrictMath.pow(Math.abs(random.gaussian()), 1 / beta);
  }

  public double[] levy(double beta, double[] into) {
    for (int d = 0; d < into.length; d++) {
      into[d] = levy(beta);
    }
    return into;
  }

  /** From 0 to one less than the count. */
  public double place(int count) {
    return random.below(count);
  }

  public double[] place(int count, double[] into) {
    for (int d = 0; d < into.length; d++) {
      into[d] = random.below(count);
    }
    return into;
  }

  /** NaN unless beta is between 0 and 2. */
  static double sigmaOf(double beta) {
    if (!(beta > 0 && beta < 2)) {
      return Double.NaN;
    }
    double above = gamma(1 + beta) * Trig.sin(Math.PI * beta / 2);
    double below = gamma((1 + beta) / 2) * beta * StrictMath.pow(2, (beta - 1) / 2);
    return StrictMath.pow(above / below, 1 / beta);
  }

  // By Stirling's series. The libraries' versions call Math, whose bits differ between JVMs.
  private static double gamma(double x) {
    double shift = 1, z = x;
    for (; z < STIRLING_FROM; z++) {
      shift *= z;
    }
    double square = z * z;
    double series = (1.0 / 12 - (1.0 / 360 - 1 / (1260 * square)) / square) / z;
    return StrictMath.exp((z - 0.5) * StrictMath.log(z) - z + series)
        * Math.sqrt(2 * Math.PI)
        / shift;
  }
}
