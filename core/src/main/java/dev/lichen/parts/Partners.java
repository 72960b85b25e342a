package dev.lichen.parts;

import dev.lichen.internal.core.markers.Standard;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import dev.lichen.slot.Partner;

/** Ways to choose whom a member works with. */
final class Partners {
  private Partners() {}

  private static double squaredDistance(Member a, Member b) {
    double[] x = a.position(), y = b.position();
    double sum = 0;
    for (int d = 0; d < x.length; d++) {
      sum += (x[d] - y[d]) * (x[d] - y[d]);
    }
    return sum;
  }

  @Part(name = "uniform", help = "any other member")
  static final class Uniform implements Partner, Standard {
    private final Population population;

    Uniform(Run run) {
      this.population = run.population();
    }

    @Override
    public Member choose(Member member) {
      return population.randomOther(member);
    }
  }

  @Part(name = "tournament", help = "the best of a few others, drawn with repeats")
  record Tournament(
      Run run,
      @Param(
              value = "2",
              min = 1,
              max = 1000,
              usual = {2, 10},
              help = "how many are drawn")
          int size)
      implements Partner {
    @Override
    public Member choose(Member member) {
      Member winner = run.population().randomOther(member);
      for (int drawn = 1; drawn < size; drawn++) {
        Member rival = run.population().randomOther(member);
        winner = run.isBetter(rival, winner) ? rival : winner;
      }
      return winner;
    }
  }

  @Part(name = "by-rank", help = "the other member of rank r with the weight exp(-pressure r / N)")
  record ByRank(
      Run run,
      @Param(
              value = "3",
              min = 0,
              usual = {0.5, 10},
              help = "0 is uniform")
          Control pressure)
      implements Partner {
    @Override
    public Member choose(Member member) {
      Population population = run.population();
      int rank = run.random().rank(population.size() - 1, pressure.next(member));
      for (int ahead = 0; ahead <= rank; ahead++) {
        if (population.ranked(rank - ahead).equals(member)) {
          return population.ranked(rank + 1);
        }
      }
      return population.ranked(rank);
    }
  }

  @Part(name = "nearest", help = "the nearest member that stands elsewhere")
  record Nearest(Run run) implements Partner {
    @Override
    public Member choose(Member member) {
      Population population = run.population();
      Member nearest = population.randomOther(member);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < population.size(); i++) {
        double distance = squaredDistance(member, population.get(i));
        if (distance > 0 && distance < least) {
          least = distance;
          nearest = population.get(i);
        }
      }
      return nearest;
    }
  }

  @Part(
      name = "fitness-distance",
      help = "the other member that best balances a good value with distance from the best member")
  static final class FitnessDistance implements Partner {
    private final Population population;
    private final Control weight;
    private final double[] distances;

    FitnessDistance(
        Run run,
        @Param(
                value = "0.5",
                min = 0,
                max = 1,
                help = "the value's weight; the distance has the rest")
            Control weight) {
      this.population = run.population();
      this.weight = weight;
      this.distances = new double[population.size()];
    }

    @Override
    public Member choose(Member member) {
      Member best = population.best();
      double farthest = Double.MIN_NORMAL;
      double widest = Double.MIN_NORMAL;
      for (int i = 0; i < population.size(); i++) {
        distances[i] = Math.sqrt(squaredDistance(best, population.get(i)));
        farthest = Math.max(farthest, distances[i]);
        double gap = gap(best, population.get(i));
        widest = gap < Double.POSITIVE_INFINITY ? Math.max(widest, gap) : widest;
      }
      double w = weight.next(member);
      int chosen = -1;
      double highest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < population.size(); i++) {
        double fitness = 1 - Math.min(1, gap(best, population.get(i)) / widest);
        double score = w * fitness + (1 - w) * distances[i] / farthest;
        if (i != member.index() && (chosen < 0 || score > highest)) {
          highest = score;
          chosen = i;
        }
      }
      return population.get(chosen);
    }

    /** Infinite for a member that has no value, or misses the constraints by more. */
    private static double gap(Member best, Member other) {
      double gap = Math.abs(other.value() - best.value());
      return other.violation() > best.violation() || Double.isNaN(gap)
          ? Double.POSITIVE_INFINITY
          : gap;
    }
  }
}
