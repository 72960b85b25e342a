package dev.lichen.internal.spark;

import java.io.Serializable;
import java.util.List;

/**
 * Runs for one Spark task.
 *
 * @param plugins where they are among the shipped files
 * @param seconds the time after which no further run is begun
 */
record Batch(List<String> plugins, List<Order> orders, double seconds) implements Serializable {
  /** One run of a series. */
  record Order(SeriesSpec series, int run) implements Serializable {}
}
