package dev.lichen.internal.analysis.report;

import static dev.lichen.internal.analysis.MadeUpResults.centred;
import static dev.lichen.internal.analysis.MadeUpResults.ending;
import static dev.lichen.internal.analysis.MadeUpResults.noise;
import static dev.lichen.internal.analysis.MadeUpResults.shifted;

import dev.lichen.internal.analysis.MadeUpResults;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Studies that stretch a report in different directions. */
final class Samples {
  static final List<String> ODD_NAMES =
      List.of("<script>alert(1)</script>", "=1+1", "a_b&c%", "[x]\\{\"q\"}~^#$");

  private static final List<Case> CASES =
      Stream.of("sphere", "rastrigin", "schwefel-2.22")
          .flatMap(name -> Stream.of(centred(name), shifted(name)))
          .toList();

  private Samples() {}

  /** Two algorithms, of which one reaches errors of exactly 0, and on sphere both do. */
  static MadeUpResults two() {
    return new MadeUpResults(
        List.of("sos", "sps-sos"),
        CASES,
        25,
        (name, c, run) ->
            c.shift() == 0 && (name.equals("sps-sos") || c.problem().equals("sphere"))
                ? ending(0)
                : ending(StrictMath.pow(10, noise(name, c) - 1 + 0.4 * noise(name, c, run))));
  }

  static MadeUpResults sixteen() {
    return MadeUpResults.ablation(
        Ablation.Design.FACTORIAL,
        List.of("mutualism", "commensalism", "parasitism", "boundary"),
        CASES,
        20,
        (name, c, run) -> {
          double power = 0.5 * noise(name, c, run);
          power += name.contains("mutualism") ? (c.shift() == 0 ? -5 : 0.6) : 0;
          power += name.contains("commensalism") ? (c.problem().equals("sphere") ? -2 : 0.7) : 0;
          power += name.contains("parasitism") ? -1 : 0;
          return ending(StrictMath.pow(10, power - 2));
        });
  }

  /** Odd names, with values that are not finite, infeasible or missing. */
  static MadeUpResults odd() {
    double[] values = {Double.NaN, Double.POSITIVE_INFINITY, -1e308, 1e308, 0, 4.9e-324, 3};
    Case unknown =
        new Case("../<b>", "x", 2, 0, 0, Placement.UNKNOWN, OptionalDouble.empty(), true, true);
    return new MadeUpResults(
        ODD_NAMES,
        List.of(centred("=cmd|x"), unknown),
        values.length,
        (name, c, run) ->
            switch (ODD_NAMES.indexOf(name)) {
              case 0 -> ending(values[run - 1]);
              case 1 -> MadeUpResults.infeasible(0, run);
              case 2 -> run == 1 ? ending(1) : null;
              default -> c.maximized() ? null : ending(run);
            });
  }
}
