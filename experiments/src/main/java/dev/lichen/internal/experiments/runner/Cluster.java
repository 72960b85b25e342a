package dev.lichen.internal.experiments.runner;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.study.StudyDefinition;
import java.nio.file.Path;
import java.util.List;

/** A service that computes on other machines. Its implementation is outside the default build. */
public interface Cluster {
  /** Returns a backend for a study. It contacts nothing until there is a run to compute. */
  Backend backend(Request request);

  /**
   * What to compute, and where.
   *
   * @param settings the cluster's own settings, each as KEY=VALUE
   * @param plugins those that the catalogue was built from, in order
   * @param extras files and folders that the runs need but the study does not name
   */
  record Request(
      String master,
      List<String> settings,
      StudyDefinition study,
      Catalogue catalogue,
      List<Path> plugins,
      List<Path> extras) {}
}
