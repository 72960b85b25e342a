package dev.lichen.soma;

import static java.util.Objects.requireNonNull;

import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Migration;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;
import org.jspecify.annotations.Nullable;

/** Ways to give each migrant one leader. */
final class SingleLeaders {
  private SingleLeaders() {}

  private interface Single extends Leaders {
    Member leaderOf(Member migrant);

    @Override
    default void lead(Turn turn, Migration migration) {
      Member leader = leaderOf(turn.member());
      if (!leader.equals(turn.member())) {
        turn.follow(leader);
        migration.migrate(turn);
      }
    }
  }

  @Part(
      name = "best",
      source = SomaPlugin.SOMA,
      help = "the best member at the start of the loop, which stays put")
  static final class Best implements Single {
    private final Population population;
    private @Nullable Member best;

    Best(Run run) {
      this.population = run.population();
    }

    @Override
    public void beginLoop() {
      best = population.best();
    }

    @Override
    public Member leaderOf(Member migrant) {
      return requireNonNull(best, "the loop has not begun");
    }
  }

  @Part(name = "random", source = SomaPlugin.SOMA, help = "a random other member")
  record AnyOther(Run run) implements Single {

    @Override
    public Member leaderOf(Member migrant) {
      return run.population().randomOther(migrant);
    }
  }

  @Part(name = "tournament", source = SomaPlugin.T3A, help = "the best of a fresh random sample")
  static final class Tournament implements Single {
    /** What a migrant does if it wins the tournament itself. */
    enum IfSelf {
      STAY,
      SECOND
    }

    private final Sample drawn;
    private final int sample;
    private final IfSelf ifSelf;

    Tournament(
        Run run,
        @Param(
                value = "10",
                min = 2,
                usual = {2, 20},
                help = "members in the sample")
            int sample,
        @Param(value = "stay", help = "a migrant that wins stays put, or follows the second best")
            IfSelf ifSelf) {
      run.requirePopulation(sample, "leaders.sample draws that many");
      this.drawn = new Sample(run);
      this.sample = sample;
      this.ifSelf = ifSelf;
    }

    @Override
    public Member leaderOf(Member migrant) {
      drawn.draw(sample, 2);
      return drawn.get(ifSelf == IfSelf.SECOND && drawn.get(0).equals(migrant) ? 1 : 0);
    }
  }

  @Part(name = "elite", source = SomaPlugin.PARETO, help = "a random one of the best few")
  record Elite(
      Run run,
      @Param(
              value = "0.04",
              min = 0,
              max = 1,
              usual = {0.01, 0.3},
              help = "share of the population that may lead")
          Control share)
      implements Single {

    @Override
    public Member leaderOf(Member migrant) {
      int ranks = Math.max(1, Sample.share(share.next(migrant), run.population()));
      return run.population().ranked(run.random().below(ranks));
    }
  }
}
