package dev.lichen.internal.spark;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.experiments.runner.Backend;
import dev.lichen.internal.experiments.runner.Cluster;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks a request, and puts together the backend that serves it. */
public final class SparkCluster implements Cluster {
  private static final Pattern MASTER =
      Pattern.compile("spark://\\S+:\\d+|yarn|k8s://\\S+|local(\\[(\\d+|\\*)(,\\d+)?])?");
  private static final Pattern SETTING = Pattern.compile("spark\\.[^=\\s]+=.*");

  @Override
  public Backend backend(Request request) {
    List<String> arguments = arguments(request);
    Path program = sparkSubmit();
    Path backend = FoundPlugin.locationOf(SparkCluster.class).orElseThrow();
    ShippedFiles shipped = new ShippedFiles(request);
    Stream<Path> lichen = paths(System.getProperty("java.class.path")).filter(Files::exists);
    shipped.addClassPath(Stream.concat(lichen, Stream.of(backend)).toList());
    return new Dispatcher(shipped, () -> Submission.start(program, arguments, backend, shipped));
  }

  private static List<String> arguments(Request request) {
    if (!MASTER.matcher(request.master()).matches()) {
      throw new InputException(
          "--spark takes spark://HOST:PORT, yarn, k8s://URL or local[N], not '%s'"
              .formatted(request.master()));
    }
    List<String> arguments = new ArrayList<>(List.of("--master", request.master()));
    arguments.addAll(List.of("--name", "lichen " + request.study().name()));
    for (String setting : request.settings()) {
      if (!SETTING.matcher(setting).matches()) {
        throw new InputException("--spark-conf takes spark.KEY=VALUE, not '" + setting + "'");
      }
      arguments.addAll(List.of("--conf", setting));
    }
    return arguments;
  }

  private static Path sparkSubmit() {
    String home = System.getenv().getOrDefault("SPARK_HOME", "");
    Stream<Path> folders =
        home.isEmpty()
            ? paths(System.getenv().getOrDefault("PATH", ""))
            : Stream.of(Path.of(home, "bin"));
    return folders
        .map(folder -> folder.resolve("spark-submit"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no spark-submit %s. Set SPARK_HOME to the cluster's Spark installation."
                        .formatted(home.isEmpty() ? "on the PATH" : "in " + Path.of(home, "bin"))));
  }

  private static Stream<Path> paths(String list) {
    return Arrays.stream(list.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of);
  }
}
