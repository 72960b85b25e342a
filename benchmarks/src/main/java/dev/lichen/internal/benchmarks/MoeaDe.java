package dev.lichen.internal.benchmarks;

import dev.lichen.problem.Bounds;
import java.util.function.ToDoubleFunction;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** MOEA Framework's differential evolution on the shared workload. */
final class MoeaDe {
  private MoeaDe() {}

  static double run(ToDoubleFunction<double[]> objective, Bounds box, long seed) {
    PRNG.setSeed(seed);
    DifferentialEvolution algorithm =
        new DifferentialEvolution(
            new AbstractProblem(box.dimension(), 1) {
              @Override
              public void evaluate(Solution solution) {
                solution.setObjectiveValue(
                    0, objective.applyAsDouble(RealVariable.getReal(solution)));
              }

              @Override
              public Solution newSolution() {
                Solution solution = new Solution(box.dimension(), 1);
                for (int d = 0; d < box.dimension(); d++) {
                  solution.setVariable(d, new RealVariable(box.lower(d), box.upper(d)));
                }
                return solution;
              }
            });
    algorithm.setInitialPopulationSize(Workload.POPULATION);
    algorithm.setVariation(new DifferentialEvolutionVariation(Peers.CR, Peers.F));
    algorithm.run(Workload.EVALUATIONS);
    return algorithm.getResult().get(0).getObjectiveValue(0);
  }
}
