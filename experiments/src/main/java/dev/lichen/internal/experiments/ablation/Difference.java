package dev.lichen.internal.experiments.ablation;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.PartType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What sets one recipe apart from another, as changes that can be made one at a time.
 *
 * <p>A change is another part in a slot, another value of a parameter, another population, other
 * equations under one name, or a phase more or fewer. The parts may be inner ones or controls. A
 * new part brings along all the keys under it, and the slots that only it uses.
 */
final class Difference {
  /**
   * One change.
   *
   * @param tag what it adds to a variant's name
   * @param label what the verdicts call it
   * @param key the key that it sets
   * @param phase the loop that it adds or removes; empty for any other change
   */
  record Change(String tag, String label, String key, String phase) {}

  private final ResolvedRecipe from;
  private final ResolvedRecipe to;
  private final List<Change> changes = new ArrayList<>();

  Difference(ResolvedRecipe from, ResolvedRecipe to) {
    this.from = from;
    this.to = to;
    boolean phaseByPhase = addPhaseChanges();
    Stream.concat(to.keys().keySet().stream(), from.keys().keySet().stream())
        .distinct()
        .filter(key -> differs(key) && !(phaseByPhase && key.equals(Resolver.LOOP)))
        .forEach(
            key ->
                changes.add(
                    new Change(
                        key,
                        key + "=" + (valueIn(to, key).isEmpty() ? "none" : valueIn(to, key)),
                        key,
                        "")));
    Sets.intersection(from.usedDefinitions().keySet(), to.usedDefinitions().keySet()).stream()
        .filter(name -> !Objects.equals(from.definitions().get(name), to.definitions().get(name)))
        .forEach(
            name ->
                changes.add(
                    new Change(
                        name + "-text", "the equations of " + name, Definition.KEY + name, "")));
  }

  List<Change> changes() {
    return changes;
  }

  /** The settings with these changes made. Some keys may not apply. */
  Map<String, String> settings(Set<Integer> made) {
    // Standard values stay unsaid, since some follow other keys.
    Map<String, String> settings = new HashMap<>(to.chosenSettings());
    settings.keySet().removeIf(key -> from.outermost().containsKey(rootOf(key)));
    settings.putAll(from.chosenSettings());
    for (int index : made) {
      Change change = changes.get(index);
      if (change.phase().isEmpty()) {
        Predicate<String> concerned =
            key ->
                key.equals(change.key())
                    || ResolvedRecipe.ancestorsOf(key).stream()
                        .anyMatch(owner -> replacesPartAt(change, owner));
        settings.keySet().removeIf(concerned);
        settings.putAll(Maps.filterKeys(to.chosenSettings(), concerned::test));
      }
    }
    Set<String> toggled =
        made.stream()
            .map(index -> changes.get(index).phase())
            .filter(phase -> !phase.isEmpty())
            .collect(Collectors.toSet());
    if (!toggled.isEmpty()) {
      settings.put(
          Resolver.LOOP,
          allPhases().stream()
              .filter(phase -> phases(from).contains(phase) != toggled.contains(phase))
              .collect(Collectors.joining("+")));
    }
    return settings;
  }

  private boolean replacesPartAt(Change change, String owner) {
    return owner.equals(change.key())
        || to.partOf(owner)
            .filter(part -> !from.partOf(owner).equals(Optional.of(part)))
            .filter(
                part ->
                    change.key().equals(Resolver.LOOP)
                        ? part.isLoop()
                        : change.key().equals(Definition.KEY + part.name())
                            && from.partOf(owner)
                                .map(PartType::name)
                                .equals(Optional.of(part.name())))
            .isPresent();
  }

  private boolean differs(String key) {
    boolean inBoth = from.keys().containsKey(key) && to.keys().containsKey(key);
    boolean followsAList =
        ResolvedRecipe.ancestorsOf(key).stream()
            .anyMatch(
                owner -> owner.contains(".") && !valueIn(from, owner).equals(valueIn(to, owner)));
    return (inBoth || key.contains("."))
        && from.meansTheSameIn(to, key)
        && !followsAList
        && !Objects.equals(from.chosenSettings().get(key), to.chosenSettings().get(key));
  }

  /**
   * Of the keys that mean the same in both recipes, only that of a part's own part can be missing.
   */
  private static String valueIn(ResolvedRecipe recipe, String key) {
    return recipe.settings().getOrDefault(key, Resolver.SHARED);
  }

  private static String rootOf(String key) {
    return key.replaceFirst("\\..*", "");
  }

  /** Phases come and go singly if the recipes share some, in the same order. */
  private boolean addPhaseChanges() {
    List<String> shared = phases(from).stream().filter(phases(to)::contains).toList();
    if (shared.isEmpty() || !shared.equals(phases(to).stream().filter(shared::contains).toList())) {
      return false;
    }
    for (String phase : allPhases()) {
      if (!shared.contains(phase)) {
        boolean added = phases(to).contains(phase);
        changes.add(
            new Change(
                (added ? "" : "no-") + phase,
                (added ? "add" : "remove") + " the phase " + phase,
                Resolver.LOOP,
                phase));
      }
    }
    return true;
  }

  /** The phases of both recipes, in an order that agrees with each. */
  private List<String> allPhases() {
    List<String> all = new ArrayList<>(phases(to));
    int next = 0;
    for (String phase : phases(from)) {
      if (!all.contains(phase)) {
        all.add(next, phase);
      }
      next = all.indexOf(phase) + 1;
    }
    return all;
  }

  private static List<String> phases(ResolvedRecipe recipe) {
    return recipe.loops().stream().map(PartType::name).toList();
  }
}
