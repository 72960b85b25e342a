package dev.lichen.internal.analysis.results;

import java.util.List;
import java.util.Map;

/**
 * Where results came from.
 *
 * @param command the command that computes them again
 * @param studyText the study file; empty if there is none
 * @param facts such as Lichen's version, the seed and the plugins, by label, in display order
 * @param notices what a reader must know, such as failed runs and cases that were left out
 */
public record Provenance(
    String command, String studyText, Map<String, String> facts, List<String> notices) {
  /** The label of the fact that lists the versions and systems that computed the runs. */
  public static final String COMPUTED_WITH = "Computed with";
}
