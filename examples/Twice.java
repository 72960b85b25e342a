import dev.lichen.slot.*;

@Part(name = "twice", help = "carries out another part twice")
record Twice(Move inner) implements Move {
  @Override
  public void make(Turn turn) {
    inner.make(turn);
    inner.make(turn);
  }
}
