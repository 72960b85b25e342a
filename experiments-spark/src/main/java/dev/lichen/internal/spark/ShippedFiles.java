package dev.lichen.internal.spark;

import dev.lichen.error.InputException;
import dev.lichen.internal.experiments.runner.Cluster;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.spark.application.Archive;
import dev.lichen.problem.ProblemRequest;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that executors need. The user's keep their whole paths below one folder, so that they
 * find each other there as they do here.
 */
final class ShippedFiles {
  private static final long MOST_BYTES = 1L << 30;
  private static final Pattern SHELL_WORD =
      Pattern.compile("(?:[^\\s'\"\\\\]++|\\\\.|'[^']*+'|\"[^\"]*+\")++");
  private static final Pattern QUOTING = Pattern.compile("\\\\(.)|'([^']*)'|\"([^\"]*)\"");

  private final Map<String, Path> contents = new TreeMap<>();
  private final Map<Path, String> placeOfSource = new HashMap<>();
  private final Map<ProblemRequest, Map<String, String>> placesOfProblem = new HashMap<>();
  private final List<String> plugins;
  private long bytes;

  ShippedFiles(Cluster.Request request) {
    plugins = request.plugins().stream().map(path -> addAll(path, "")).toList();
    request.extras().forEach(path -> addAll(path, ""));
    for (BuiltProblem problem : request.study().problems()) {
      ProblemRequest located =
          Optional.ofNullable(System.getenv("LICHEN_CEC_DATA"))
              .map(
                  folder ->
                      BuiltProblem.offer(
                          request.catalogue(), problem.request(), BuiltProblem.CEC_DATA, folder))
              .orElse(problem.request());
      placesOfProblem.put(problem.request(), addFilesOf(located));
    }
  }

  void addClassPath(List<Path> entries) {
    for (int i = 0; i < entries.size(); i++) {
      Path entry = entries.get(i);
      String name = String.format(Locale.ROOT, "%04d-%s", i, entry.getFileName());
      addAt(Archive.CLASS_PATH + "/" + name, entry, "");
    }
  }

  /** Where the plugins are in the shipped files. */
  List<String> plugins() {
    return plugins;
  }

  /** Where the paths among a problem's options lead in the shipped files, by option. */
  Map<String, String> placesOf(ProblemRequest problem) {
    return placesOfProblem.getOrDefault(problem, Map.of());
  }

  void pack(Path archive) throws IOException {
    Archive.pack(contents, archive);
  }

  /** The files in and below a folder, by their paths from it. */
  static Map<String, Path> filesBelow(Path folder) {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      tree.filter(Files::isRegularFile)
          .forEach(file -> files.put(slashed(folder.relativize(file)), file));
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("cannot send " + folder + " to the executors: " + e.getMessage(), e);
    }
    return files;
  }

  private Map<String, String> addFilesOf(ProblemRequest problem) {
    Map<String, String> places = new TreeMap<>();
    problem.option("data").ifPresent(path -> places.put("data", addAll(Path.of(path), "")));
    problem
        .option(BuiltProblem.CEC_DATA)
        .ifPresent(path -> places.put(BuiltProblem.CEC_DATA, addAll(Path.of(path), ".txt")));
    problem
        .option("directory")
        .map(Path::of)
        .ifPresent(
            directory -> {
              // It is the study's folder unless the study says otherwise, and may hold anything.
              places.put("directory", placeOf(directory));
              contents.put(placeOf(directory), directory);
              filesNamedBy(problem.option("command").orElse(""), directory)
                  .forEach(file -> addAll(file, ""));
            });
    return places;
  }

  /** An absolute path is taken to be installed on every machine, as an interpreter is. */
  private static Stream<Path> filesNamedBy(String command, Path directory) {
    return SHELL_WORD
        .matcher(command)
        .results()
        .map(word -> new File(QUOTING.matcher(word.group()).replaceAll("$1$2$3")))
        .filter(word -> !word.isAbsolute())
        .map(word -> new File(directory.toAbsolutePath().toFile(), word.getPath()))
        .filter(File::isFile)
        .map(File::toPath);
  }

  private String addAll(Path source, String ending) {
    return placeOfSource.computeIfAbsent(source, unused -> addAt(placeOf(source), source, ending));
  }

  /** Adds a file, or a folder with those of its files that have this ending. */
  private String addAt(String place, Path source, String ending) {
    if (!Files.isReadable(source)) {
      throw new InputException(
          "cannot send " + source + " to the executors: it is missing or unreadable");
    }
    add(place, source);
    if (Files.isDirectory(source)) {
      Map<String, Path> files = filesBelow(source);
      files.keySet().removeIf(name -> !name.endsWith(ending));
      files.forEach((name, file) -> add(place + "/" + name, file));
    }
    return place;
  }

  private void add(String place, Path source) {
    if (contents.put(place, source) == null) {
      bytes += source.toFile().length();
    }
    if (bytes > MOST_BYTES) {
      throw new InputException(
          "with " + source + ", more than 1 GB would have to be sent to each executor");
    }
  }

  private static String placeOf(Path source) {
    Path absolute = source.toAbsolutePath().normalize();
    return slashed(Path.of("files").resolve(absolute.getRoot().relativize(absolute)));
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
