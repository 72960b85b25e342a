package dev.lichen.internal.experiments.reproduce;

import java.util.List;
import java.util.Map;

/** Zhou et al. 2016. */
final class MsasosPaper {
  private static final String STUDY = "msasos-functions";
  private static final MeasuredAlgorithm MSASOS = new MeasuredAlgorithm(STUDY, "msasos");
  private static final List<String> RIVALS = List.of("sos", "gwo", "pso-paper", "abc-paper");
  private static final List<String> UNSOLVED = List.of("rosenbrock", "colville");

  private MsasosPaper() {}

  static Paper paper() {
    return new Paper(
        "msasos",
        "MSASOS (Zhou et al. 2016)",
        List.of(
            """
            The paper names its functions without defining them. quartic without noise and the \
            squares form of schwefel-1.2 are inferred from its results.\
            """,
            """
            GWO, PSO and ABC are Lichen's own, with the settings that the paper states. The rest, \
            such as PSO's top speed and the boundary rules, are Lichen's defaults. A colony of 120 \
            bees is read as 60 food sources.\
            """,
            """
            MSASOS reads each function's known optimum, which its rivals do not. The paper measures \
            speed in seconds; here it is counted in evaluations.\
            """),
        List.of(
            Experiment.quickly(
                STUDY, List.of("msasos", "sos"), List.of("sphere", "rosenbrock", "booth"))),
        List.of(
            new PublishedTable(
                "Table 2: the published mean and our median",
                "2",
                Statistic.MEAN,
                STUDY,
                Map.of(
                    "MSASOS", "msasos",
                    "SOS", "sos",
                    "GWO", "gwo",
                    "PSO", "pso-paper",
                    "ABC", "abc-paper"))),
        List.of(),
        List.of(
            Claim.of(
                "MSASOS finds the optimum of every function but rosenbrock and colville.",
                new Reaches(MSASOS, function -> !UNSOLVED.contains(function), Floor.SOS_FAMILY)),
            Claim.against("MSASOS ends with smaller errors.", RIVALS, MsasosPaper::beats),
            Claim.against(
                "MSASOS converges faster (evaluations to an error of 1e-8).",
                RIVALS,
                rival -> beats(rival).in(Measure.SPEED)),
            Claim.against(
                "MSASOS is steadier (each run's distance from the median error).",
                RIVALS,
                rival -> beats(rival).inSteadiness())));
  }

  private static Beats beats(String rival) {
    return new Beats(MSASOS, new MeasuredAlgorithm(STUDY, rival), Floor.SOS_FAMILY);
  }
}
