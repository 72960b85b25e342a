package dev.lichen.internal.experiments.reproduce;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cheng and Prayogo 2014. */
final class SosPaper {
  private static final String STUDY = "sos-functions";
  private static final String COMPARISON = "sos-comparators";
  private static final String DESIGNS = "sos-designs";
  private static final List<String> RIVALS = List.of("ga", "de", "pso", "bees", "mba", "cs");
  private static final double SOLVED = 1e-12;

  private static final PublishedTable QUOTED =
      new PublishedTable(
          "Designs: the results of SOS, second hand, and our runs",
          "quoted for SOS",
          Statistic.BEST_DESIGN,
          DESIGNS,
          Map.of("SOS", "sos"));

  private static final PublishedTable OF_OTHERS =
      new PublishedTable(
          "Designs: the best weights of other authors, second hand or from memory, and our runs",
          "best known",
          Statistic.BEST_DESIGN,
          DESIGNS,
          Map.of("others", "sos"));

  private SosPaper() {}

  static Paper paper() {
    MeasuredAlgorithm sos = new MeasuredAlgorithm(STUDY, "sos");
    return new Paper(
        "sos",
        "SOS (Cheng & Prayogo 2014)",
        List.of(
            """
            The experiments of this paper were not seen, so its functions have no published figure \
            to compare with, and no figure below was read in it. Its results for two beams and two \
            trusses are second hand, from Mirjalili 2015. The other four trusses have the best \
            weights of other authors, and the SOS paper may not have run them. The notes give the \
            source of each figure.\
            """,
            """
            The paper's population, budgets and handling of constraints for the designs are \
            unknown. Our choices are 50 organisms, 20,000 evaluations, 30 runs, and feasible points \
            first. So a miss does not show that a published figure is wrong. The figures are \
            weights, in kg for truss-15 and truss-52 and in lb for the other trusses; that of \
            i-beam is a deflection.\
            """,
            """
            The paper compares SOS with GA, DE, PSO, the Bees Algorithm, Mine Blast and cuckoo \
            search. Their settings are lost, so they run with Lichen's defaults. mba is a \
            reconstruction that does not reproduce its own paper, so it says nothing of Mine Blast.\
            """,
            """
            The 26 functions, their boxes, population and budget, and the stop at an error of \
            1e-12 come from the author's program, and the number of runs is our choice. booth, \
            schaffer and bohachevsky-2 are the standard forms, from which that program departs. \
            The noise of quartic-noisy keeps its value above 1e-12.\
            """),
        List.of(
            Experiment.quickly(STUDY, List.of(), List.of()),
            Experiment.quickly(COMPARISON, List.of(), List.of("colville", "sphere", "rastrigin")),
            Experiment.quickly(DESIGNS, List.of(), List.of())),
        List.of(QUOTED, OF_OTHERS),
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
                        new Floor(SOLVED, SOLVED))),
            Claim.of(
                "Second hand: SOS finds the designs that are quoted for it.",
                new ReachesDesigns(QUOTED)),
            Claim.of(
                "A stand-in, not the paper's claim: SOS finds the best known designs of four more trusses.",
                new ReachesDesigns(OF_OTHERS))));
  }
}
