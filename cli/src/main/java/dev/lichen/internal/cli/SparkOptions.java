package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.runner.Backend;
import dev.lichen.internal.experiments.runner.Cluster;
import dev.lichen.internal.experiments.study.StudyDefinition;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Sends a study's runs to Apache Spark. */
final class SparkOptions {
  // Where the backend's classes are. The launcher in experiments-spark builds them and sets this.
  private static final String BACKEND = "LICHEN_SPARK_BACKEND";

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      order = 810,
      description = "Compute on a Spark cluster, such as spark://HOST:7077.")
  @Nullable String master;

  @Option(
      names = "--spark-conf",
      paramLabel = "KEY=VALUE",
      order = 811,
      description = "A Spark setting. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--ship",
      paramLabel = "PATH",
      order = 812,
      description = "A further file or folder that Spark's executors need. Repeatable.")
  List<Path> extras = new ArrayList<>();

  /** Refuses options that would have no effect. */
  void check(ThreadsOption threads) {
    if (master == null && !(settings.isEmpty() && extras.isEmpty())) {
      throw new InputException("--spark-conf and --ship need --spark MASTER");
    }
    if (master != null && threads.count != null) {
      throw new InputException(
          "--threads does not apply to Spark. Limit the cores with --spark-conf spark.cores.max=N.");
    }
  }

  /** Spark's backend, if it was asked for. */
  Optional<Backend> backend(StudyDefinition study, Catalogue catalogue, List<Path> plugins) {
    return Optional.ofNullable(master)
        .map(url -> new Cluster.Request(url, settings, study, catalogue, plugins, extras))
        .map(request -> cluster().backend(request));
  }

  private static Cluster cluster() {
    return Optional.ofNullable(System.getenv(BACKEND))
        .flatMap(location -> ServiceLoader.load(Cluster.class, loaderOf(location)).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "Spark is not part of the default build. In a checkout of Lichen, give the same"
                        + " arguments to experiments-spark/lichen, which builds it."));
  }

  private static ClassLoader loaderOf(String location) {
    try {
      URL[] urls = {Path.of(location).toUri().toURL()};
      return new URLClassLoader(urls, Cluster.class.getClassLoader());
    } catch (MalformedURLException e) {
      throw new InputException(BACKEND + " is not a path: " + location, e);
    }
  }
}
