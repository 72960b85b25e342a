package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.Scale;
import dev.lichen.internal.analysis.Standing;
import dev.lichen.internal.analysis.Ties;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.statistics.Holm;
import dev.lichen.internal.analysis.statistics.MannWhitney;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Tests one algorithm against another on each function.
 *
 * @param bySpread whether it is their steadiness that is compared
 * @param conceded the losses that the paper itself reports
 */
record Beats(
    MeasuredAlgorithm claimant,
    MeasuredAlgorithm rival,
    Floor floor,
    boolean bySpread,
    int conceded)
    implements Rule {

  Beats(MeasuredAlgorithm claimant, MeasuredAlgorithm rival, Floor floor) {
    this(claimant, rival, floor, false, 0);
  }

  Beats in(Measure measure) {
    return new Beats(claimant.by(measure), rival.by(measure), floor, bySpread, conceded);
  }

  Beats inSteadiness() {
    return new Beats(claimant, rival, floor, true, conceded);
  }

  Beats conceding(int losses) {
    return new Beats(claimant, rival, floor, bySpread, losses);
  }

  @Override
  public Finding judge(Evidence evidence, Side side) {
    List<Integer> runs = new ArrayList<>();
    Map<String, MannWhitney> tests = new LinkedHashMap<>();
    int level = 0;
    for (Case problem : evidence.cases(claimant.study(), side)) {
      List<List<Standing>> both =
          Ties.across(
              List.of(standings(evidence, claimant, problem), standings(evidence, rival, problem)));
      if (bySpread) {
        both = Ties.across(both.stream().map(Beats::spreads).toList());
      }
      List<Standing> own = both.get(0);
      List<Standing> other = both.get(1);
      runs.add(Math.min(own.size(), other.size()));
      if (own.isEmpty() || other.isEmpty()) {
        continue;
      }
      if (Stream.concat(own.stream(), other.stream())
          .allMatch(run -> run.compareTo(own.get(0)) == 0)) {
        level++;
      } else {
        tests.put(evidence.label(claimant.study(), problem), MannWhitney.of(own, other));
      }
    }
    double[] p = tests.values().stream().mapToDouble(MannWhitney::p).toArray();
    Tally tally = Tally.of(tests, Holm.adjust(p), level);
    Tally uncorrected = Tally.of(tests, p, level);
    String grounds =
        tally
            + (level == 0 ? "" : " (" + level + " level)")
            + (tally.equals(uncorrected) ? "" : "; uncorrected " + uncorrected)
            + (conceded == 0 ? "" : "; the paper concedes " + conceded)
            + Finding.naming("loses on", tally.losses());
    Verdict verdict = tally.verdict(conceded, uncorrected);
    if (verdict == Verdict.HOLDS && evidence.runsCut() && tally.undecided() > 0) {
      verdict = Verdict.HOLDS_SO_FAR;
    }
    return new Finding(verdict, grounds).ifSupportedBy(runs);
  }

  private List<Standing> standings(Evidence evidence, MeasuredAlgorithm entrant, Case problem) {
    Scale scale =
        entrant.measure().isCount()
            ? new Scale(OptionalDouble.empty(), false, 0)
            : floor.scaleOf(problem);
    return Arrays.stream(evidence.values(entrant, problem))
        .mapToObj(value -> scale.standing(value, 0))
        .toList();
  }

  private static List<Standing> spreads(List<Standing> runs) {
    return runs.isEmpty() ? runs : runs.stream().map(Standing.median(runs)::distanceTo).toList();
  }

  @Override
  public String description() {
    return """
        One algorithm against another: wins/ties/losses over the functions. %s A tie is "level" if every run of both is equal. The other functions get a \
        two-sided Mann-Whitney test at 0.05, with Holm's correction across them. The claim holds \
        with wins on most of those, and no more losses than the paper concedes. Otherwise it holds \
        in part with more wins than losses, and does not hold with fewer. There is no evidence \
        with as many, or if the uncorrected tests do not lean the same way. With fewer runs than \
        the paper made, it only holds "so far" while a tie could still turn out to be a loss.\
        """
        .formatted(floor);
  }
}
