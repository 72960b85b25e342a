package @package@;

import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;

/** Moves an organism by a random share of the gap between the leader and a partner. */
@Part(name = "my-step", help = "steps along the gap between the leader and a partner")
final class MyCommensalism implements Commensalism {
  private final double reach;

  MyCommensalism(
      @Param(value = "0.5", min = 0, max = 2, help = "the largest share of the gap") double reach) {
    this.reach = reach;
  }

  @Override
  public void interact(Turn turn) {
    double[] self = turn.self();
    double[] partner = turn.randomPartner();
    double[] leader = turn.leader();
    double[] trial = turn.trial();
    for (int d = 0; d < trial.length; d++) {
      trial[d] = self[d] + turn.uniform(0, reach) * (leader[d] - partner[d]);
    }
    turn.challengeSelf(trial); // repairs, evaluates, and keeps the better one
  }
}
