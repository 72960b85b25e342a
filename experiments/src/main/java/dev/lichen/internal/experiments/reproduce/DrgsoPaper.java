package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.experiments.reproduce.Claim.Check;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Xiong et al. 2017. */
final class DrgsoPaper {
  private static final String STUDY = "drgso-functions";
  private static final String PRODUCERS = "drgso-producers";
  private static final String IRIS = "drgso-iris";
  private static final int MEMBERS = 48;
  private static final long ITERATIONS = 5_000;
  private static final List<String> SAID_TO_REACH_ZERO =
      List.of("schwefel-1.2", "schwefel-2.21", "step", "rastrigin");

  /**
   * GSO after 5,000 iterations. Nothing in this family depends on the budget, so a longer run
   * passes through the end of a shorter one.
   */
  static final MeasuredAlgorithm GSO_AT_EQUAL_ITERATIONS =
      new MeasuredAlgorithm(STUDY, "gso", Measure.valueAt(MEMBERS + ITERATIONS * (MEMBERS + 2)));

  private static final PublishedTable CLUSTERING =
      new PublishedTable(
          "Table 7, clustering Iris: the published mean and our median",
          "Table 7",
          Statistic.MEAN,
          IRIS,
          Map.of("DRGSO", "drgso"));

  private DrgsoPaper() {}

  static Paper paper() {
    return new Paper(
        "drgso",
        "DRGSO (Xiong et al. 2017)",
        List.of(
            """
            Tables 1 to 5 are lost. The 11 functions are inferred from the text, f3 and f4 \
            doubtfully: it has them reach exactly 0 where f1 and f2 do not. The verdicts are for \
            this list.\
            """,
            """
            The paper quotes its GA and PSO figures from elsewhere. Those for the functions are lost, \
            so that comparison is not judged; those for Iris are published, not rerun.\
            """,
            """
            degso, the form without ranking, is inferred from a few words. Iris is the UCI version; \
            the paper does not say which it used.\
            """,
            """
            The paper compares at 5,000 iterations, which cost GSO 250,048 evaluations and DRGSO \
            390,048. Results at equal iterations are read from the traces of the longer runs.\
            """),
        List.of(
            Experiment.quickly(STUDY, List.of("drgso", "gso"), List.of("sphere", "rastrigin")),
            Experiment.onlyInFull(PRODUCERS),
            Experiment.quickly(IRIS, List.of("drgso"), List.of())),
        List.of(
            new PublishedTable(
                "The functions said to reach 0: the published mean and our median",
                "prose on Tables 2-4",
                Statistic.MEAN,
                STUDY,
                Map.of("DRGSO", "drgso")),
            CLUSTERING),
        grids(),
        claims());
  }

  private static List<Grid> grids() {
    return List.of(
        new Grid(
            "GSO and DRGSO (table 2 is lost): median error",
            List.of(
                new Grid.Column("drgso", new MeasuredAlgorithm(STUDY, "drgso")),
                new Grid.Column("gso, equal iterations", GSO_AT_EQUAL_ITERATIONS),
                new Grid.Column("gso, equal evaluations", new MeasuredAlgorithm(STUDY, "gso")))),
        strategies("The four strategies (table 3 is lost): median error", "drgso"),
        strategies("The same without ranking (table 4 is lost): median error", "degso"),
        new Grid(
            "Producers (table 5 is lost): median error after 5,000 iterations",
            Stream.of(5, 10, 15, 20)
                .map(count -> new Grid.Column(count + " producers", withProducers(count)))
                .toList()));
  }

  private static Grid strategies(String title, String stem) {
    return Grid.of(
        title, STUDY, Measure.FINAL, stem, stem + "-best1", stem + "-rand1", stem + "-rand2");
  }

  private static List<Claim> claims() {
    MeasuredAlgorithm drgso = new MeasuredAlgorithm(STUDY, "drgso");
    return List.of(
        Claim.of(
            "DRGSO ends with smaller errors than GSO on all 11 functions.",
            new Check(
                "at equal iterations, as in the paper",
                new Beats(drgso, GSO_AT_EQUAL_ITERATIONS, Floor.USUAL)),
            new Check("at equal evaluations", beats("drgso", "gso"))),
        Claim.of(
            "DRGSO converges faster than GSO (evaluations to an error of 1e-8).",
            beats("drgso", "gso").in(Measure.SPEED)),
        Claim.of(
            "DRGSO finds the optimum of f3, f4, f6 and f7.",
            new Reaches(drgso, SAID_TO_REACH_ZERO::contains, Floor.USUAL)),
        Claim.of(
            "Of the four strategies, current-to-best/2 ends with the smallest errors.",
            new Check("against current-to-best/1", beats("drgso", "drgso-best1")),
            new Check("against rand/1", beats("drgso", "drgso-rand1").conceding(1)),
            new Check("against rand/2", beats("drgso", "drgso-rand2"))),
        Claim.of(
            "Ranking makes the errors smaller.",
            new Check("with current-to-best/2", beats("drgso", "degso").conceding(1)),
            new Check("with current-to-best/1", beats("drgso-best1", "degso-best1").conceding(1)),
            new Check("with rand/1", beats("drgso-rand1", "degso-rand1")),
            new Check("with rand/2", beats("drgso-rand2", "degso-rand2"))),
        Claim.of(
            "On the five multimodal functions, 10 or 15 producers do better than 5 or 20.",
            producers(10, 5),
            producers(15, 5),
            producers(10, 20),
            producers(15, 20)),
        Claim.of(
            "DRGSO clusters Iris better than GA and PSO.",
            new MatchesRivals(CLUSTERING, "DRGSO", figure -> false)));
  }

  /** DRGSO after 5,000 iterations, in each of which a producer makes four evaluations. */
  static MeasuredAlgorithm withProducers(int count) {
    return new MeasuredAlgorithm(
        PRODUCERS,
        "producers-" + count,
        Measure.valueAt(MEMBERS + ITERATIONS * (MEMBERS + 3L * count)));
  }

  private static Check producers(int count, int rival) {
    return new Check(
        count + " against " + rival,
        new Beats(withProducers(count), withProducers(rival), Floor.USUAL));
  }

  private static Beats beats(String claimant, String rival) {
    return new Beats(
        new MeasuredAlgorithm(STUDY, claimant), new MeasuredAlgorithm(STUDY, rival), Floor.USUAL);
  }
}
