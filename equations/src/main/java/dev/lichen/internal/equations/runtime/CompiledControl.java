package dev.lichen.internal.equations.runtime;

import dev.lichen.run.Member;
import dev.lichen.slot.Control;

/** A text as a number. */
public abstract class CompiledControl extends CompiledText implements Control {
  protected double result;
  private final double usual;

  protected CompiledControl(Setup setup) {
    super(setup);
    usual = setup.usual();
  }

  @Override
  public final double next(Member member) {
    runFor(member);
    if (Double.isNaN(result)) {
      warnings.note(Warnings.Kind.VALUE, 0);
      return usual;
    }
    return result;
  }
}
