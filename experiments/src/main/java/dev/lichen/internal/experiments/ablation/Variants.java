package dev.lichen.internal.experiments.ablation;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Ablation.Design;
import dev.lichen.internal.analysis.results.Dissection;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The recipes of an ablation, each given by the set of changes that it has.
 *
 * @param to the recipe with every change; in a sweep, the swept keys
 * @param changes each change's label
 */
public record Variants(
    Design design,
    ResolvedRecipe from,
    String to,
    List<String> changes,
    Function<Set<Integer>, ResolvedRecipe> recipes,
    Optional<Dissection> dissection) {
  private static final int MOST_FACTORS = 10;

  public static Variants between(
      ResolvedRecipe from, ResolvedRecipe to, Optional<Design> asked, Resolver resolver) {
    Resolver informed = resolver.knowing(from.definitions()).knowing(to.definitions());
    // Where one recipe means Lichen's part and the other defines that name, the first now says
    // lichen:NAME.
    Difference difference =
        new Difference(
            LoopNames.respelt(informed.restated(from), to, informed), informed.restated(to));
    List<Difference.Change> changes = difference.changes();
    Design design =
        asked.orElse(changes.size() > MOST_FACTORS ? Design.LEAVE_ONE_OUT : Design.FACTORIAL);
    if (changes.isEmpty()) {
      throw new InputException(
          "there is nothing to ablate: "
              + from.name()
              + " and "
              + to.name()
              + " have the same settings");
    }
    if (design == Design.FACTORIAL && changes.size() > MOST_FACTORS) {
      throw new InputException(
          "a factorial design takes at most %s changes, and there are %s. Use leave-one-out, add-one or path."
              .formatted(MOST_FACTORS, changes.size()));
    }
    return new Variants(
        design,
        from,
        to.name(),
        changes.stream().map(Difference.Change::label).toList(),
        made -> {
          if (made.isEmpty() || made.size() == changes.size()) {
            return made.isEmpty() ? from : to;
          }
          boolean allButOne = design == Design.LEAVE_ONE_OUT;
          String name =
              IntStream.range(0, changes.size())
                  .filter(index -> made.contains(index) != allButOne)
                  .mapToObj(index -> (allButOne ? " without " : "+") + changes.get(index).tag())
                  .collect(Collectors.joining("", (allButOne ? to : from).name(), ""));
          return informed.select(name, difference.settings(made));
        },
        Optional.empty());
  }

  /** A sweep over the recipes that {@code from} becomes with each value of some keys. */
  public static Variants sweep(
      ResolvedRecipe from, List<String> keys, List<ResolvedRecipe> values) {
    String key = String.join(", ", keys);
    Map<String, ResolvedRecipe> byLabel = new LinkedHashMap<>();
    for (ResolvedRecipe value : values) {
      Map<String, String> all = value.settings();
      if (!all.equals(from.settings())) {
        List<String> settings =
            keys.stream()
                .map(swept -> swept + "=" + all.getOrDefault(value.fullKey(swept), Resolver.SHARED))
                .toList();
        byLabel.put(
            String.join(", ", settings),
            value.named(from.name() + "+" + String.join("+", settings)));
      }
    }
    if (byLabel.isEmpty()) {
      throw new InputException(
          "the sweep needs a value of " + key + " that " + from.name() + " does not have already");
    }
    List<ResolvedRecipe> others = List.copyOf(byLabel.values());
    return new Variants(
        Design.SWEEP,
        from,
        key,
        List.copyOf(byLabel.keySet()),
        made -> made.isEmpty() ? from : others.get(made.iterator().next()),
        Optional.empty());
  }

  public ResolvedRecipe with(Set<Integer> made) {
    return recipes.apply(made);
  }

  /** The combinations that the design asks for before any result is known, fewest changes first. */
  public List<Set<Integer>> combinations() {
    int count = changes.size();
    Stream<Set<Integer>> between =
        switch (design) {
          case FACTORIAL ->
              IntStream.range(0, 1 << count)
                  .mapToObj(bits -> those(index -> (bits >> index & 1) == 1));
          case LEAVE_ONE_OUT ->
              IntStream.range(0, count).mapToObj(left -> those(index -> index != left));
          case ADD_ONE, SWEEP, PATH, DISSECTION -> IntStream.range(0, count).mapToObj(Set::of);
        };
    Stream<Set<Integer>> ends =
        design == Design.SWEEP || design == Design.DISSECTION
            ? Stream.of(Set.of())
            : Stream.of(Set.of(), those(index -> true));
    return Stream.concat(ends, between)
        .distinct()
        .sorted(Comparator.comparingInt(Set::size))
        .toList();
  }

  /** The changes that pass a test. */
  public Set<Integer> those(IntPredicate test) {
    return IntStream.range(0, changes.size())
        .filter(test)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
