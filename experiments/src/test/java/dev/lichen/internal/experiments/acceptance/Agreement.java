package dev.lichen.internal.experiments.acceptance;

import dev.lichen.recipe.Recipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/**
 * Tests whether our final values and the reference programs' come from the same distributions.
 *
 * <p>Each setting gets a two-sided Mann-Whitney test. Each algorithm with several settings also
 * gets their signed scores pooled (Stouffer), which finds a small shift that they share.
 * Bonferroni's rule over all of these keeps the chance of any false alarm at 1%.
 */
final class Agreement {
  private static final double FAMILY_LEVEL = 0.01;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** One test; {@code z} is positive if ours are the worse. */
  record Verdict(String label, double p, double z) {}

  private final Map<String, List<Verdict>> byAlgorithm = new TreeMap<>();

  void compare(Reference reference, Recipe recipe, int runs) {
    compare(
        reference.setting().algorithm(),
        reference.setting().label(),
        reference.tied(reference.rerun(recipe, runs)),
        reference.tied(reference.finals()));
  }

  void compare(String algorithm, String label, double[] ours, double[] theirs) {
    List<Verdict> verdicts = byAlgorithm.computeIfAbsent(algorithm, name -> new ArrayList<>());
    // Where every run of both ends at one value, they agree and there is nothing to rank.
    if (DoubleStream.concat(Arrays.stream(ours), Arrays.stream(theirs)).distinct().count() > 1) {
      MannWhitneyUTest.Result test = MannWhitneyUTest.withDefaults().test(ours, theirs);
      double side = Math.signum(test.getStatistic() - ours.length * theirs.length / 2.0);
      verdicts.add(
          new Verdict(
              label,
              test.getPValue(),
              side * NORMAL.inverseSurvivalProbability(test.getPValue() / 2)));
    }
  }

  /** All tests, the most significant first. */
  List<Verdict> verdicts() {
    List<Verdict> all = new ArrayList<>();
    byAlgorithm.forEach(
        (algorithm, verdicts) -> {
          all.addAll(verdicts);
          if (verdicts.size() > 1) {
            double z = verdicts.stream().mapToDouble(Verdict::z).sum() / Math.sqrt(verdicts.size());
            all.add(
                new Verdict(algorithm + " pooled", 2 * NORMAL.survivalProbability(Math.abs(z)), z));
          }
        });
    all.sort(Comparator.comparingDouble(Verdict::p));
    return all;
  }

  List<Verdict> rejections() {
    List<Verdict> all = verdicts();
    return all.stream().filter(verdict -> verdict.p() < FAMILY_LEVEL / all.size()).toList();
  }

  @Override
  public String toString() {
    List<Verdict> all = verdicts();
    return "%s tests, %s below 0.05, %s rejected; the smallest: %s"
        .formatted(
            all.size(),
            all.stream().filter(verdict -> verdict.p() < 0.05).count(),
            rejections().size(),
            all.stream().limit(5).toList());
  }
}
