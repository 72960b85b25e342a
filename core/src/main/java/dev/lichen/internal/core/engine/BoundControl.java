package dev.lichen.internal.core.engine;

import dev.lichen.error.RunException;
import dev.lichen.run.Member;
import dev.lichen.slot.Control;
import java.util.Arrays;

/**
 * A control as a part gets it: kept within the parameter's range, and told how its values fared.
 */
final class BoundControl implements Control {
  final String key;
  private final Control control;
  private final double min;
  private final double max;
  // By the member's id; NaN unless a value awaits its trial.
  private final double[] pending;
  private double sum;
  private long count;

  BoundControl(String key, Control control, double min, double max, int members) {
    this.key = key;
    this.control = control;
    this.min = Math.max(min, -Double.MAX_VALUE);
    this.max = Math.min(max, Double.MAX_VALUE);
    this.pending = new double[members];
    Arrays.fill(pending, Double.NaN);
  }

  @Override
  public double next(Member member) {
    double given = control.next(member);
    if (Double.isNaN(given)) {
      throw new RunException("the control of " + key + " gave NaN");
    }
    double value = Math.max(min, Math.min(max, given));
    pending[((Candidate) member).id] = value;
    sum += value;
    count++;
    if (value != given) {
      control.revise(member, value);
    }
    return value;
  }

  @Override
  public void revise(Member member, double value) {
    pending[((Candidate) member).id] = value;
    control.revise(member, value);
  }

  /** The mean of its values since this was last called. */
  double takeMean() {
    double mean = sum / count;
    sum = 0;
    count = 0;
    return mean;
  }

  void report(Candidate member, double gain) {
    double value = pending[member.id];
    if (!Double.isNaN(value)) {
      pending[member.id] = Double.NaN;
      control.hear(member, value, gain);
    }
  }
}
