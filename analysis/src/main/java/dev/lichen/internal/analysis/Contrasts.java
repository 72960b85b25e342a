package dev.lichen.internal.analysis;

import dev.lichen.internal.analysis.Contrast.Pair;
import dev.lichen.internal.analysis.Contrast.Step;
import dev.lichen.internal.analysis.results.Ablation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which variants each design compares. */
final class Contrasts {
  private final Ablation ablation;
  private final Map<Set<Integer>, String> variants = new LinkedHashMap<>();
  private final Set<Integer> all;

  Contrasts(Ablation ablation) {
    this.ablation = ablation;
    ablation.variants().forEach(variant -> variants.put(variant.changes(), variant.algorithm()));
    all = IntStream.range(0, ablation.changes().size()).boxed().collect(Collectors.toSet());
  }

  /** One contrast for each change or, on a path, for each step. */
  List<Contrast> changes() {
    return switch (ablation.design()) {
      case FACTORIAL -> each(change -> variants.keySet());
      case LEAVE_ONE_OUT -> each(change -> List.of(without(all, change)));
      case ADD_ONE, SWEEP -> each(change -> List.of(Set.of()));
      case PATH -> steps();
      case DISSECTION ->
          IntStream.range(0, all.size())
              .mapToObj(
                  piece ->
                      Contrast.of(label(piece), pair(Set.of(piece), Set.of()).stream().toList()))
              .toList();
    };
  }

  /** All changes at once, where that is another question than any single change. */
  Optional<Contrast> total() {
    return pair(Set.of(), all)
        .filter(pair -> all.size() > 1)
        .map(pair -> Contrast.of("all changes", List.of(pair)));
  }

  /** Each change with the other present, less the same with the other absent; the mean of both. */
  Contrast interaction(int first, int second) {
    List<List<Step>> squares = new ArrayList<>();
    variants.forEach(
        (base, neither) -> {
          String one = variants.get(with(base, first));
          String other = variants.get(with(base, second));
          String both = variants.get(with(with(base, first), second));
          boolean isCorner = !base.contains(first) && !base.contains(second);
          if (isCorner && one != null && other != null && both != null) {
            squares.add(
                List.of(
                    new Step(new Pair(other, both), 0.5),
                    new Step(new Pair(one, both), 0.5),
                    new Step(new Pair(neither, one), -0.5),
                    new Step(new Pair(neither, other), -0.5)));
          }
        });
    return new Contrast(label(first) + " with " + label(second), squares);
  }

  private List<Contrast> each(IntFunction<Collection<Set<Integer>>> backgrounds) {
    return IntStream.range(0, all.size())
        .mapToObj(
            change ->
                Contrast.of(
                    label(change),
                    backgrounds.apply(change).stream()
                        .filter(base -> !base.contains(change))
                        .flatMap(base -> pair(base, with(base, change)).stream())
                        .toList()))
        .toList();
  }

  private List<Contrast> steps() {
    List<Contrast> steps = new ArrayList<>();
    Set<Integer> before = Set.of();
    for (int change : ablation.path()) {
      Set<Integer> after = with(before, change);
      steps.add(Contrast.of(label(change), pair(before, after).stream().toList()));
      before = after;
    }
    return steps;
  }

  private Optional<Pair> pair(Set<Integer> before, Set<Integer> after) {
    String without = variants.get(before);
    String with = variants.get(after);
    return without == null || with == null
        ? Optional.empty()
        : Optional.of(new Pair(without, with));
  }

  private String label(int change) {
    return ablation.changes().get(change);
  }

  private static Set<Integer> with(Set<Integer> changes, int change) {
    return Stream.concat(changes.stream(), Stream.of(change)).collect(Collectors.toSet());
  }

  private static Set<Integer> without(Set<Integer> changes, int change) {
    return changes.stream().filter(other -> other != change).collect(Collectors.toSet());
  }
}
