package dev.lichen.parts;

import dev.lichen.error.InputException;
import dev.lichen.parts.Successes.Draw;
import dev.lichen.parts.Successes.Mean;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.Arrays;

@Part(
    name = "history",
    source = "Tanabe & Fukunaga 2014",
    help = "draws about one of the centres that the successes of recent generations left")
final class History implements Control {
  /** What becomes of an entry when only the value 0 has succeeded. */
  enum Zero {
    LEARNT,
    LASTING,
    PASSING
  }

  private static final double ONLY_ZERO = -1;

  private final Run run;
  private final MemoryEntry entries;
  private final Successes successes;
  private final double[] centres;
  private final Draw draw;
  private final Control spread;
  private final double min;
  private final double max;
  private final Mean mean;
  private final Control blend;
  private final Zero zero;
  private final boolean ties;
  private final double[] anchor;
  private final double[] caps;
  private final double[] floors;
  private int oldest;

  History(
      Run run,
      MemoryEntry entries,
      @Param(
              value = "6",
              min = 1,
              max = 1e6,
              usual = {2, 100},
              help = "the number of centres")
          int memory,
      @Param(value = "$usual", fixed = Successes.FIRST, help = "the centre at the start")
          double first,
      @Param(value = "normal", help = Successes.DRAW) Draw draw,
      @Param(
              value = "0.1",
              min = 0,
              usual = {0.02, 0.3},
              help = RandomControls.SPREAD)
          Control spread,
      @Param(value = "$min", fixed = Successes.RULE, help = "the least value") double min,
      @Param(value = "$high", fixed = Successes.RULE, help = "the greatest value") double max,
      @Param(value = "lehmer", help = Successes.MEAN) Mean mean,
      @Param(
              value = "0",
              min = 0,
              max = 1,
              usual = {0, 0.9},
              help = "the old centre's share in a new one")
          Control blend,
      @Param(
              value = "learnt",
              help =
                  "if only 0 has succeeded, a centre learns that as usual, gives 0 for ever, or learns -1 and gives 0 while it is negative")
          Zero zero,
      @Param(
              value = "false",
              help =
                  "whether a generation whose only successes are ties teaches the greatest value")
          boolean ties,
      @Param(value = "", help = "if given, the value that stands in for the last centre")
          double[] anchor,
      @Param(value = "", help = "pairs of a share of the budget, and the greatest value until then")
          double[] caps,
      @Param(value = "", help = "pairs of a share of the budget, and the least value until then")
          double[] floors) {
    if (anchor.length > 1 || caps.length % 2 != 0 || floors.length % 2 != 0) {
      throw new InputException("anchor takes one number at most, and caps and floors take pairs");
    }
    this.run = run;
    this.entries = entries;
    this.successes = new Successes(run);
    this.centres = new double[memory];
    this.draw = draw;
    this.spread = spread;
    this.min = min;
    this.max = max;
    this.mean = mean;
    this.blend = blend;
    this.zero = zero;
    this.ties = ties;
    this.anchor = anchor;
    this.caps = caps;
    this.floors = floors;
    Arrays.fill(centres, first);
  }

  @Override
  public double next(Member member) {
    if (successes.areComplete()) {
      learn(blend.next(member));
    }
    int entry = entries.of(this, member, centres.length);
    double centre = anchor.length > 0 && entry == centres.length - 1 ? anchor[0] : centres[entry];
    double value =
        zero != Zero.LEARNT && centre < 0
            ? 0
            : draw.about(centre, spread.next(member), min, max, run.random());
    for (int i = 0; i < caps.length; i += 2) {
      value = run.progress() < caps[i] ? Math.min(value, caps[i + 1]) : value;
    }
    for (int i = 0; i < floors.length; i += 2) {
      value = run.progress() < floors[i] ? Math.max(value, floors[i + 1]) : value;
    }
    return value;
  }

  @Override
  public void hear(Member member, double value, double gain) {
    if (gain > 0 || (ties && gain == 0)) {
      successes.add(value, gain);
    }
  }

  private void learn(double kept) {
    double taught = successes.gainedNothing() ? max : successes.mean(mean);
    if (zero == Zero.LASTING && (taught == 0 || centres[oldest] == ONLY_ZERO)) {
      centres[oldest] = ONLY_ZERO;
    } else {
      centres[oldest] =
          kept * centres[oldest]
              + (1 - kept) * (zero == Zero.PASSING && taught == 0 ? ONLY_ZERO : taught);
    }
    oldest = (oldest + 1) % centres.length;
    successes.clear();
  }
}
