package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.Map;

/** Wang and Ma 2019. */
final class SpsSosPaper {
  private static final String STUDY = "sps-sos-functions";
  private static final String FITTED = "sps-sos-fitted";
  private static final String PRINTED_NAME = "SPS-SOS";
  private static final MeasuredAlgorithm SPS_SOS = new MeasuredAlgorithm(STUDY, "sps-sos");
  private static final List<String> RIVALS = List.of("sos", "msasos");
  private static final Map<String, String> FAMILY =
      Map.of("SOS", "sos", "MSASOS", "msasos", PRINTED_NAME, "sps-sos");
  private static final List<String> NOT_ALWAYS_SOLVED =
      Numbers.words(
          "michalewicz griewank-100 step-smooth schwefel-1.2 schwefel-2.22 dixon-price-separable");
  private static final Measure AT_FIRST_CHECKPOINT =
      new Measure(
          false,
          (result, problem) -> result.trace().valueAt(problem.dimension() == 2 ? 4_000 : 40_000));

  private static final PublishedTable ACCURACY =
      new PublishedTable(
          "Table 3: the published mean and our median",
          "3",
          Statistic.MEAN,
          STUDY,
          Map.of(PRINTED_NAME, "sps-sos"));
  private static final PublishedTable SPEED =
      new PublishedTable(
          "Table 4: mean evaluations to reach each target",
          "4",
          Statistic.EVALUATIONS_TO,
          STUDY,
          Map.of(PRINTED_NAME, "sps-sos"));

  private SpsSosPaper() {}

  static Paper paper() {
    return new Paper(
        "sps-sos",
        "SPS-SOS (Wang & Ma 2019)",
        List.of(
            """
            Every call of the objective is counted, those of eq. 9 and of the parasite too. \
            schwefel-1.2 is the standard form; the printed one is taken as a misprint.\
            """,
            """
            Lichen does not have MDE, IGSA/PSO, distABC or ADN-RSN-PSO. Their figures are \
            published, not rerun.\
            """,
            """
            sos-fitted and msasos-fitted are an extra: readings that were chosen because they come \
            closest to table 2, so their agreement with it is no independent check, and no claim is \
            judged on them. The closest reading of SPS-SOS leaves some evaluations uncounted, which \
            Lichen never does.\
            """),
        List.of(Experiment.quickly(STUDY, List.of(), List.of()), Experiment.onlyInFull(FITTED)),
        List.of(
            new PublishedTable(
                "Table 2: the published mean and our median", "2", Statistic.MEAN, STUDY, FAMILY),
            new PublishedTable(
                "Table 2 at its checkpoints: the published value and our median",
                "2",
                Statistic.VALUE_AT,
                STUDY,
                FAMILY),
            new PublishedTable(
                "Extra: table 2 beside the readings that were fitted to it",
                "2",
                Statistic.MEAN,
                FITTED,
                Map.of("SOS", "sos-fitted", "MSASOS", "msasos-fitted")),
            ACCURACY,
            SPEED),
        List.of(),
        claims());
  }

  private static List<Claim> claims() {
    return List.of(
        Claim.of(
            """
            SPS-SOS finds the optimum of the six functions of two variables, and of zakharov, \
            sphere, sum-squares, rastrigin and elliptic.\
            """,
            new Reaches(
                SPS_SOS, function -> !NOT_ALWAYS_SOLVED.contains(function), Floor.SOS_FAMILY)),
        Claim.against("SPS-SOS ends with smaller errors.", RIVALS, SpsSosPaper::beats),
        Claim.against(
            "SPS-SOS converges faster (the error at table 2's first checkpoint).",
            RIVALS,
            rival -> beats(rival).in(AT_FIRST_CHECKPOINT)),
        Claim.against(
            "SPS-SOS is steadier (each run's distance from the median error).",
            RIVALS,
            rival -> beats(rival).inSteadiness()),
        Claim.of(
            "None of the four other algorithms of table 3 is more accurate, except on griewank-100.",
            new MatchesRivals(
                ACCURACY, PRINTED_NAME, figure -> figure.problem().equals("griewank-100"))),
        Claim.of(
            "None of them reaches a target of table 4 sooner, except 1e-6 on griewank-100.",
            new MatchesRivals(
                SPEED,
                PRINTED_NAME,
                figure ->
                    figure.problem().equals("griewank-100")
                        && figure.statistic().equals(Statistic.EVALUATIONS_TO + "1e-6"))));
  }

  private static Beats beats(String rival) {
    return new Beats(SPS_SOS, new MeasuredAlgorithm(STUDY, rival), Floor.SOS_FAMILY);
  }
}
