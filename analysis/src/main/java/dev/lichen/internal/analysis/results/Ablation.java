package dev.lichen.internal.analysis.results;

import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The variants between two recipes, each an algorithm of the study.
 *
 * @param changes a label for each change, such as "mutualism=subpopulation"; in a sweep, each is
 *     one value of each swept key, and no variant has more than one
 * @param variants those that were run, the first recipe among them
 * @param impossible those that cannot be assembled
 * @param path for the greedy path, the changes in the order in which they were taken
 * @param dissection if it is one. A change is then a piece, and its variant is the one that lacks
 *     it
 */
public record Ablation(
    Design design,
    String from,
    String to,
    List<String> changes,
    List<Variant> variants,
    List<Impossible> impossible,
    List<Integer> path,
    Optional<Dissection> dissection) {
  public Ablation(
      Design design,
      String from,
      String to,
      List<String> changes,
      List<Variant> variants,
      List<Impossible> impossible,
      List<Integer> path) {
    this(design, from, to, changes, variants, impossible, path, Optional.empty());
  }

  /** The keys of a sweep, which {@code to} lists; none for another design. */
  public List<String> sweptKeys() {
    return design == Design.SWEEP ? Numbers.words(to) : List.of();
  }

  /** Which combinations of changes are run. */
  public enum Design {
    FACTORIAL,
    LEAVE_ONE_OUT,
    ADD_ONE,
    PATH,
    SWEEP,
    DISSECTION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The algorithm that has these changes, given as indices into the list of changes. */
  public record Variant(String algorithm, Set<Integer> changes) {}

  /** A combination of changes that cannot run, and why. */
  public record Impossible(Set<Integer> changes, String reason) {}
}
