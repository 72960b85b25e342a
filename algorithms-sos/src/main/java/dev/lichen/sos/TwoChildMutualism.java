package dev.lichen.sos;

import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Mutualism;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Turn;

/**
 * What the published mutualisms share: two children of the old Xi and Xj, each challenging its
 * parent.
 */
abstract class TwoChildMutualism implements Mutualism {
  static final String BENEFIT =
      "the benefit factor; random is 1 or 2, as published, and any but 1 depends on where the origin is";

  private final Partner partner;
  private final Factors factors;
  private final Control benefit;

  TwoChildMutualism(Run run, Partner partner, Factors.Shape shape, Control benefit) {
    this.partner = partner;
    this.factors = new Factors(run, shape);
    this.benefit = benefit;
  }

  @Override
  public final void interact(Turn turn) {
    turn.choosePartner(partner);
    breed(turn, turn.member(), turn.trial());
    breed(turn, turn.partner(), turn.secondTrial());
    turn.challengeSelf(turn.trial());
    turn.challengePartner(turn.secondTrial());
  }

  abstract void breed(Turn turn, Member parent, double[] child);

  /** The form of every published equation: child = base + rand(from, 1) (goal - BF MV). */
  final void step(
      Turn turn, Member parent, double[] child, double[] base, double from, double[] goal) {
    double[] xi = turn.self();
    double[] xj = turn.partner().position();
    double bf = benefit.next(parent);
    double[] rand = factors.draw(from, 1);
    for (int d = 0; d < child.length; d++) {
      double mutual = (xi[d] + xj[d]) / 2;
      child[d] = base[d] + rand[d] * (goal[d] - bf * mutual);
    }
  }
}
