package dev.lichen.study;

import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.recipe.Recipe;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spells Java's values as a study file has them. */
final class Entries {
  private Entries() {}

  static Object of(Object value) {
    if (value instanceof Recipe recipe) {
      return entryFor(recipe);
    }
    if (value instanceof Map<?, ?> map) {
      // In order, since that of Map.of differs from one start to the next.
      Map<String, Object> entries = new TreeMap<>();
      map.forEach((key, entry) -> entries.put(key.toString(), of(entry)));
      return entries;
    }
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> of(Array.get(value, i)))
          .toList();
    }
    return value instanceof Collection<?> list ? of(list.toArray()) : value;
  }

  private static Object entryFor(Recipe recipe) {
    if (recipe.settings().isEmpty()
        && recipe.definitions().isEmpty()
        && recipe.base().equals(Optional.of(recipe.name()))) {
      return recipe.name();
    }
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", nameOf(recipe));
    recipe.base().ifPresent(base -> entry.put("base", base));
    if (!recipe.definitions().isEmpty()) {
      entry.put("define", recipe.definitions());
    }
    entry.put("set", recipe.settings());
    return entry;
  }

  /**
   * A changed recipe that was given no name gets the one that {@code ablate --set} would give it.
   */
  private static String nameOf(Recipe recipe) {
    Map<String, String> changes = new TreeMap<>(recipe.settings());
    String start = recipe.base().orElseGet(() -> changes.remove(Resolver.LOOP));
    return recipe.name().equals(start)
        ? Stream.concat(Stream.of(start), changes.entrySet().stream().map(Object::toString))
            .collect(Collectors.joining("+"))
        : recipe.name();
  }
}
