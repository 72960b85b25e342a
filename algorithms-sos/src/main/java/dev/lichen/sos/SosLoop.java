package dev.lichen.sos;

import dev.lichen.error.InputException;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Mutualism;
import dev.lichen.slot.Param;
import dev.lichen.slot.Parasitism;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;
import java.util.stream.Stream;

/** Gives each organism one turn of mutualism, commensalism and parasitism. */
@Part(
    name = "sos",
    source = SosPlugin.SOS,
    help = "each organism in turn: mutualism, commensalism, parasitism")
final class SosLoop implements Loop {
  /** How often the leader is copied from the fittest organism. */
  enum Refresh {
    GENERATION,
    TURN,
    PHASE
  }

  private final Population population;
  private final Turn turn;
  private final Mutualism mutualism;
  private final Commensalism commensalism;
  private final Parasitism parasitism;
  private final Refresh leader;
  private final Control elite;

  SosLoop(
      Run run,
      Mutualism mutualism,
      Commensalism commensalism,
      Parasitism parasitism,
      @Param(value = "turn", help = "how often the leader, Xbest, is refreshed") Refresh leader,
      @Param(
              value = "0",
              min = 0,
              max = 1,
              usual = {0, 0.5},
              help =
                  "the leader is drawn from this best share (Zhang & Sanderson 2009); 0 is the fittest")
          Control elite) {
    run.requirePopulation(2, "each organism needs a partner");
    if (Stream.of(mutualism, commensalism, parasitism).allMatch(Skipped.class::isInstance)) {
      throw new InputException("all three phases are none, so nothing would be evaluated");
    }
    this.population = run.population();
    this.turn = new Turn(run);
    this.mutualism = mutualism;
    this.commensalism = commensalism;
    this.parasitism = parasitism;
    this.leader = leader;
    this.elite = elite;
  }

  @Override
  public void generation() {
    turn.beginGeneration();
    turn.begin(population.get(0));
    refreshLeaderIf(leader == Refresh.GENERATION);
    for (int i = 0; i < population.size(); i++) {
      turn.begin(population.get(i));
      refreshLeaderIf(leader != Refresh.GENERATION);
      mutualism.interact(turn);
      refreshLeaderIf(leader == Refresh.PHASE);
      commensalism.interact(turn);
      refreshLeaderIf(leader == Refresh.PHASE);
      parasitism.interact(turn);
    }
  }

  private void refreshLeaderIf(boolean due) {
    if (due) {
      int candidates = (int) (elite.next(turn.member()) * population.size());
      turn.follow(population.ranked(candidates > 1 ? turn.run().random().below(candidates) : 0));
    }
  }
}
