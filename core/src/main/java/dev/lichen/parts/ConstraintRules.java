package dev.lichen.parts;

import dev.lichen.internal.core.markers.DrawsNothing;
import dev.lichen.internal.core.markers.Standard;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import dev.lichen.slot.ConstraintHandling;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.stream.IntStream;

/** Ways to compare points that miss constraints. */
final class ConstraintRules {
  private ConstraintRules() {}

  private static boolean lessViolatedOrLower(Point a, Point b, double tolerated) {
    boolean alike =
        a.violation() == b.violation() || Math.max(a.violation(), b.violation()) <= tolerated;
    return alike ? a.value() < b.value() : a.violation() < b.violation();
  }

  @Part(
      name = "feasibility",
      source = "Deb 2000",
      help = "the smaller violation wins, then the better value")
  static final class Feasibility implements ConstraintHandling, Standard, DrawsNothing {
    @Override
    public boolean prefers(Point a, Point b) {
      return lessViolatedOrLower(a, b, 0);
    }
  }

  @Part(name = "penalty", help = "adds a multiple of the violation to the value")
  static final class Penalty implements ConstraintHandling, DrawsNothing {
    private final Run run;
    private final Control control;
    private long generation = -1;
    private double weight;

    Penalty(
        Run run,
        @Param(value = "1e6", min = 0, help = "the multiple; a control is asked once a generation")
            Control weight) {
      this.run = run;
      this.control = weight;
    }

    @Override
    public boolean prefers(Point a, Point b) {
      if (generation != run.generation()) {
        generation = run.generation();
        weight = control.next(run.population().get(0));
      }
      return Double.compare(penalised(a), penalised(b)) < 0;
    }

    private double penalised(Point point) {
      return point.value() + weight * point.violation();
    }
  }

  @Part(
      name = "epsilon",
      source = "Takahama & Sakai 2006",
      help = "tolerates a violation that shrinks to 0")
  static final class Epsilon implements ConstraintHandling, DrawsNothing {
    private static final double FIRST_QUANTILE = 0.2;

    private final Run run;
    private final double until;
    private final double power;
    private double firstLevel = Double.NaN;
    private double level;
    private long generation;

    Epsilon(
        Run run,
        @Param(
                value = "0.2",
                min = 0,
                max = 1,
                fixed = "it shapes a course that varies already",
                help = "share of the budget after which nothing is tolerated")
            double until,
        @Param(
                value = "5",
                min = 0,
                usual = {2, 10},
                fixed = "it shapes a course that varies already",
                help = "how fast the tolerance shrinks")
            double power) {
      this.run = run;
      this.until = until;
      this.power = power;
    }

    @Override
    public boolean prefers(Point a, Point b) {
      if (generation != run.generation()) {
        generation = run.generation();
        firstLevel = Double.isNaN(firstLevel) ? firstLevel() : firstLevel;
        level =
            run.progress() < until
                ? firstLevel * StrictMath.pow(1 - run.progress() / until, power)
                : 0;
      }
      return lessViolatedOrLower(a, b, level);
    }

    private double firstLevel() {
      Population population = run.population();
      double[] violations =
          IntStream.range(0, population.size())
              .mapToDouble(i -> population.get(i).violation())
              .sorted()
              .toArray();
      double quantile = violations[(int) (FIRST_QUANTILE * violations.length)];
      return Double.isFinite(quantile) ? quantile : 0;
    }
  }
}
