package dev.lichen.internal.cli;

import dev.lichen.error.InputException;
import dev.lichen.internal.experiments.yaml.Node;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers options into the tree that a file would give, so that one reader checks both. */
final class Options {
  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** Adds a key, unless its option was not given. */
  Options put(String key, @Nullable Object value) {
    if (value != null && !(value instanceof Collection<?> list && list.isEmpty())) {
      entries.put(key, value);
    }
    return this;
  }

  /** Adds the {@code KEY=VALUE} pairs of a repeatable option. */
  Options putPairs(String option, List<String> pairs) {
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals <= 0) {
        throw new InputException(option + " takes KEY=VALUE, not '" + pair + "'");
      }
      if (entries.put(pair.substring(0, equals).strip(), pair.substring(equals + 1)) != null) {
        throw new InputException(option + " sets " + pair.substring(0, equals) + " twice");
      }
    }
    return this;
  }

  Node node() {
    return Node.of(entries, "");
  }
}
