package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.experiments.reproduce.Claim.Check;
import java.util.List;

/** Lin and Wang 2012. */
final class OsomaPaper {
  private static final String STUDY = "osoma-functions";
  private static final List<String> RIVALS = List.of("soma", "hbsoma");
  private static final String[] ALL = {"osoma", "soma", "hbsoma", "decay-only", "opposition-only"};

  private OsomaPaper() {}

  static Paper paper() {
    return new Paper(
        "osoma",
        "OSOMA (Lin & Wang 2012)",
        List.of(
            """
            The paper's tables are lost, and with them its six functions and their dimension. Those \
            here are a stand-in, so the verdicts say whether its claims carry over to them, not \
            whether its table is right.\
            """,
            "hbsoma is a reconstruction from a third party's program; its paper was not found."),
        List.of(
            Experiment.quickly(STUDY, List.of("osoma", "soma"), List.of("sphere", "rastrigin"))),
        List.of(),
        List.of(
            Grid.of("Median error", STUDY, Measure.FINAL, ALL),
            Grid.of("Median evaluations to an error of 1e-8", STUDY, Measure.SPEED, ALL)),
        List.of(
            Claim.of(
                "OSOMA ends with smaller errors than SOMA on all six functions.", beats("soma")),
            Claim.of(
                "OSOMA ends with smaller errors than HBSOMA on five of the six.",
                beats("hbsoma").conceding(1)),
            Claim.against(
                "OSOMA converges faster (evaluations to an error of 1e-8).",
                RIVALS,
                rival -> beats(rival).in(Measure.SPEED)),
            Claim.against(
                "OSOMA is steadier on four of the six (each run's distance from the median error).",
                RIVALS,
                rival -> beats(rival).inSteadiness().conceding(2)),
            Claim.of(
                "Both of OSOMA's changes make its errors smaller.",
                new Check("opposition: osoma against decay-only", beats("decay-only")),
                new Check("step decay: osoma against opposition-only", beats("opposition-only")))));
  }

  private static Beats beats(String rival) {
    return new Beats(
        new MeasuredAlgorithm(STUDY, "osoma"), new MeasuredAlgorithm(STUDY, rival), Floor.USUAL);
  }
}
