package dev.lichen.internal.experiments.identity;

import dev.lichen.internal.core.assembly.ResolvedRecipe;
import java.util.List;
import java.util.function.Predicate;

/**
 * The revision of the built-in code behind a series. It rises only when a wrong result is
 * corrected, and only for the recipes that the correction concerns. docs/reference/upgrading.md
 * lists each one.
 */
public final class Revisions {
  public static final int FIRST = 1;

  /** What each later revision concerns, in order. Only ever append. */
  private static final List<Predicate<ResolvedRecipe>> CORRECTIONS =
      List.of(recipe -> recipe.partOf("cmaes").isPresent());

  private Revisions() {}

  public static int latest() {
    return FIRST + CORRECTIONS.size();
  }

  public static int of(ResolvedRecipe recipe) {
    int revision = latest();
    while (revision > FIRST && !CORRECTIONS.get(revision - FIRST - 1).test(recipe)) {
      revision--;
    }
    return revision;
  }
}
