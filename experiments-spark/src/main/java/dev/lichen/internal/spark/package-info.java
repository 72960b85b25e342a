/**
 * Computes a study's runs on Apache Spark.
 *
 * <p>Lichen and Spark never share a class path, since each has its own Guava, Jackson, Janino and
 * logging. Lichen starts the {@code application} package with spark-submit and hands it batches
 * through a pipe. On an executor, the Spark application loads Lichen apart and gives each batch to
 * an {@code ExecutorRuntime}.
 */
@NullMarked
package dev.lichen.internal.spark;

import org.jspecify.annotations.NullMarked;
