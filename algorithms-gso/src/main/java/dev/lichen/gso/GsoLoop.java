package dev.lichen.gso;

import dev.lichen.error.InputException;
import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Producer;
import dev.lichen.slot.Ranger;
import dev.lichen.slot.Scrounger;
import dev.lichen.slot.Turn;

/** Gives each member one role: producer, scrounger or ranger. */
@Part(
    name = "gso",
    source = GsoPlugin.GSO,
    help = "the first members produce; the others scrounge or range")
final class GsoLoop implements Loop {
  /** Whom a scrounger follows. */
  enum Follow {
    BEST,
    RANDOM
  }

  private final Rng random;
  private final Population population;
  private final Turn turn;
  private final Ranking ranking;
  private final Producer producer;
  private final Differential differential;
  private final Scrounger scrounger;
  private final Ranger ranger;
  private final int producers;
  private final Control scrounging;
  private final Follow follow;
  private final Member[] line;
  private final Member[] donors;

  GsoLoop(
      Run run,
      Ranking ranking,
      Producer producer,
      Differential differential,
      Scrounger scrounger,
      Ranger ranger,
      @Param(
              value = "1",
              min = 1,
              max = 1e6,
              usual = {1, 20},
              help = "how many members produce")
          int producers,
      @Param(
              value = "0.8",
              min = 0,
              max = 1,
              help = "chance that another member scrounges, and does not range")
          Control scrounging,
      @Param(value = "best", help = "scroungers follow the best member, or each a random producer")
          Follow follow) {
    if (producers <= differential.donors()) {
      throw new InputException(
          "this differential step draws on %s other producers, so gso.producers must be at least %s, not %s"
              .formatted(differential.donors(), differential.donors() + 1, producers));
    }
    run.requirePopulation(producers + 1, "there must be more members than gso.producers");
    this.random = run.random();
    this.population = run.population();
    this.turn = new Turn(run);
    this.ranking = ranking;
    this.producer = producer;
    this.differential = differential;
    this.scrounger = scrounger;
    this.ranger = ranger;
    this.producers = producers;
    this.scrounging = scrounging;
    this.follow = follow;
    this.line = new Member[population.size()];
    this.donors = new Member[differential.donors()];
  }

  @Override
  public void generation() {
    ranking.lineUp(line);
    turn.beginGeneration();
    turn.follow(population.best());
    for (int i = 0; i < producers; i++) {
      turn.begin(line[i]);
      producer.produce(turn);
      differential.step(turn, drawDonors(line[i]));
    }
    for (int i = producers; i < population.size(); i++) {
      turn.begin(line[i]);
      if (random.chance(scrounging.next(line[i]))) {
        scrounge();
      } else {
        ranger.range(turn);
      }
    }
  }

  private void scrounge() {
    if (follow == Follow.RANDOM) {
      turn.follow(line[random.below(producers)]);
    }
    scrounger.scrounge(turn);
  }

  private Member[] drawDonors(Member taker) {
    for (int found = 0; found < donors.length; ) {
      Member drawn = line[ranking.drawDonor(producers)];
      boolean taken = drawn.equals(taker);
      for (int i = 0; i < found; i++) {
        taken |= drawn.equals(donors[i]);
      }
      if (!taken) {
        donors[found++] = drawn;
      }
    }
    return donors;
  }
}
