import dev.lichen.slot.*;

@Part(name = "nudge")
class Nudge implements Commensalism {
  @Override
  public void interact(Turn turn) {
    double[] self = turn.self(), trial = turn.trial();
    for (int d = 0; d < trial.length; d++) {
      trial[d] = self[d] + 0.25 * turn.uniform(-1, 1);
    }
    turn.challengeSelf(trial);
  }
}
