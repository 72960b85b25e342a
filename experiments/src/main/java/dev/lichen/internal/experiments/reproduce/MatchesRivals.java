package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * Sets our means against the best figures that a paper prints for algorithms that we do not have.
 *
 * @param conceded the figures on which the paper itself reports a loss
 */
record MatchesRivals(PublishedTable sheet, String algorithm, Predicate<Published> conceded)
    implements Rule {
  @Override
  public Finding judge(Evidence evidence, Side side) {
    if (side == Side.SHIFTED) {
      return new Finding(Verdict.NOT_JUDGED, "the rivals have no shifted figures");
    }
    List<Integer> runs = new ArrayList<>();
    List<String> behind = new ArrayList<>();
    int matched = 0;
    for (Comparison row : sheet.compare(evidence)) {
      Published own = row.figure();
      if (sheet.shows(own) && own.algorithm().equals(algorithm) && !conceded.test(own)) {
        runs.add(row.centred().runs());
        if (row.centred().runs() == 0) {
          continue;
        }
        if (new Scale(OptionalDouble.empty(), false, 0)
            .isWithin(row.centred().mean(), bestRival(evidence, own))) {
          matched++;
        } else {
          behind.add(own.problem());
        }
      }
    }
    int count = matched + behind.size();
    return new Finding(
            Verdict.ofShare(matched, count),
            matched
                + " of "
                + count
                + Finding.naming("behind on", behind.stream().distinct().toList()))
        .ifSupportedBy(runs);
  }

  private double bestRival(Evidence evidence, Published own) {
    return evidence.published().stream()
        .filter(figure -> sheet.shows(figure) && !sheet.reruns(figure))
        .filter(figure -> figure.problem().equals(own.problem()))
        .filter(figure -> figure.statistic().equals(own.statistic()))
        .mapToDouble(Published::value)
        .min()
        .orElseThrow();
  }

  @Override
  public String description() {
    return """
        Against algorithms that are published, not rerun: a figure counts if our mean is no worse \
        than the best that the paper prints for them. No test is possible. The claim holds if all \
        of its figures count, in part if at least half do, and otherwise not.\
        """;
  }
}
