package dev.lichen.internal.catalogue;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import dev.lichen.error.InputException;
import dev.lichen.internal.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Sees to it that a name stands for one thing of its kind. */
final class Claims {
  static final String SLOTS_OR_LOOPS = "slots or loops";
  private static final Supplier<Set<String>> RESERVED = Suppliers.memoize(Claims::reserved);

  private final Map<String, FoundPlugin> holders = new HashMap<>();

  /**
   * Returns whether the claimant gets the name. A name that Lichen took after its first release
   * yields to a plugin's, so that an upgrade breaks no plugin.
   *
   * @throws InputException if it is taken, and neither yields
   */
  boolean grant(String kind, String name, FoundPlugin claimant) {
    String claim = kind + ": " + name;
    FoundPlugin holder = holders.putIfAbsent(claim, claimant);
    if (holder == null) {
      return true;
    }
    if (holder.isBuiltIn() == claimant.isBuiltIn()
        || kind.startsWith("problems")
        || kind.equals("languages")
        || RESERVED.get().contains(claim)) {
      throw new InputException(
          "two %s are named '%s': one in %s and one in %s. Rename one, or load only one."
              .formatted(kind, name, holder.origin(), claimant.origin()));
    }
    if (holder.isBuiltIn()) {
      holders.put(claim, claimant);
    }
    return holder.isBuiltIn();
  }

  private static Set<String> reserved() {
    try {
      return Resources.readLines(
              Resources.getResource(Claims.class, "reserved-names.txt"), StandardCharsets.UTF_8)
          .stream()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(": ", 2))
          .flatMap(kind -> Numbers.words(kind[1]).stream().map(name -> kind[0] + ": " + name))
          .collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
