package dev.lichen.problem;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.util.List;

/** Turns the coordinates of a box into the values of its variables, and back. */
final class Decoder {
  private final List<Variable> variables;
  // A logarithm has fewer digits than its value, and a start must be evaluated as it was given.
  private final double[][] starts;
  private final double[][] codedStarts;

  /**
   * @throws InputException if a variable cannot take a start's value
   */
  Decoder(List<Variable> variables, List<double[]> starts) {
    this.variables = variables;
    this.starts = starts.toArray(double[][]::new);
    this.codedStarts = starts.stream().map(this::codedStart).toArray(double[][]::new);
  }

  void decode(double[] point) {
    for (int d = 0; d < variables.size(); d++) {
      point[d] = value(d, point[d]);
    }
  }

  double[] encode(double[] x) {
    double[] coded = x.clone();
    for (int d = 0; d < variables.size(); d++) {
      coded[d] = variables.get(d).coding().encode(x[d]);
      if (Double.isNaN(coded[d]) && variables.get(d).isDiscrete()) {
        throw notAllowed(d, x[d]);
      }
    }
    return coded;
  }

  private double value(int d, double coordinate) {
    Coding coding = variables.get(d).coding();
    for (int i = 0; coding instanceof Coding.Logarithmic && i < starts.length; i++) {
      if (coordinate == codedStarts[i][d]) {
        return starts[i][d];
      }
    }
    return coding.decode(coordinate);
  }

  private double[] codedStart(double[] start) {
    try {
      for (int d = 0; d < variables.size(); d++) {
        Coding coding = variables.get(d).coding();
        if (!variables.get(d).isDiscrete()
            && !(start[d] >= coding.decode(coding.from())
                && start[d] <= coding.decode(coding.to()))) {
          throw notAllowed(d, start[d]);
        }
      }
      return encode(start);
    } catch (InputException e) {
      throw e.at("the starting point");
    }
  }

  private InputException notAllowed(int d, double value) {
    Variable variable = variables.get(d);
    return new InputException(
        "%s cannot be %s: the variable is %s%s"
            .formatted(
                variable.name(),
                Numbers.exact(value),
                variable,
                variable.labels().isEmpty() ? "" : ", and a label is given by its place, from 0"));
  }
}
