package dev.lichen.internal.core.choice;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;

/** Selects one of the parts that a {@code choice} holds. As a control, its value is their index. */
public final class Selector implements Control {
  public static final String BY =
      "by recent success, at random by weights, or each in turn for its share of the budget";
  public static final String WEIGHTS = "a weight for each part; equal if empty";

  /** What decides. */
  public enum By {
    SUCCESS,
    WEIGHTS,
    BUDGET
  }

  private final Run run;
  private final By by;
  private final double[] weights;
  private final Stages stages;
  private final SuccessWeights successes;

  public Selector(Run run, int parts, By by, double[] weights, int memory, Control even) {
    if (by == By.SUCCESS && weights.length > 0) {
      throw new InputException(
          "weights have no effect with by=success. Set by to weights or budget.");
    }
    this.run = run;
    this.by = by;
    this.weights = Stages.weights(weights, parts, "weights", "parts");
    this.stages = new Stages(this.weights);
    this.successes = new SuccessWeights(run, parts, memory, even);
  }

  /** For parts that evaluate nothing: the run tells it how the member's next trial fared. */
  public Control toldByTheRun() {
    return ((RunState) run).bind("", this, 0, weights.length - 1);
  }

  @Override
  public double next(Member member) {
    return switch (by) {
      case SUCCESS -> successes.pick(member);
      case WEIGHTS -> SuccessWeights.spin(weights, run.random());
      case BUDGET -> stages.at(run.progress());
    };
  }

  @Override
  public void hear(Member member, double part, double gain) {
    credit((int) part, gain > 0 ? 1 : 0, 1);
  }

  /** Notes how many members a part has improved, and with how many evaluations. */
  public void credit(int part, long improved, long evaluations) {
    successes.credit(part, improved, evaluations);
  }
}
