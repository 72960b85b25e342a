package dev.lichen.internal.equations.runtime;

import dev.lichen.slot.Loop;

/** A text as one generation. */
public abstract class CompiledLoop extends CompiledText implements Loop {
  protected CompiledLoop(Setup setup) {
    super(setup);
  }

  @Override
  public final void generation() {
    runFor(null);
  }
}
