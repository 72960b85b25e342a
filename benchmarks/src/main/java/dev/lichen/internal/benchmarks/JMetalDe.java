package dev.lichen.internal.benchmarks;

import dev.lichen.problem.Bounds;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.ToDoubleFunction;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's differential evolution on the shared workload. */
final class JMetalDe {
  private JMetalDe() {}

  static double run(ToDoubleFunction<double[]> objective, Bounds box, long seed) {
    JMetalRandom.getInstance().setSeed(seed);
    double[] x = new double[box.dimension()];
    AbstractDoubleProblem problem =
        new AbstractDoubleProblem() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            Arrays.setAll(x, solution.variables()::get);
            solution.objectives()[0] = objective.applyAsDouble(x);
            return solution;
          }
        };
    problem.numberOfObjectives(1);
    problem.variableBounds(
        Collections.nCopies(x.length, box.lower(0)), Collections.nCopies(x.length, box.upper(0)));
    DifferentialEvolution algorithm =
        new DifferentialEvolution(
            problem,
            Workload.EVALUATIONS,
            Workload.POPULATION,
            new DifferentialEvolutionCrossover(
                Peers.CR, Peers.F, DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN),
            new DifferentialEvolutionSelection(),
            new SequentialSolutionListEvaluator<>());
    algorithm.run();
    return algorithm.result().objectives()[0];
  }
}
