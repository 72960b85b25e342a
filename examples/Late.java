import dev.lichen.slot.*;

/** Holds any other part back until some of the budget is spent. */
@Part(name = "late")
record Late(Move inner, @Param(value = "0.5", min = 0, max = 1) double from) implements Move {
  @Override
  public void make(Turn turn) {
    if (turn.run().progress() >= from) inner.make(turn);
  }
}
