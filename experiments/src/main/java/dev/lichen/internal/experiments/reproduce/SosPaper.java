package dev.lichen.internal.experiments.reproduce;

import java.util.List;
import java.util.stream.Stream;

/** Cheng and Prayogo 2014. */
final class SosPaper {
  private static final String STUDY = "sos-functions";
  private static final String COMPARISON = "sos-comparators";
  private static final List<String> RIVALS = List.of("ga", "de", "pso", "bees", "mba", "cs");
  private static final double SOLVED = 1e-12;

  private SosPaper() {}

  static Paper paper() {
    MeasuredAlgorithm sos = new MeasuredAlgorithm(STUDY, "sos");
    return new Paper(
        "sos",
        "SOS (Cheng & Prayogo 2014)",
        List.of(
            """
            No result table of this paper could be recovered, so there is no published figure to \
            compare with. Its four structural designs are lost too.\
            """,
            """
            The paper compares SOS with GA, DE, PSO, the Bees Algorithm, Mine Blast and cuckoo \
            search. Their settings are lost, so they run with Lichen's defaults. mba is a \
            reconstruction that does not reproduce its own paper, so it says nothing of Mine Blast.\
            """,
            """
            The 26 functions, their boxes, the population, the budget and the stop at an error of \
            1e-12 come from the author's program, and the number of runs is our choice. booth, \
            schaffer and bohachevsky-2 are the standard forms, from which that program departs. \
            The noise of quartic-noisy keeps its value above 1e-12.\
            """),
        List.of(
            Experiment.quickly(STUDY, List.of(), List.of()),
            Experiment.quickly(COMPARISON, List.of(), List.of("colville", "sphere", "rastrigin"))),
        List.of(),
        List.of(
            new Grid(
                "Median error, and median evaluations to an error of 1e-12",
                List.of(
                    new Grid.Column("error", sos),
                    new Grid.Column("evaluations", sos.by(Measure.evaluationsToError(SOLVED))))),
            new Grid(
                "Median error of SOS and of its comparators",
                Stream.concat(Stream.of("sos"), RIVALS.stream())
                    .map(name -> new Grid.Column(name, new MeasuredAlgorithm(COMPARISON, name)))
                    .toList())),
        List.of(
            Claim.of(
                "A stand-in for the lost claims: SOS finds the optimum of the paper's functions.",
                new Reaches(sos, function -> true, new Floor(SOLVED, SOLVED))),
            Claim.against(
                "A stand-in for the lost comparison: SOS ends with lower errors than its comparators.",
                RIVALS,
                rival ->
                    new Beats(
                        new MeasuredAlgorithm(COMPARISON, "sos"),
                        new MeasuredAlgorithm(COMPARISON, rival),
                        new Floor(SOLVED, SOLVED)))));
  }
}
