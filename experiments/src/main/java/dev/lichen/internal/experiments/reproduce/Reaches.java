package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.results.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Checks that an algorithm finds the optimum of each of some functions. */
record Reaches(MeasuredAlgorithm claimant, Predicate<String> functions, Floor floor)
    implements Rule {
  @Override
  public Finding judge(Evidence evidence, Side side) {
    List<Integer> runs = new ArrayList<>();
    List<String> missed = new ArrayList<>();
    int reached = 0;
    for (Case problem : evidence.cases(claimant.study(), side)) {
      if (functions.test(problem.problem())) {
        double[] values = evidence.values(claimant, problem);
        runs.add(values.length);
        long found = Arrays.stream(values).filter(v -> floor.isReached(v, problem)).count();
        if (2 * found > values.length) {
          reached++;
        } else if (values.length > 0) {
          missed.add(evidence.label(claimant.study(), problem));
        }
      }
    }
    int count = reached + missed.size();
    return new Finding(
            Verdict.ofShare(reached, count),
            reached + " of " + count + Finding.naming("misses", missed))
        .ifSupportedBy(runs);
  }

  @Override
  public String description() {
    return """
        Finding the optimum: a function counts if most runs end with an error of 0. %s The claim \
        holds if all of its functions count, in part if at least half do, and otherwise not.\
        """
        .formatted(floor);
  }
}
