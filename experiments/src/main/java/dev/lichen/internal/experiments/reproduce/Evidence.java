package dev.lichen.internal.experiments.reproduce;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Results;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * What verdicts are computed from.
 *
 * @param paperCases each study's cases at the paper's settings, whether or not they were run
 * @param results the runs of each study that was run
 * @param runsCut whether there are fewer runs than the paper made
 */
record Evidence(
    List<Published> published,
    Map<String, List<Case>> paperCases,
    Map<String, Results> results,
    boolean runsCut) {
  private static final Pattern NUMBERED = Pattern.compile("f(\\d+)");

  List<Case> cases(String study, Side side) {
    return requireNonNull(paperCases.get(study)).stream().filter(c -> Side.of(c) == side).toList();
  }

  /** The case behind a published figure, which names it or gives its place in the suite. */
  Case caseOf(String study, Published figure) {
    List<Case> cases = cases(study, Side.CENTRED);
    Matcher numbered = NUMBERED.matcher(figure.problem());
    return numbered.matches()
        ? cases.get(Integer.parseInt(numbered.group(1)) - 1)
        : cases.stream()
            .filter(c -> c.problem().equals(figure.problem()))
            .findFirst()
            .orElseThrow();
  }

  Optional<Case> shifted(String study, Case centred) {
    return cases(study, Side.SHIFTED).stream()
        .filter(c -> c.problem().equals(centred.problem()) && c.dimension() == centred.dimension())
        .findFirst();
  }

  /** One number for each run; none if the study, the algorithm or the case was cut. */
  double[] values(MeasuredAlgorithm entrant, Case problem) {
    Results runs = results.get(entrant.study());
    DoubleStream.Builder values = DoubleStream.builder();
    if (runs != null && runs.cases().contains(problem)) {
      for (Algorithm algorithm : runs.algorithms()) {
        if (algorithm.name().equals(entrant.algorithm())) {
          runs.forEachRun(
              algorithm,
              problem,
              run -> values.add(entrant.measure().reader().applyAsDouble(run.result(), problem)));
        }
      }
    }
    return values.build().toArray();
  }

  /** A case's name, with its dimension if the study has it in several. */
  String label(String study, Case problem) {
    long namesakes =
        cases(study, Side.CENTRED).stream()
            .filter(c -> c.problem().equals(problem.problem()))
            .count();
    return problem.problem() + (namesakes > 1 ? "/" + problem.dimension() : "");
  }
}
