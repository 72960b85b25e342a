package dev.lichen.study;

import dev.lichen.internal.analysis.output.Rounded;

/** What one change of an ablation does on one kind of problem: a row of {@code effects.csv}. */
public final class Effect {
  private final dev.lichen.internal.analysis.Effect measured;

  Effect(dev.lichen.internal.analysis.Effect measured) {
    this.measured = measured;
  }

  /** Returns the change, such as {@code mutualism=subpopulation}. */
  public String change() {
    return measured.change();
  }

  /**
   * Returns where these problems have their optima: {@code centred}, {@code shifted} or {@code
   * other}.
   */
  public String placement() {
    return measured.placement().word();
  }

  /**
   * Returns the chance that a run with the change beats one without it, ties counting half. It is
   * NaN if no two variants that differ in this change could run.
   */
  public double a12() {
    return measured.a12();
  }

  /** Returns the lower end of the 95% interval of {@link #a12}, corrected for the other effects. */
  public double low() {
    return measured.low();
  }

  /** Returns the upper end of that interval. */
  public double high() {
    return measured.high();
  }

  /** Returns the p-value, corrected for the other effects. */
  public double p() {
    return measured.estimate().p();
  }

  /**
   * Returns the orders of magnitude by which the change lowers the error; NaN with no known
   * optimum.
   */
  public double gain() {
    return measured.gain();
  }

  /** Returns the verdict, at the 5% level. */
  public Verdict verdict() {
    return Verdict.valueOf(measured.verdict().name());
  }

  @Override
  public String toString() {
    return "%s on %s problems: %s (A12 %s)"
        .formatted(change(), placement(), measured.verdict(), Rounded.fixed(a12(), 2));
  }
}
