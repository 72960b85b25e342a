package dev.lichen.parts;

import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

@Part(
    name = "perturbation",
    help = "members try a normal step from where they stand; a phase for hybrids")
final class Perturbation implements Loop {
  /** Who is perturbed. */
  enum Who {
    ALL,
    BEST
  }

  private final Run run;
  private final Control step;
  private final Control chance;
  private final Who who;
  private final double[] trial;

  Perturbation(
      Run run,
      @Param(
              value = "0.01",
              min = 0,
              usual = {1e-6, 0.3},
              help = "the standard deviation, as a share of the box's width")
          Control step,
      @Param(
              value = "1",
              min = 0,
              max = 1,
              help = "chance that a coordinate moves; one always does")
          Control chance,
      @Param(value = "all", help = "who tries a step in a generation") Who who) {
    this.run = run;
    this.step = step;
    this.chance = chance;
    this.who = who;
    this.trial = new double[run.dimension()];
  }

  @Override
  public void generation() {
    if (who == Who.BEST) {
      perturb(run.population().best());
      return;
    }
    for (int i = 0; i < run.population().size(); i++) {
      perturb(run.population().get(i));
    }
  }

  private void perturb(Member member) {
    Rng random = run.random();
    double[] x = member.position();
    double size = step.next(member), moving = chance.next(member);
    int forced = random.below(trial.length);
    for (int d = 0; d < trial.length; d++) {
      trial[d] =
          d == forced || random.chance(moving)
              ? x[d] + size * run.bounds().width(d) * random.gaussian()
              : x[d];
    }
    run.challenge(member, trial);
  }
}
