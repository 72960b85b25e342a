package dev.lichen.internal.experiments.upgrade;

import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.experiments.series.Journals;
import dev.lichen.internal.experiments.series.Series;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * Carries over the series of a program that version 1.0.0 stored without its timeout and folder.
 * The study files in the store say what those were.
 */
public final class ProgramSeries {
  private ProgramSeries() {}

  public static void carryOver(Collection<Series> wanted, Store store) {
    List<Series> renamed =
        wanted.stream()
            .filter(series -> series.problem().isProgram())
            .filter(series -> !series.inputs().earlierIdentity().equals(series.identity()))
            .toList();
    List<Manifest> studies = renamed.isEmpty() ? List.of() : store.manifests();
    for (Series series : renamed) {
      String earlier = series.inputs().earlierIdentity().key();
      List<Node> entries =
          studies.stream()
              .filter(study -> study.allKeys().contains(earlier))
              .flatMap(study -> entriesOf(series.problem(), study))
              .toList();
      if (!entries.isEmpty() && entries.stream().allMatch(entry -> agrees(entry, series))) {
        store.moveRuns(earlier, series.key());
        store.folder().ifPresent(folder -> new Journals(folder).rename(earlier, series.key()));
        // That version stored a run in which every evaluation failed as if it had a result.
        store.forEachRun(
            series.key(),
            Integer.MAX_VALUE,
            run -> {
              if (run.result().failedEvaluations() == run.result().evaluations()) {
                store.delete(series.key(), run.number());
              }
            });
      }
    }
  }

  private static Stream<Node> entriesOf(BuiltProblem problem, Manifest study) {
    String text = study.provenance().studyText().replace('\u00a0', ' ');
    return Yaml.readOwn(text, "the stored study").items("problems").stream()
        .filter(Node::isMapping)
        .filter(
            entry ->
                entry
                    .find(Problems.PROGRAM)
                    .map(command -> String.join(",", command.texts()))
                    .equals(problem.request().option(Problems.PROGRAM)));
  }

  private static boolean agrees(Node entry, Series series) {
    BuiltProblem problem = series.problem();
    String folder = entry.find(BuiltProblem.DIRECTORY).map(Node::text).orElse("");
    return problem.workingIn(folder).folder().equals(problem.folder())
        && (!series.budget().tolerant()
            || entry.real("timeout").orElse(Problems.USUAL_TIMEOUT) == problem.timeout());
  }
}
