package dev.lichen.soma;

import dev.lichen.error.InputException;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** Ways to choose who migrates. */
final class MigrantChoices {
  private MigrantChoices() {}

  @Part(name = "all", source = SomaPlugin.SOMA, help = "every member")
  record All(Run run) implements Migrants {
    @Override
    public int choose(Member[] chosen) {
      Population population = run.population();
      for (int i = 0; i < population.size(); i++) {
        chosen[i] = population.get(i);
      }
      return population.size();
    }
  }

  @Part(name = "tournament", source = SomaPlugin.T3A, help = "the best few of a random sample")
  static final class Tournament implements Migrants {
    private final Sample drawn;
    private final int sample;
    private final int best;

    Tournament(
        Run run,
        @Param(
                value = "10",
                min = 1,
                usual = {8, 20},
                help = "members in the sample")
            int sample,
        @Param(
                value = "4",
                min = 1,
                usual = {2, 8},
                help = "how many of them migrate")
            int best) {
      if (best > sample) {
        throw new InputException(
            "migrants.best must be at most migrants.sample, " + sample + ", not " + best);
      }
      run.requirePopulation(sample, "migrants.sample draws that many");
      this.drawn = new Sample(run);
      this.sample = sample;
      this.best = best;
    }

    @Override
    public int choose(Member[] chosen) {
      drawn.draw(sample, best);
      for (int i = 0; i < best; i++) {
        chosen[i] = drawn.get(i);
      }
      return best;
    }
  }

  @Part(
      name = "runner-up",
      source = SomaPlugin.PARETO,
      help = "one member from the ranks just behind the best")
  record RunnerUp(
      Run run,
      @Param(
              value = "0.2",
              min = 0,
              max = 1,
              usual = {0.1, 0.5},
              help = "share of the population that is too good to migrate")
          Control skip,
      @Param(
              value = "0.16",
              min = 0,
              max = 1,
              usual = {0.1, 0.5},
              help = "share behind those from which the migrant comes")
          Control share)
      implements Migrants {
    @Override
    public int choose(Member[] chosen) {
      Population population = run.population();
      population.sort();
      int first =
          Math.min(Sample.share(skip.next(population.get(0)), population), population.size() - 1);
      int ranks =
          Math.min(
              Sample.share(share.next(population.get(0)), population), population.size() - first);
      chosen[0] = population.get(first + run.random().below(Math.max(1, ranks)));
      return 1;
    }
  }
}
