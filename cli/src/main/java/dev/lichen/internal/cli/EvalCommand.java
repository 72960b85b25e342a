package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "eval",
    description = "Read a point a line, with blanks or commas, and print its value.")
final class EvalCommand extends Subcommand {
  @Mixin ProblemOptions options = new ProblemOptions();

  @Option(
      names = "--violation",
      order = 40,
      description = "After each value, print by how much the point misses the constraints.")
  boolean violation;

  @Option(
      names = "--each-constraint",
      order = 40,
      description = "Then print each constraint's signed value.")
  boolean eachConstraint;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 41,
      description = "The seed of a noisy objective; by default 1.")
  @Nullable String seed;

  @Override
  public void run() {
    Problem problem = options.build(catalogue()).problem();
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    try (Objective objective =
        problem.open(StudyDefinition.seedOf(new Options().put("seed", seed).node()))) {
      int number = 1;
      for (String line = lines.readLine();
          line != null && !out.checkError();
          line = lines.readLine(), number++) {
        double[] x =
            PointText.read(
                problem.bounds(),
                "line " + number + (problem.bounds().variables().isEmpty() ? ": a coordinate" : ""),
                line.replace("\uFEFF", ""));
        if (x.length == problem.dimension()) {
          out.println(answer(problem, objective, allowed(problem, x, number)));
        } else if (x.length > 0) {
          throw new InputException(
              "line %s has %s coordinates, and the problem's dimension is %s"
                  .formatted(number, x.length, problem.dimension()));
        }
      }
    } catch (IOException e) {
      throw new RunException("cannot read standard input: " + e.getMessage(), e);
    }
  }

  private static double[] allowed(Problem problem, double[] x, int line) {
    try {
      problem.encode(x);
    } catch (InputException e) {
      throw e.at("line " + line);
    }
    problem.round(x);
    return x;
  }

  private String answer(Problem problem, Objective objective, double[] x) {
    DoubleStream.Builder numbers = DoubleStream.builder().add(objective.value(x.clone()));
    if (violation || eachConstraint) {
      ConstraintVector constraints = new ConstraintVector(problem).fill(objective, x);
      if (violation) {
        numbers.add(constraints.violation());
      }
      IntStream.range(0, eachConstraint ? constraints.count() : 0)
          .mapToDouble(constraints::value)
          .forEach(numbers);
    }
    return Numbers.exact(numbers.build().toArray());
  }
}
