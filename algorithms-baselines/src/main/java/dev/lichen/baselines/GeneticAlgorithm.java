package dev.lichen.baselines;

import dev.lichen.math.Rng;
import dev.lichen.run.Batch;
import dev.lichen.run.Member;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.stream.Stream;

@Part(
    name = "ga",
    source = BaselinesPlugin.GA,
    help = "binary tournaments, simulated binary crossover, polynomial mutation; the best survive")
final class GeneticAlgorithm implements Loop, Batch {
  private final Run run;
  private final Rng random;
  private final Population population;
  private final Control crossover;
  private final Control crossoverIndex;
  private final Control mutations;
  private final Control mutationIndex;
  private final boolean controlled;
  private final Offspring offspring;
  // Each pair has a daughter and a son, so there is a spare one if the population is odd.
  private final double[][] children;
  private final Member[] parents;

  GeneticAlgorithm(
      Run run,
      @Param(value = "0.9", min = 0, max = 1, help = "chance that two parents are crossed")
          Control crossover,
      @Param(
              value = "20",
              min = 0,
              usual = {1, 30},
              help = "the larger, the nearer children are to their parents")
          Control crossoverIndex,
      @Param(
              value = "1",
              min = 0,
              usual = {0.1, 3},
              help = "the mean number of mutated coordinates in a child")
          Control mutations,
      @Param(
              value = "20",
              min = 0,
              usual = {5, 100},
              help = "the larger, the smaller a mutation")
          Control mutationIndex) {
    run.requirePopulation(2, "a tournament needs two members");
    this.run = run;
    this.random = run.random();
    this.population = run.population();
    this.crossover = crossover;
    this.crossoverIndex = crossoverIndex;
    this.mutations = mutations;
    this.mutationIndex = mutationIndex;
    this.controlled =
        Stream.of(crossover, crossoverIndex, mutations, mutationIndex)
            .anyMatch(control -> control.constant().isEmpty());
    this.offspring = new Offspring(run, population.size());
    this.children = new double[population.size() + 1][run.dimension()];
    this.parents = new Member[children.length];
  }

  @Override
  public void generation() {
    int size = population.size();
    if (controlled) {
      // A control awaits one trial of each member, and a parent may have several.
      for (int i = 0; i < size; i++) {
        settle(i, trial(i));
      }
    } else {
      run.carryOut(this, size);
    }
    offspring.rank(size);
    offspring.join(size);
  }

  @Override
  public double[] trial(int index) {
    if (index % 2 == 0) {
      parents[index] = tournament();
      parents[index + 1] = tournament();
      cross(parents[index], parent(index + 1), children[index], children[index + 1]);
    }
    return mutate(children[index], parents[index]);
  }

  @Override
  public double[] parent(int index) {
    return parents[index].position();
  }

  @Override
  public void settle(int index, double[] trial) {
    Member parent = parents[index];
    Point into = offspring.child(index);
    run.evaluate(trial, parent.position(), into);
    if (controlled) {
      // Only so that the controls hear of it: the best survive, whatever this says.
      var unused = run.accepts(parent, into, parent);
    }
  }

  private Member tournament() {
    Member first = population.get(random.below(population.size()));
    Member second = population.randomOther(first);
    return run.isBetter(second, first) ? second : first;
  }

  private void cross(Member first, double[] father, double[] daughter, double[] son) {
    double[] mother = first.position();
    boolean crossed = random.chance(crossover.next(first));
    double crossoverPower = 1 / (crossoverIndex.next(first) + 1);
    for (int d = 0; d < son.length; d++) {
      if (crossed && random.chance(0.5)) {
        double u = random.uniform();
        double beta = StrictMath.pow(u <= 0.5 ? 2 * u : 1 / (2 - 2 * u), crossoverPower);
        double mean = (mother[d] + father[d]) / 2;
        double spread = (random.chance(0.5) ? beta : -beta) * (mother[d] - father[d]) / 2;
        daughter[d] = mean + spread;
        son[d] = mean - spread;
      } else {
        daughter[d] = mother[d];
        son[d] = father[d];
      }
    }
  }

  private double[] mutate(double[] child, Member parent) {
    double mutationChance = mutations.next(parent) / child.length;
    double mutationPower = 1 / (mutationIndex.next(parent) + 1);
    for (int d = 0; d < child.length; d++) {
      if (random.chance(mutationChance)) {
        double u = random.uniform();
        double delta =
            u < 0.5
                ? StrictMath.pow(2 * u, mutationPower) - 1
                : 1 - StrictMath.pow(2 - 2 * u, mutationPower);
        child[d] += delta * run.bounds().width(d);
      }
    }
    return child;
  }
}
