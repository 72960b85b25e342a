package dev.lichen.internal.spark;

import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.problem.ProblemRequest;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A series as data, from which an executor builds it again.
 *
 * @param label what messages call the series
 * @param folder a program's working directory as the study has it
 * @param places where the paths among the problem's options lead in the shipped files, by option
 * @param limits the budget and the seed, under a study file's keys
 * @param code the digest of the code that the driver would run
 */
record SeriesSpec(
    String label,
    Map<String, String> settings,
    ProblemRequest problem,
    String folder,
    Map<String, String> places,
    Map<String, String> limits,
    String code,
    String key)
    implements Serializable {

  static SeriesSpec of(Series series, ShippedFiles shipped) {
    Identity identity = series.identity();
    Map<String, String> limits = identity.limits();
    limits.put("seed", Long.toString(identity.seed()));
    limits.put("workers", Integer.toString(series.workers()));
    ProblemRequest problem = series.problem().request();
    return new SeriesSpec(
        series.toString(),
        new LinkedHashMap<>(series.assembly().recipe().settings()),
        problem,
        series.problem().folder(),
        shipped.placesOf(problem),
        limits,
        identity.code(),
        series.key());
  }
}
