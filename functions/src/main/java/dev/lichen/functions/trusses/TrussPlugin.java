package dev.lichen.functions.trusses;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.VariableText;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.problem.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Offers six trusses whose sections come from a list, and the suite {@code trusses}. */
public final class TrussPlugin implements Plugin {
  /** Called by {@link java.util.ServiceLoader}. */
  public TrussPlugin() {}

  @Override
  public void register(Registry registry) {
    List<ProblemDefinition> all =
        List.of(
            define(
                "truss-10",
                "weight in lb of a plane cantilever of 10 bars",
                Structures::tenBars,
                Sections::ofTenBars,
                "33.5 1.62 22.9 14.2 1.62 1.62 7.97 22.9 22 1.62"),
            define(
                "truss-15",
                "weight in kg of a plane truss of 15 bars (its layout is inferred)",
                Structures::fifteenBars,
                Sections::ofFifteenBars,
                "113.2 113.2 113.2 113.2 736.7 113.2 113.2 736.7 113.2 113.2 113.2 113.2 113.2"
                    + " 334.3 334.3"),
            define(
                "truss-25",
                "weight in lb of a space tower of 25 bars, with one load case",
                Structures::twentyFiveBars,
                Sections::ofTwentyFiveBars,
                "0.1 0.3 3.4 0.1 2.1 1 0.5 3.4"),
            define(
                "truss-52",
                "weight in kg of a plane tower of 52 bars",
                Structures::fiftyTwoBars,
                Sections::standardInMillimetres,
                "4658.055 1161.288 494.193 3303.219 939.998 494.193 2238.705 1008.385 494.193"
                    + " 1283.868 1161.288 494.193"),
            define(
                "truss-72",
                "weight in lb of a space tower of 72 bars",
                Structures::seventyTwoBars,
                Sections::standard,
                "1.99 0.563 0.111 0.111 1.228 0.442 0.111 0.111 0.563 0.563 0.111 0.111 0.196"
                    + " 0.563 0.391 0.563"),
            define(
                "truss-72-tenths",
                "truss-72 with areas from 0.1 to 3.2 in steps of 0.1",
                Structures::seventyTwoBars,
                () -> Sections.tenths(32),
                "1.9 0.5 0.1 0.1 1.4 0.5 0.1 0.1 0.5 0.5 0.1 0.1 0.2 0.6 0.4 0.6"));
    all.forEach(registry::problem);
    registry.suite(
        "trusses",
        "six trusses whose sections come from a list",
        all.stream().map(problem -> ProblemRequest.of(problem.name())).toList());
  }

  /** Takes suppliers, since every command registers the problems and few build one. */
  private static ProblemDefinition define(
      String name,
      String help,
      Supplier<Truss> truss,
      Supplier<double[]> sections,
      String bestKnown) {
    return new ProblemDefinition(
        name,
        help + "; discrete, constrained",
        request -> {
          request
              .option(VariableText.OPTION)
              .map(VariableText::box)
              .ifPresent(box -> box.variables().forEach(TrussPlugin::requirePositive));
          return problem(name, truss.get(), sections.get(), Numbers.reals("an area", bestKnown));
        });
  }

  private static void requirePositive(Variable area) {
    if (Splitter.onPattern("[=,:]|\\.\\.")
        .splitToStream(area.toString())
        .anyMatch(word -> Numbers.isDecimal(word) && Numbers.real("an area", word) <= 0)) {
      throw new InputException(
          area + ": an area must be above 0. To leave a member out, give it a tiny area");
    }
  }

  /** The optimum is the best known design's weight in our own arithmetic, so its error is 0. */
  private static Problem problem(String name, Truss truss, double[] sections, double[] bestKnown) {
    Variable[] areas =
        IntStream.range(0, truss.groups())
            .mapToObj(group -> Variable.oneOf(Truss.variable(group), sections))
            .toArray(Variable[]::new);
    return Problem.perWorker((seed, worker) -> new TrussObjective(truss), Bounds.of(areas))
        .constrained(TrussObjective.constraintNames(truss))
        .withOptimum(new Analysis(truss).weight(bestKnown))
        .unshiftable("its variables are physical sizes")
        .explainedBy(x -> Map.of("members", MemberTable.of(truss, x)))
        .drawnBy(x -> TrussDrawing.of(name, truss, x));
  }
}
