package dev.lichen.soma;

import dev.lichen.math.Rng;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

@Part(name = "binary", source = SomaPlugin.SOMA, help = "each coordinate jumps with a fixed chance")
final class BinaryMask implements Mask {
  /** How long a mask lasts. */
  enum Span {
    JUMP,
    JOURNEY
  }

  /** What becomes of a mask that lets no coordinate jump. */
  enum Empty {
    KEEP,
    REDRAW
  }

  private final Rng random;
  private final Migrant migrant;
  private final Control prt;
  private final Span per;
  private final Empty empty;
  private final double[] mask;
  private final double[] chanceOfFirst;
  private double tabulated = Double.NaN;

  BinaryMask(
      Run run,
      Migrant migrant,
      @Param(
              value = "0.1",
              min = 0,
              max = 1,
              usual = {0.05, 1},
              help = "chance that a coordinate jumps")
          Control prt,
      @Param(value = "jump", help = "how often a mask is drawn") Span per,
      @Param(value = "keep", help = "an all-zero mask wastes an evaluation, or is drawn again")
          Empty empty) {
    this.random = run.random();
    this.migrant = migrant;
    this.prt = prt;
    this.per = per;
    this.empty = empty;
    this.mask = new double[run.dimension()];
    this.chanceOfFirst = new double[run.dimension()];
  }

  @Override
  public double[] draw(int jump) {
    if (per == Span.JUMP || jump == 1) {
      double chance = prt.next(migrant.member());
      for (int d = empty == Empty.REDRAW ? placeFirstOne(chance) : 0; d < mask.length; d++) {
        mask[d] = random.chance(chance) ? 1 : 0;
      }
    }
    return mask;
  }

  // As likely as drawing again until there is a 1, but it ends however small prt is.
  private int placeFirstOne(double chance) {
    if (chance != tabulated) {
      tabulated = chance;
      // Given a 1 among the last k entries, the first of them is 1 with chance p / (1 - (1 - p)^k).
      double series = 0;
      for (int k = mask.length - 1; k >= 0; k--) {
        series = 1 + (1 - chance) * series;
        chanceOfFirst[k] = 1 / series;
      }
    }
    int d = 0;
    while (!random.chance(chanceOfFirst[d])) {
      mask[d++] = 0;
    }
    mask[d] = 1;
    return d + 1;
  }
}
