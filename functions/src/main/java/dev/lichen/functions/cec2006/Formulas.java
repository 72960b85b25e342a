package dev.lichen.functions.cec2006;

/** One problem's formulas. The arrays count from 1, as the report does; entry 0 is not used. */
@FunctionalInterface
interface Formulas {
  /** Returns f(x), and fills {@code g} with the inequalities and {@code h} with the equalities. */
  double evaluate(double[] x, double[] g, double[] h);
}
