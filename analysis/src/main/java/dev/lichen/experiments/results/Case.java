package dev.lichen.experiments.results;

import java.util.OptionalDouble;

/**
 * A problem at one dimension, shift and instance.
 *
 * @param problem the label that tables show
 * @param definition the problem's name in the catalogue, such as bbob-f3
 * @param dimension 0 if unknown
 * @param instance 0 if the problem has no instances
 * @param optimum the best possible value, if known
 */
public record Case(
    String problem,
    String definition,
    int dimension,
    double shift,
    int instance,
    Placement placement,
    OptionalDouble optimum,
    boolean maximized,
    boolean constrained) {}
