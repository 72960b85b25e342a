package dev.lichen.functions.competition;

import dev.lichen.problem.Objective;
import java.util.Arrays;

/** The basic functions from which CEC's are made. Each scales its argument, then moves it. */
enum CecKernel {
  ACKLEY("Ackley", 1, 0),
  CIGAR("bent cigar", 1, 0),
  DISCUS("discus", 1, 0),
  ELLIPTIC("elliptic", 1, 0),
  GRIEWANK("Griewank", 6, 0),
  GRIEWANK_ROSENBROCK("Griewank-Rosenbrock", 0.05, 1),
  HAPPY_CAT("HappyCat", 0.05, -1),
  HGBAT("HGBat", 0.05, -1),
  KATSUURA("Katsuura", 0.05, 0),
  LEVY_2017("Levy", 1, -1),
  LEVY_2022("Levy", 1, 0),
  LUNACEK("Lunacek bi-Rastrigin", 0.1, 0),
  POWERS("different powers", 1, 0),
  RASTRIGIN("Rastrigin", 0.0512, 0),
  ROSENBROCK("Rosenbrock", 0.02048, 1),
  SCHAFFER_F6("expanded Schaffer F6", 1, 0),
  SCHAFFER_F7("Schaffer F7", 1, 0),
  SCHWEFEL("Schwefel", 10, 420.9687462275036),
  WEIERSTRASS("Weierstrass", 0.005, 0),
  ZAKHAROV("Zakharov", 1, 0);

  final String title;
  final double scale;
  final double offset;

  CecKernel(String title, double scale, double offset) {
    this.title = title;
    this.scale = scale;
    this.offset = offset;
  }

  /** Returns the shape for n coordinates, for one run. Only Lunacek's depends on the shift. */
  Objective shape(int n, double[] shift) {
    return switch (this) {
      case ACKLEY -> CecShapes.ackley(n);
      case CIGAR -> Shapes::cigar;
      case DISCUS -> Shapes::discus;
      case ELLIPTIC -> Shapes.ellipsoid(n, 1e6);
      case GRIEWANK -> CecShapes.griewank(n);
      case GRIEWANK_ROSENBROCK -> CecShapes.griewankRosenbrock(n);
      case HAPPY_CAT -> CecShapes::happyCat;
      case HGBAT -> CecShapes::hgBat;
      case KATSUURA -> Shapes.katsuura(n);
      case LEVY_2017, LEVY_2022 -> CecShapes.levy(n);
      case LUNACEK -> lunacek(n, shift, Shapes.ripples(n));
      case POWERS -> CecShapes::powers;
      case RASTRIGIN -> Shapes.rastrigin(n);
      case ROSENBROCK -> Shapes::rosenbrock;
      case SCHAFFER_F6 -> CecShapes.schafferF6(n);
      case SCHAFFER_F7 -> Shapes.schafferF7(n);
      case SCHWEFEL -> CecShapes.schwefel(n);
      case WEIERSTRASS -> Shapes.weierstrass(n, 21);
      case ZAKHAROV -> CecShapes::zakharov;
    };
  }

  /** Lunacek's signs are those of the shift's first n coordinates, also in a hybrid. */
  static Objective lunacek(int n, double[] shift, Objective ripples) {
    Stage mirror = Stage.times(Arrays.stream(shift).map(o -> o < 0 ? -2 : 2).toArray());
    return Stage.chain(n, v -> Shapes.funnels(v) + ripples.value(v), mirror);
  }
}
