package dev.lichen.gso;

import dev.lichen.math.Rng;
import dev.lichen.math.Trig;
import java.util.Arrays;

/** Where a member looks: an angle for each variable but one, all starting at pi / 4. */
public final class Head {
  private final double[] angles;
  private final double[] direction;

  Head(int dimension) {
    angles = new double[dimension - 1];
    direction = new double[dimension];
    Arrays.fill(angles, Math.PI / 4);
    aim();
  }

  /** Returns the live unit vector along which it looks. Read it, and never write to it. */
  public double[] direction() {
    return direction;
  }

  /**
   * Adds {@code shares[p] * angle} to each angle p.
   *
   * @param shares at least one for each variable but one
   * @param angle in radians
   */
  public void turn(double[] shares, double angle) {
    for (int p = 0; p < angles.length; p++) {
      angles[p] += shares[p] * angle;
    }
    aim();
  }

  /** Draws the random vector by which a head turns. */
  static void drawShares(double[] shares, Rng random) {
    for (int p = 0; p < shares.length; p++) {
      shares[p] = random.uniform();
    }
  }

  void become(Head other) {
    System.arraycopy(other.angles, 0, angles, 0, angles.length);
    System.arraycopy(other.direction, 0, direction, 0, direction.length);
  }

  /** Builds the point that lies this far ahead of a position. */
  void project(double[] position, double distance, double[] trial) {
    for (int d = 0; d < trial.length; d++) {
      trial[d] = position[d] + distance * direction[d];
    }
  }

  // Xiong et al. 2017, eq. 1-3. The sines and cosines are most of GSO's cost, so the result is
  // kept.
  private void aim() {
    double cosines = 1;
    for (int p = angles.length - 1; p >= 0; p--) {
      direction[p + 1] = Trig.sin(angles[p]) * cosines;
      cosines *= Trig.cos(angles[p]);
    }
    direction[0] = cosines;
  }
}
