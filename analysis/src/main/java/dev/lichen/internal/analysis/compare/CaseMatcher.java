package dev.lichen.internal.analysis.compare;

import com.google.common.collect.Sets;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.core.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the cases that different sources have in common, though a file may say less of them. */
final class CaseMatcher {
  private final Map<String, List<List<SourceCase>>> groupsByProblem = new HashMap<>();
  private final Map<String, String> assumptions = new LinkedHashMap<>();
  private final Map<Case, List<SourceCase>> merged = new LinkedHashMap<>();

  /** Matches cases, given in the order in which tables show them. */
  CaseMatcher(List<SourceCase> all) {
    List<Integer> fullestFirst =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> all.get(i).open().size()))
            .toList();
    SortedMap<Integer, List<SourceCase>> groups = new TreeMap<>();
    fullestFirst.forEach(i -> groups.put(i, join(all.get(i))));
    groups.values().forEach(group -> merged.putIfAbsent(merge(group), group));
  }

  /** Returns each merged case, with what the sources call it. */
  Map<Case, List<SourceCase>> merged() {
    return merged;
  }

  /** Returns what had to be assumed, once for each source. */
  Collection<String> assumptions() {
    return assumptions.values();
  }

  private List<SourceCase> join(SourceCase part) {
    String name = part.problem().problem();
    List<List<SourceCase>> groups =
        groupsByProblem.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new ArrayList<>());
    List<List<SourceCase>> fitting = groups.stream().filter(group -> fits(part, group)).toList();
    fitting = prefer(fitting, problem -> problem.problem().equals(name));
    boolean hadChoice = fitting.size() > 1;
    fitting = prefer(fitting, problem -> problem.shift() == 0);
    if (fitting.size() > 1) {
      throw ambiguity(part, fitting.stream().map(group -> group.get(0)).toList());
    }
    List<SourceCase> group = fitting.isEmpty() ? new ArrayList<>() : fitting.get(0);
    if (fitting.isEmpty()) {
      groups.add(group);
    } else if (hadChoice || !part.differences(group.get(0).problem()).isEmpty()) {
      assume(
          "settings",
          part,
          " does not give every setting, so its %s is taken to be %s, and likewise for its other problems."
              .formatted(name, describe(group.get(0).problem())));
    }
    group.add(part);
    return group;
  }

  private static boolean fits(SourceCase part, List<SourceCase> group) {
    return group.stream().noneMatch(other -> other.position() == part.position())
        && part.open().containsAll(part.differences(group.get(0).problem()));
  }

  private static List<List<SourceCase>> prefer(
      List<List<SourceCase>> groups, Predicate<Case> wish) {
    List<List<SourceCase>> wished =
        groups.stream().filter(g -> wish.test(g.get(0).problem())).toList();
    return wished.isEmpty() ? groups : wished;
  }

  private static InputException ambiguity(SourceCase part, List<SourceCase> choices) {
    List<String> missing =
        choices.stream()
            .flatMap(choice -> choices.get(0).differences(choice.problem()).stream())
            .distinct()
            .map(Field::toString)
            .toList();
    return new InputException(
        "%s: %s could be any of %s. %s"
            .formatted(
                part.source().name(),
                part.problem().problem(),
                Prose.list(choices.stream().map(choice -> describe(choice.problem())).toList()),
                missing.isEmpty()
                    ? "Spell it as one of them."
                    : "Add a column for the " + Prose.list(missing) + "."));
  }

  private Case merge(List<SourceCase> group) {
    requireOneDefinition(group);
    Case fullest = group.get(0).problem();
    List<SourceCase> stating = group.stream().filter(SourceCase::statesOptimum).toList();
    Case judge =
        stating.stream()
            .map(SourceCase::problem)
            .min(Comparator.comparing(problem -> problem.optimum().isEmpty()))
            .or(() -> group.stream().map(SourceCase::problem).filter(Case::maximized).findFirst())
            .orElse(fullest);
    boolean errors = stating.isEmpty() && group.stream().anyMatch(SourceCase::holdsErrors);
    OptionalDouble optimum = errors ? OptionalDouble.of(0) : judge.optimum();
    group.forEach(part -> checkMeaning(part, judge.maximized(), optimum, errors));
    return new Case(
        fullest.problem(),
        judge.definition(),
        fullest.dimension(),
        fullest.shift(),
        fullest.instance(),
        group.stream()
            .map(part -> part.problem().placement())
            .min(Placement::compareTo)
            .orElseThrow(),
        optimum,
        judge.maximized(),
        group.stream().anyMatch(part -> part.problem().constrained()));
  }

  private static void requireOneDefinition(List<SourceCase> group) {
    List<SourceCase> defined = group.stream().filter(part -> !part.definition().isEmpty()).toList();
    for (SourceCase other : defined) {
      SourceCase first = defined.get(0);
      Map<String, String> one = first.definition(), two = other.definition();
      List<String> differences =
          Sets.union(one.keySet(), two.keySet()).stream()
              .filter(key -> !Objects.equals(one.get(key), two.get(key)))
              .map(
                  key ->
                      key.equals("fingerprint")
                          ? "the content of its data or program"
                          : "its %s (%s against %s)"
                              .formatted(
                                  key,
                                  one.getOrDefault(key, "none"),
                                  two.getOrDefault(key, "none")))
              .toList();
      if (!differences.isEmpty()) {
        throw new InputException(
            "%s is not the same problem in %s and %s: it differs in %s. To see both, give each a name of its own."
                .formatted(
                    describe(first.problem()),
                    first.source().name(),
                    other.source().name(),
                    Prose.list(differences)));
      }
    }
  }

  private void checkMeaning(
      SourceCase part, boolean maximized, OptionalDouble optimum, boolean errors) {
    Case own = part.problem();
    String place = part.source().name() + ": " + describe(own);
    if (part.holdsErrors() && optimum.isEmpty()) {
      throw new InputException(place + " has errors, but another source has values and no optimum");
    }
    if (errors && !part.holdsErrors()) {
      throw new InputException(
          place
              + " is given as errors in another file. If these are errors too, say so with --floor.");
    }
    boolean directed = part.statesOptimum() || own.maximized();
    double gap = own.optimum().isEmpty() ? 0 : own.optimum().getAsDouble() - optimum.orElseThrow();
    if ((directed && own.maximized() != maximized)
        || Math.abs(gap) > 1e-9 * Math.max(1, Math.abs(optimum.orElse(0)))) {
      throw new InputException(place + " has another optimum or direction than in another source");
    }
    if (!part.statesOptimum() && !part.holdsErrors() && optimum.orElse(0) != 0) {
      assume(
          "values",
          part,
          " is taken to hold objective values. If it holds errors, say so with --floor.");
    }
  }

  private void assume(String topic, SourceCase part, String assumption) {
    assumptions.putIfAbsent(topic + part.source().name(), part.source().name() + assumption);
  }

  static String describe(Case problem) {
    return "%s (%sshift %s%s)"
        .formatted(
            problem.problem(),
            problem.dimension() == 0 ? "" : problem.dimension() + "-D, ",
            Numbers.exact(problem.shift()),
            problem.instance() == 0 ? "" : ", instance " + problem.instance());
  }
}
