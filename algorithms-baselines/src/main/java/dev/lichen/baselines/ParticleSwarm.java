package dev.lichen.baselines;

import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.run.Batch;
import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Point;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** The members are the particles' best positions, so that other phases can improve on them. */
@Part(name = "pso", source = BaselinesPlugin.PSO, help = "global-best PSO with an inertia weight")
final class ParticleSwarm implements Loop, Batch {
  private static final class Particle {
    final Point place;
    final double[] velocity;
    final double[] trial;
    long movesSeen = -1;

    Particle(Run run) {
      place = run.newPoint();
      velocity = new double[run.dimension()];
      trial = new double[run.dimension()];
    }
  }

  private final Run run;
  private final Rng random;
  private final Bounds box;
  private final Control w;
  private final Control c1;
  private final Control c2;
  private final Control vmax;
  private final MemberState<Particle> particles;
  private final Point leader;

  ParticleSwarm(
      Run run,
      @Param(
              value = "0.7298",
              usual = {0.2, 0.95},
              help = "the inertia weight")
          Control w,
      @Param(
              value = "1.49618",
              min = 0,
              usual = {0.5, 2.5},
              help = "the pull of its own best position")
          Control c1,
      @Param(
              value = "1.49618",
              min = 0,
              usual = {0.5, 2.5},
              help = "the pull of the swarm's best position")
          Control c2,
      @Param(
              value = "0.5",
              min = 0,
              usual = {0.05, 1},
              help = "the top speed, as a share of the box's width")
          Control vmax) {
    this.run = run;
    this.random = run.random();
    this.box = run.bounds();
    this.w = w;
    this.c1 = c1;
    this.c2 = c2;
    this.vmax = vmax;
    this.particles = run.newMemberState(member -> new Particle(run));
    this.leader = run.newPoint();
  }

  @Override
  public void generation() {
    run.copy(run.population().best(), leader);
    run.carryOut(this, run.population().size());
  }

  @Override
  public double[] trial(int index) {
    Member member = run.population().get(index);
    Particle particle = particles.of(member);
    if (particle.movesSeen != member.moves()) {
      run.copy(member, particle.place); // It is new, or another phase has moved it.
    }
    return fly(particle, member);
  }

  @Override
  public double[] parent(int index) {
    return particles.of(run.population().get(index)).place.position();
  }

  @Override
  public void settle(int index, double[] trial) {
    Member member = run.population().get(index);
    Particle particle = particles.of(member);
    run.evaluate(trial, particle.place.position(), particle.place);
    if (run.accepts(member, particle.place, member)) {
      run.copy(particle.place, member);
    }
    particle.movesSeen = member.moves();
  }

  private double[] fly(Particle particle, Member member) {
    double inertia = w.next(member),
        cognitive = c1.next(member),
        social = c2.next(member),
        top = vmax.next(member);
    double[] own = member.position(), trial = particle.trial;
    double[] x = particle.place.position(), v = particle.velocity, best = leader.position();
    for (int d = 0; d < trial.length; d++) {
      double wanted =
          inertia * v[d]
              + cognitive * random.uniform() * (own[d] - x[d])
              + social * random.uniform() * (best[d] - x[d]);
      double limit = top * box.width(d);
      double speed = Math.max(-limit, Math.min(limit, wanted));
      trial[d] = x[d] + speed;
      // A particle that kept its speed at a wall would press against it for many generations.
      v[d] = trial[d] >= box.lower(d) && trial[d] <= box.upper(d) ? speed : 0;
    }
    return trial;
  }
}
