package dev.lichen.internal.core.checks;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Sets;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.CallTracker;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.internal.core.engine.RunHistory;
import dev.lichen.internal.core.engine.SourceLine;
import dev.lichen.internal.core.engine.TrialObserver;
import dev.lichen.math.Trig;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts whose proposals depend on where the origin is.
 *
 * <p>The recipe runs twice with one seed: on a problem, and on a translated copy, box included.
 * Each proposal of the second run is compared with the first run's and then replaced by it. So both
 * runs keep the same state and random numbers, and one biased part cannot hide another.
 */
public final class TranslationCheck {
  private static final int DIMENSION = 5;
  private static final double HALF_WIDTH = 8;
  private static final long EVALUATIONS = 20_000;
  private static final int RUNS = 3;
  // Both runs are kept on a grid, where translating is exact. Otherwise a part that magnifies a
  // tiny
  // difference between two members would magnify its rounding too, and look biased.
  private static final double GRID = 0x1p-24;
  private static final double FARTHEST = 0x1p20;
  // Far above the grid, and far below any real dependence on an offset of several box widths.
  private static final double TOLERANCE = 1e-4;

  /**
   * How many of a part's proposals were checked, and how many did not move with the problem.
   *
   * @param lines for equations, those whose trials did not
   */
  public record Finding(
      String key, PartType part, long proposals, long strays, Set<SourceLine> lines) {
    /** A sentence for each of those lines. */
    public List<String> lineNotes() {
      return lines.stream()
          .sorted(Comparator.comparingInt(SourceLine::number))
          .map(
              line ->
                  "%s, line %s%s: %s"
                      .formatted(
                          part.name(),
                          line.number(),
                          line.suspects().isEmpty()
                              ? ""
                              : " (see also line "
                                  + Joiner.on(", line ").join(line.suspects())
                                  + ")",
                          line.text()))
          .toList();
    }

    private Finding plus(Finding more) {
      return new Finding(
          key,
          part,
          proposals + more.proposals,
          strays + more.strays,
          Sets.union(lines, more.lines).immutableCopy());
    }

    /** Names the part and, for an inner one, where it is. */
    public String label() {
      return key.contains(".") ? key + "=" + part.name() : part.toString();
    }

    public boolean isBiased() {
      return strays > 0;
    }
  }

  private record Step(double[] proposed, double[] repaired) {}

  private final Assembly assembly;
  private final Bounds box = Bounds.cube(DIMENSION, -HALF_WIDTH, HALF_WIDTH);
  private final double[] offset =
      IntStream.range(0, DIMENSION).mapToDouble(d -> (d % 2 == 0 ? 16 : -16) * (d + 1)).toArray();
  private final Map<String, Finding> findings = new HashMap<>();
  private final CallTracker calls = new CallTracker();
  private @Nullable RunHistory history;

  private TranslationCheck(Assembly assembly) {
    this.assembly = assembly;
  }

  /** Returns a finding for each part that proposed a point, in the recipe's order. */
  public static List<Finding> of(Assembly assembly) {
    TranslationCheck test = new TranslationCheck(assembly);
    for (int run = 1; run <= RUNS; run++) {
      test.compare(run, test.record(run));
    }
    return assembly.recipe().placed().keySet().stream()
        .flatMap(key -> Stream.ofNullable(test.findings.get(key)))
        .toList();
  }

  private static double onGrid(double x) {
    return Math.rint(Math.max(-FARTHEST, Math.min(FARTHEST, x)) / GRID) * GRID;
  }

  // Rugged, so that a search passes through exploring as well as converging.
  private static double landscape(double[] x) {
    double sum = 0;
    for (int d = 0; d < x.length; d++) {
      double z = x[d] - (d - 1.7);
      sum += z * z + 3 * (1 - Trig.cosTurns(z));
    }
    return sum;
  }

  private List<Step> record(int run) {
    List<Step> steps = new ArrayList<>();
    drive(
        Problem.of(TranslationCheck::landscape, box),
        run,
        new TrialObserver() {
          @Override
          public void proposed(double[] trial) {
            steps.add(new Step(trial.clone(), new double[DIMENSION]));
            Arrays.setAll(trial, d -> onGrid(trial[d]));
          }

          @Override
          public void repaired(double[] trial) {
            Arrays.setAll(trial, d -> onGrid(trial[d]));
            System.arraycopy(trial, 0, steps.get(steps.size() - 1).repaired(), 0, DIMENSION);
          }
        });
    return steps;
  }

  private void compare(int run, List<Step> steps) {
    Bounds moved =
        Bounds.of(
            Arrays.stream(offset).map(t -> t - HALF_WIDTH).toArray(),
            Arrays.stream(offset).map(t -> t + HALF_WIDTH).toArray());
    Follower follower = new Follower(steps.iterator());
    Iterator<Step> evaluated = steps.iterator();
    drive(Problem.of(x -> landscape(evaluated.next().repaired()), moved), run, follower);
  }

  private void drive(Problem problem, int run, TrialObserver trialObserver) {
    Driver driver = assembly.prepare(problem.withOptimum(0), Budget.of(EVALUATIONS), 1, run, calls);
    history = driver.run().history();
    driver.run().attach(trialObserver);
    driver.drive();
  }

  private final class Follower implements TrialObserver {
    private final Iterator<Step> steps;

    private Step step = new Step(offset, offset);

    Follower(Iterator<Step> steps) {
      this.steps = steps;
    }

    @Override
    public void proposed(double[] trial) {
      step = steps.next();
      follow(calls.innermost(), trial, step.proposed());
    }

    @Override
    public void repaired(double[] trial) {
      if (!box.contains(Arrays.stream(step.proposed()).map(TranslationCheck::onGrid).toArray())) {
        follow("boundary", trial, step.repaired());
      }
    }

    private void follow(String key, double[] trial, double[] original) {
      boolean strayed = false;
      for (int d = 0; d < DIMENSION; d++) {
        double expected = original[d] + offset[d];
        strayed |= Math.abs(trial[d] - expected) > TOLERANCE * (HALF_WIDTH + Math.abs(original[d]));
        trial[d] = onGrid(original[d]) + offset[d];
      }
      PartType part = assembly.recipe().partOf(key).orElseThrow();
      Optional<SourceLine> line =
          strayed && part.definition().isPresent()
              ? requireNonNull(history).line()
              : Optional.empty();
      findings.merge(
          key,
          new Finding(key, part, 1, strayed ? 1 : 0, line.map(Set::of).orElse(Set.of())),
          Finding::plus);
    }
  }
}
