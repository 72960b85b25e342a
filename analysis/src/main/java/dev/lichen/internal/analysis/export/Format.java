package dev.lichen.internal.analysis.export;

import dev.lichen.internal.analysis.results.Case;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** A layout of files that another tool reads. */
interface Format {
  /** Returns those cases that the format can hold, grouped as its functions. */
  List<Benchmark> benchmarks(List<Case> cases);

  /** Returns a regular expression for the paths that it writes within an algorithm's folder. */
  String files();

  /** Says what the format can hold. */
  String requirement();

  /** Writes a data set; {@code file} gives the place for a path within the algorithm's folder. */
  void write(Dataset dataset, Function<String, Path> file);
}
