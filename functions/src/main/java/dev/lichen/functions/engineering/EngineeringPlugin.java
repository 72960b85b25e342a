package dev.lichen.functions.engineering;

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
import java.util.stream.IntStream;

/** Offers six constrained design problems, and the suite {@code engineering}. */
public final class EngineeringPlugin implements Plugin {
  /** Called by {@link java.util.ServiceLoader}. */
  public EngineeringPlugin() {}

  @Override
  public void register(Registry registry) {
    List<ProblemDefinition> all =
        List.of(
            define(
                "cantilever-beam",
                "weight of a beam of five hollow sections",
                Designs::cantileverBeam,
                "x1 x2 x3 x4 x5",
                1,
                Bounds.cube(5, 0.01, 100),
                1.3399563605990747),
            define(
                "i-beam",
                "deflection of an I-beam (b, h, w, t)",
                Designs::iBeam,
                "b h w t",
                2,
                Bounds.of(new double[] {10, 10, 0.9, 0.9}, new double[] {50, 80, 5, 5}),
                0.013074118905223335),
            define(
                "spring",
                "weight of a coil spring (d, D, N)",
                Designs::spring,
                "d D N",
                4,
                Bounds.of(new double[] {0.05, 0.25, 2}, new double[] {2, 1.3, 15}),
                0.012665232788319417),
            define(
                "welded-beam",
                "cost of a welded beam (h, l, t, b)",
                Designs::weldedBeam,
                "h l t b",
                7,
                Bounds.of(new double[] {0.1, 0.1, 0.1, 0.1}, new double[] {2, 10, 10, 2}),
                1.724852308597365),
            define(
                "pressure-vessel",
                "cost of a vessel (Ts, Th, R, L), all continuous",
                Designs::pressureVessel,
                "Ts Th R L",
                3,
                Bounds.of(new double[] {0, 0, 10, 10}, new double[] {99, 99, 200, 200}),
                5885.332773616458),
            define(
                "three-bar-truss",
                "volume of a truss of three bars",
                Designs::threeBarTruss,
                "x1 x2",
                3,
                Bounds.cube(2, 0, 1),
                263.8958433764684));
    all.forEach(registry::problem);
    registry.suite(
        "engineering",
        "six constrained design problems",
        all.stream().map(problem -> ProblemRequest.of(problem.name())).toList());
  }

  /**
   * Only for a user who replaces some, since stored runs and their files know them as x1, x2, ...
   */
  private static Bounds named(Bounds box, String names) {
    List<String> each = Numbers.words(names);
    return Bounds.of(
        IntStream.range(0, box.dimension())
            .mapToObj(d -> Variable.real(each.get(d), box.lower(d), box.upper(d)))
            .toArray(Variable[]::new));
  }

  /** The best known value is that of the design at which the active constraints hold exactly. */
  private static ProblemDefinition define(
      String name,
      String help,
      Design design,
      String names,
      int constraints,
      Bounds bounds,
      double bestKnown) {
    return new ProblemDefinition(
        name,
        help + "; constrained",
        request ->
            Problem.perWorker(
                    (seed, worker) -> design.open(constraints),
                    request.option(VariableText.OPTION).isPresent() ? named(bounds, names) : bounds)
                .constrained()
                .withOptimum(bestKnown)
                .unshiftable("its variables are physical sizes"));
  }
}
