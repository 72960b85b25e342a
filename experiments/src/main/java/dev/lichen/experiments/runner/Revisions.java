package dev.lichen.experiments.runner;

import dev.lichen.internal.assembly.ResolvedRecipe;
import dev.lichen.problem.Problem;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * The revision of the built-in code behind a series. It rises only when a wrong result is
 * corrected, and only for the series that the correction concerns. docs/upgrading.md lists each
 * one.
 */
public final class Revisions {
  public static final int FIRST = 1;

  /** What each later revision concerns, in order. Only ever append. */
  private static final List<BiPredicate<ResolvedRecipe, Problem>> CORRECTIONS = List.of();

  private Revisions() {}

  public static int latest() {
    return FIRST + CORRECTIONS.size();
  }

  public static int of(ResolvedRecipe recipe, Problem problem) {
    int revision = latest();
    while (revision > FIRST && !CORRECTIONS.get(revision - FIRST - 1).test(recipe, problem)) {
      revision--;
    }
    return revision;
  }
}
