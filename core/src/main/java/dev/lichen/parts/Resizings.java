package dev.lichen.parts;

import dev.lichen.run.Run;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Resizing;

/** Ways to change the population's size during a run. */
final class Resizings {
  private Resizings() {}

  @Part(name = "none", help = "keeps the population's size")
  static final class None implements Resizing {
    @Override
    public void resize() {}
  }

  @Part(
      name = "linear",
      source = "Tanabe & Fukunaga 2014",
      help = "drops the worst members as the budget is spent")
  static final class Linear implements Resizing {
    private final Run run;
    private final int first;
    private final int last;

    Linear(
        Run run,
        @Param(
                value = "4",
                min = 1,
                usual = {4, 30},
                help = "the final size, unless a part needs more")
            int last) {
      run.requirePopulation(last, "it cannot grow to resizing.last");
      this.run = run;
      this.first = run.population().size();
      this.last = last;
    }

    @Override
    public void resize() {
      run.population().shrinkTo((int) Math.round(first + (last - first) * run.progress()));
    }
  }
}
