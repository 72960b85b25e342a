package dev.lichen.internal.core.catalogue;

import com.google.common.base.Suppliers;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Bundled;
import dev.lichen.internal.core.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The one rule for names. A name stands for one thing of its kind. One that Lichen added after its
 * first release yields to a user's, so that an upgrade breaks nothing, and Lichen's own thing then
 * goes by {@code lichen:NAME}.
 */
public final class NameRegistry {
  static final String ALGORITHMS = "algorithms";
  static final String PROBLEMS = "problems or suites";
  static final String SLOTS_OR_LOOPS = "slots or loops";

  private static final String PREFIX = "lichen:";
  private static final Supplier<Set<String>> RESERVED = Suppliers.memoize(NameRegistry::reserved);

  private final Map<List<Object>, FoundPlugin> holders = new HashMap<>();

  NameRegistry() {}

  /** The name by which Lichen's own thing can be had, whoever has the plain one. */
  public static String qualified(String name) {
    return PREFIX + name;
  }

  public static String plain(String name) {
    return name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name;
  }

  /** Tells the reader that a name does not mean what it usually does. */
  public static String notice(String kind, String name) {
    return "Here '%s' is the user's own %s, not the one that Lichen has under that name (%s)."
        .formatted(name, kind, qualified(name));
  }

  /**
   * Gives a name to a claimant, and returns whether Lichen had it. Lichen must claim first.
   *
   * @param scope tells apart two kinds that are called alike, such as the parts of two slots
   * @throws InputException if it is taken, and does not yield
   */
  boolean displaces(String kind, Object scope, String name, FoundPlugin claimant) {
    FoundPlugin holder = holders.put(List.of(scope, name), claimant);
    if (holder != null && (claimant.isBuiltIn() || !yields(kind, name, holder))) {
      throw new InputException(
          "two %s are named '%s': one in %s and one in %s. Rename one, or load only one."
              .formatted(kind, name, holder.origin(), claimant.origin()));
    }
    return holder != null;
  }

  boolean displaces(String kind, String name, FoundPlugin claimant) {
    return displaces(kind, kind, name, claimant);
  }

  /** Whether a user may give this name to a thing of this kind. */
  boolean isOpen(String kind, String name) {
    FoundPlugin holder = holders.get(List.of(kind, name));
    return holder == null || yields(kind, name, holder);
  }

  boolean isLichens(Object scope, String name) {
    FoundPlugin holder = holders.get(List.of(scope, name));
    return holder != null && holder.isBuiltIn();
  }

  private static boolean yields(String kind, String name, FoundPlugin holder) {
    return holder.isBuiltIn() && !RESERVED.get().contains(kind + ": " + name);
  }

  private static Set<String> reserved() {
    return Bundled.text(NameRegistry.class, "reserved-names.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(": ", 2))
        .flatMap(kind -> Numbers.words(kind[1]).stream().map(name -> kind[0] + ": " + name))
        .collect(Collectors.toSet());
  }
}
