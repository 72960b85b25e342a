package dev.lichen.internal.equations.runtime;

import dev.lichen.internal.core.catalogue.Range;
import dev.lichen.run.Member;
import dev.lichen.slot.Control;

/** A text as a number. */
public abstract class CompiledControl extends CompiledText implements Control {
  protected double result;
  private final Range limits;
  private final double usual;

  protected CompiledControl(Setup setup) {
    super(setup);
    limits = setup.limits().orElseThrow();
    usual = limits.typical();
  }

  @Override
  public final double next(Member member) {
    runFor(member);
    if (Double.isNaN(result)) {
      warnings.note(Warnings.Kind.VALUE, 0);
      return usual;
    }
    if (result < limits.min() || result > limits.max()) {
      warnings.note(Warnings.Kind.RANGE, 0);
    }
    return result;
  }
}
