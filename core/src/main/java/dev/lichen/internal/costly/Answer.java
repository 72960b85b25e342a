package dev.lichen.internal.costly;

/** What the objective said of a point, with its own sign. */
public record Answer(double value, double violation, boolean failed) {
  static final Answer FAILURE = new Answer(Double.NaN, Double.POSITIVE_INFINITY, true);
}
