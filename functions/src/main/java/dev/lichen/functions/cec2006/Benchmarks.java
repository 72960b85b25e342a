package dev.lichen.functions.cec2006;

import dev.lichen.problem.Bounds;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The report's table of problems. Its best known values let an equality be missed by 1e-4. */
final class Benchmarks {
  static final List<Benchmark> ALL =
      List.of(
          new Benchmark(
              1,
              "quadratic",
              G1ToG8::g1,
              9,
              0,
              -15,
              box(sides(9, 0, 1), sides(3, 0, 100), side(0, 1))),
          new Benchmark(
              2, "nonlinear", G1ToG8::g2, 2, 0, -0.80361910412559, Bounds.cube(20, 0, 10)),
          new Benchmark(3, "polynomial", G1ToG8::g3, 0, 1, -1.00050010001, Bounds.cube(10, 0, 1)),
          new Benchmark(
              4,
              "quadratic",
              G1ToG8::g4,
              6,
              0,
              -30665.53867178332,
              box(side(78, 102), side(33, 45), sides(3, 27, 45))),
          new Benchmark(
              5,
              "cubic",
              G1ToG8::g5,
              2,
              3,
              5126.4967140071,
              box(sides(2, 0, 1200), sides(2, -0.55, 0.55))),
          new Benchmark(
              6, "cubic", G1ToG8::g6, 2, 0, -6961.81387558015, box(side(13, 100), side(0, 100))),
          new Benchmark(7, "quadratic", G1ToG8::g7, 8, 0, 24.30620906818, Bounds.cube(10, -10, 10)),
          new Benchmark(
              8, "nonlinear", G1ToG8::g8, 2, 0, -0.0958250414180359, Bounds.cube(2, 0, 10)),
          new Benchmark(
              9, "polynomial", G9ToG15::g9, 4, 0, 680.630057374402, Bounds.cube(7, -10, 10)),
          new Benchmark(
              10,
              "linear",
              G9ToG15::g10,
              6,
              0,
              7049.24802052867,
              box(side(100, 10_000), sides(2, 1000, 10_000), sides(5, 10, 1000))),
          new Benchmark(11, "quadratic", G9ToG15::g11, 0, 1, 0.7499, Bounds.cube(2, -1, 1)),
          new Benchmark(12, "quadratic", G9ToG15::g12, 1, 0, -1, Bounds.cube(3, 0, 10)),
          new Benchmark(
              13,
              "nonlinear",
              G9ToG15::g13,
              0,
              3,
              0.053941514041898,
              box(sides(2, -2.3, 2.3), sides(3, -3.2, 3.2))),
          new Benchmark(
              14, "nonlinear", G9ToG15::g14, 0, 3, -47.7648884594915, Bounds.cube(10, 0, 10)),
          new Benchmark(
              15, "quadratic", G9ToG15::g15, 0, 2, 961.715022289961, Bounds.cube(3, 0, 10)),
          new Benchmark(
              16,
              "nonlinear",
              G16::g16,
              38,
              0,
              -1.90515525853479,
              box(
                  side(704.4148, 906.3855),
                  side(68.6, 288.88),
                  side(0, 134.75),
                  side(193, 287.0966),
                  side(25, 84.1988))),
          // The report's 8853.53967480648 belongs to its program's objective: see G17ToG20.g17.
          new Benchmark(
              17,
              "nonlinear",
              G17ToG20::g17,
              0,
              4,
              8853.533874806484,
              box(
                  side(0, 400),
                  side(0, 1000),
                  sides(2, 340, 420),
                  side(-1000, 1000),
                  side(0, 0.5236))),
          new Benchmark(
              18,
              "quadratic",
              G17ToG20::g18,
              13,
              0,
              -0.866025403784439,
              box(sides(8, -10, 10), side(0, 20))),
          new Benchmark(
              19, "nonlinear", G17ToG20::g19, 5, 0, 32.6555929502463, Bounds.cube(15, 0, 10)),
          new Benchmark(20, "linear", G17ToG20::g20, 6, 14, Double.NaN, Bounds.cube(24, 0, 10)),
          new Benchmark(
              21,
              "linear",
              G21ToG24::g21,
              1,
              5,
              193.724510070035,
              box(
                  side(0, 1000),
                  sides(2, 0, 40),
                  side(100, 300),
                  side(6.3, 6.7),
                  side(5.9, 6.4),
                  side(4.5, 6.25))),
          // Papers measure errors from this value, though 236.3704 is feasible too.
          new Benchmark(
              22,
              "linear",
              G21ToG24::g22,
              1,
              19,
              236.430975504001,
              box(
                  side(0, 20_000),
                  sides(3, 0, 1e6),
                  sides(3, 0, 4e7),
                  side(100, 299.99),
                  side(100, 399.99),
                  side(100.01, 300),
                  side(100, 400),
                  side(100, 600),
                  sides(3, 0, 500),
                  side(0.01, 300),
                  side(0.01, 400),
                  sides(5, -4.7, 6.25))),
          new Benchmark(
              23,
              "linear",
              G21ToG24::g23,
              2,
              4,
              -400.0550999999996,
              box(
                  sides(2, 0, 300),
                  side(0, 100),
                  side(0, 200),
                  side(0, 100),
                  side(0, 300),
                  side(0, 100),
                  side(0, 200),
                  side(0.01, 0.03))),
          new Benchmark(
              24, "linear", G21ToG24::g24, 2, 0, -5.50801327159536, box(side(0, 3), side(0, 4))));

  private record Side(double lower, double upper) {}

  private Benchmarks() {}

  private static Side[] side(double lower, double upper) {
    return sides(1, lower, upper);
  }

  private static Side[] sides(int count, double lower, double upper) {
    return Collections.nCopies(count, new Side(lower, upper)).toArray(Side[]::new);
  }

  private static Bounds box(Side[]... runs) {
    List<Side> all = Arrays.stream(runs).flatMap(Arrays::stream).toList();
    return Bounds.of(
        all.stream().mapToDouble(Side::lower).toArray(),
        all.stream().mapToDouble(Side::upper).toArray());
  }
}
