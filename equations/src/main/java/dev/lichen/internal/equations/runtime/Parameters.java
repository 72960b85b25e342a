package dev.lichen.internal.equations.runtime;

import dev.lichen.run.Member;
import dev.lichen.slot.Control;
import java.util.List;

/** The values of a text's parameters in one turn. Each control is asked when it is first read. */
final class Parameters {
  private final Control[] controls;
  private final double[] values;
  private final long[] askedIn;
  private long turn = 1;

  Parameters(List<Control> controls) {
    this.controls = controls.toArray(Control[]::new);
    this.values = new double[controls.size()];
    this.askedIn = new long[controls.size()];
  }

  void beginTurn() {
    turn++;
  }

  boolean isKnown(int slot) {
    return askedIn[slot] == turn;
  }

  void ask(int slot, Member member) {
    askedIn[slot] = turn;
    values[slot] = controls[slot].next(member);
  }

  double get(int slot) {
    return values[slot];
  }
}
