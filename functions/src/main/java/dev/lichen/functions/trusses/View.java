package dev.lichen.functions.trusses;

import dev.lichen.functions.trusses.Truss.Vector;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A parallel projection.
 *
 * @param axes where a unit along each axis goes on the page
 * @param depths how far it goes away from the viewer
 */
record View(List<Spot> axes, List<Double> depths) {
  static final View PLANE = new View(List.of(new Spot(1, 0), new Spot(0, -1)), List.of(0.0, 0.0));

  /** With z up, from so many degrees round from the negative y axis, and above the ground. */
  static View from(double azimuth, double elevation) {
    double sin = StrictMath.sin(StrictMath.toRadians(azimuth));
    double cos = StrictMath.cos(StrictMath.toRadians(azimuth));
    double rise = StrictMath.sin(StrictMath.toRadians(elevation));
    double level = StrictMath.cos(StrictMath.toRadians(elevation));
    return new View(
        List.of(new Spot(cos, sin * rise), new Spot(sin, -cos * rise), new Spot(0, -level)),
        List.of(-sin * level, cos * level, -rise));
  }

  Spot project(Vector vector) {
    return IntStream.range(0, axes.size())
        .mapToObj(axis -> axes.get(axis).times(vector.along(axis)))
        .reduce(new Spot(0, 0), Spot::plus);
  }

  double depth(Vector vector) {
    return IntStream.range(0, axes.size())
        .mapToDouble(axis -> depths.get(axis) * vector.along(axis))
        .sum();
  }
}
