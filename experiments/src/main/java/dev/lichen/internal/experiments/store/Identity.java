package dev.lichen.internal.experiments.store;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import dev.lichen.internal.core.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that a series of runs depends on. A stored run is reused only while every part of it is
 * unchanged.
 *
 * @param target the target, if any, and then a line for each further limit
 */
public record Identity(
    String recipe, String problem, long evaluations, String target, long seed, String code) {
  /** Starts the fingerprint of a problem that is taken to be new each time. */
  public static final String UNVERSIONED = "unversioned";

  private static final String REVISION = "revision ";
  private static final String PLUGINS = ", plugins ";

  /** Spells settings or options, one to a line. */
  public static String text(Map<String, String> settings) {
    return new TreeMap<>(settings)
        .entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue().replace("\n", "\n "))
            .collect(Collectors.joining("\n"));
  }

  public static String target(String value, Map<String, String> further) {
    return value + (further.isEmpty() ? "" : "\n" + text(further));
  }

  public OptionalDouble targetValue() {
    return target
        .lines()
        .limit(1)
        .filter(line -> !line.isEmpty())
        .mapToDouble(Double::parseDouble)
        .findFirst();
  }

  public Map<String, String> furtherLimits() {
    return target.contains("\n") ? entriesOf(target.substring(target.indexOf('\n') + 1)) : Map.of();
  }

  /** The budget and all limits, under a study file's keys. */
  public Map<String, String> limits() {
    Map<String, String> limits = new TreeMap<>(furtherLimits());
    limits.put("evaluations", Long.toString(evaluations));
    targetValue().ifPresent(value -> limits.put("target", Numbers.exact(value)));
    return limits;
  }

  /** Spells the code: the revision of what is built in, and the digests of the rest, in order. */
  public static String code(int revision, Set<String> plugins) {
    return REVISION
        + revision
        + (plugins.isEmpty() ? "" : PLUGINS + sha256(String.join(" ", plugins)));
  }

  /** Whether the code is one digest of Lichen and the plugins, and the recipe has every key. */
  public boolean predatesRevisions() {
    return !code.startsWith(REVISION);
  }

  public boolean usesPlugins() {
    return code.contains(PLUGINS);
  }

  /** The recipe's settings, by key. */
  public Map<String, String> settings() {
    return entriesOf(recipe);
  }

  /** All that the problem's values depend on, by key. */
  public Map<String, String> problemOptions() {
    return entriesOf(problem);
  }

  private static Map<String, String> entriesOf(String text) {
    return Splitter.onPattern("\n(?! )")
        .withKeyValueSeparator(Splitter.on('=').limit(2))
        .split(text);
  }

  public String key() {
    String all =
        String.join(
            "\0", recipe, problem, Long.toString(evaluations), target, Long.toString(seed), code);
    return sha256(all);
  }

  /** Names what differs from another identity, apart from the recipe. */
  public List<String> differencesFrom(Identity other) {
    Map<String, Boolean> same = new LinkedHashMap<>();

    same.put("problem", problem.equals(other.problem));
    same.put(
        "budget", evaluations == other.evaluations && targetValue().equals(other.targetValue()));
    for (String key : Sets.union(furtherLimits().keySet(), other.furtherLimits().keySet())) {
      same.put(key, Objects.equals(furtherLimits().get(key), other.furtherLimits().get(key)));
    }
    same.put("seed", seed == other.seed);
    same.put("code", code.equals(other.code));
    same.values().removeIf(unchanged -> unchanged);
    return List.copyOf(same.keySet());
  }

  private static String sha256(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }
}
