package dev.lichen.functions.engineering;

/**
 * The formulas. Several variants of each problem circulate; docs/reference/problems.md tells which
 * these are.
 */
final class Designs {
  private static final double ROOT_2 = Math.sqrt(2);

  private Designs() {}

  static double cantileverBeam(double[] x, double[] g) {
    g[0] =
        61 / cube(x[0]) + 37 / cube(x[1]) + 19 / cube(x[2]) + 7 / cube(x[3]) + 1 / cube(x[4]) - 1;
    return 0.0624 * (x[0] + x[1] + x[2] + x[3] + x[4]);
  }

  static double iBeam(double[] x, double[] g) {
    double b = x[0];
    double h = x[1];
    double w = x[2];
    double t = x[3];
    double web = h - 2 * t;
    double vertical = 180_000 * h / (w * cube(web) + 2 * b * t * (4 * t * t + 3 * h * web));
    double lateral = 15_000 * b / (web * cube(w) + 2 * t * cube(b));
    g[0] = (2 * b * t + w * web) / 300 - 1; // cross-section
    g[1] = (vertical + lateral) / 6 - 1; // bending stress
    return 5000 / (w * cube(web) / 12 + b * cube(t) / 6 + 2 * b * t * square((h - t) / 2));
  }

  static double spring(double[] x, double[] g) {
    double wire = x[0];
    double coil = x[1];
    double turns = x[2];
    double shear = (4 * coil * coil - wire * coil) / (12_566 * cube(wire) * (coil - wire));
    g[0] = 1 - cube(coil) * turns / (71_785 * square(wire * wire)); // deflection
    g[1] = shear + 1 / (5108 * wire * wire) - 1;
    g[2] = 1 - 140.45 * wire / (coil * coil * turns); // surge frequency
    g[3] = (wire + coil) / 1.5 - 1; // outer diameter
    return (turns + 2) * coil * wire * wire;
  }

  static double weldedBeam(double[] x, double[] g) {
    double h = x[0];
    double l = x[1];
    double t = x[2];
    double b = x[3];
    double load = 6000;
    double span = 14;
    double young = 30e6;
    double rigidity = 12e6;
    double radius = Math.sqrt(l * l / 4 + square((h + t) / 2));
    double polarMoment = 2 * ROOT_2 * h * l * (l * l / 12 + square((h + t) / 2));
    double direct = load / (ROOT_2 * h * l);
    double torsional = load * (span + l / 2) * radius / polarMoment;
    double shear = Math.sqrt(square(direct) + direct * torsional * l / radius + square(torsional));
    double taper = 1 - t / (2 * span) * Math.sqrt(young / (4 * rigidity));
    double buckling = 4.013 * young * Math.abs(t * cube(b)) / 6 / square(span) * taper;
    double barCost = 0.04811 * t * b * (span + l);
    g[0] = shear / 13_600 - 1;
    g[1] = 6 * load * span / (30_000 * b * t * t) - 1; // bending stress
    g[2] = h - b;
    g[3] = 0.10471 * h * h + barCost - 5;
    g[4] = 0.125 - h;
    g[5] = 4 * load * cube(span) / (young * cube(t) * b) - 0.25; // deflection
    g[6] = 1 - buckling / load;
    return 1.10471 * h * h * l + barCost;
  }

  static double pressureVessel(double[] x, double[] g) {
    double shell = x[0];
    double head = x[1];
    double radius = x[2];
    double length = x[3];
    g[0] = 0.0193 * radius - shell;
    g[1] = 0.00954 * radius - head;
    g[2] = 1 - Math.PI * (square(radius) * length + 4 * cube(radius) / 3) / 1_296_000; // volume
    return 0.6224 * shell * radius * length
        + 1.7781 * head * square(radius)
        + 3.1661 * square(shell) * length
        + 19.84 * square(shell) * radius;
  }

  static double threeBarTruss(double[] x, double[] g) {
    double q = ROOT_2 * x[0] * x[0] + 2 * x[0] * x[1];
    g[0] = 2 * (ROOT_2 * x[0] + x[1]) / q - 2;
    g[1] = 2 * x[1] / q - 2;
    g[2] = 2 / (x[0] + ROOT_2 * x[1]) - 2;
    return 100 * (2 * ROOT_2 * x[0] + x[1]);
  }

  private static double square(double v) {
    return v * v;
  }

  private static double cube(double v) {
    return v * v * v;
  }
}
