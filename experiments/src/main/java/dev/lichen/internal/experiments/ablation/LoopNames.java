package dev.lichen.internal.experiments.ablation;

import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.PartType;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One loop can have two names that differ only in their defaults, as {@code de} and {@code lshade}
 * do. Between those the changes are the defaults, not the loop.
 */
final class LoopNames {
  private LoopNames() {}

  /** The same algorithm as {@code from}, with its loops named as in {@code to}. */
  static ResolvedRecipe respelt(ResolvedRecipe from, ResolvedRecipe to, Resolver resolver) {
    Map<String, PartType> renamed = new HashMap<>();
    for (PartType loop : from.loops()) {
      to.loops().stream()
          .filter(other -> !to.loops().contains(loop) && !from.loops().contains(other))
          .filter(other -> areOneLoop(loop, other))
          .forEach(other -> renamed.put(loop.owner(), other));
    }
    if (renamed.isEmpty()) {
      return from;
    }
    Map<String, String> settings = new HashMap<>();
    from.settings()
        .forEach(
            (key, value) -> {
              String root = key.replaceFirst("\\..*", "");
              PartType other = renamed.get(root);
              settings.put(
                  other == null ? key : other.owner() + key.substring(root.length()), value);
            });
    settings.put(
        Resolver.LOOP,
        from.loops().stream()
            .map(loop -> renamed.getOrDefault(loop.owner(), loop).name())
            .collect(Collectors.joining("+")));
    return resolver.select(from.name(), settings);
  }

  /** Only Lichen's own are known to hand their parameters to their common class unchanged. */
  private static boolean areOneLoop(PartType loop, PartType other) {
    Class<?> common = loop.type().getSuperclass();
    return loop.isBuiltIn()
        && other.isBuiltIn()
        && loop.definition().isEmpty()
        && common == other.type().getSuperclass()
        && loop.slot().type().isAssignableFrom(common);
  }
}
