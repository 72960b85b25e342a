package dev.lichen.internal.catalogue;

import static java.util.Objects.requireNonNull;

import com.google.inject.Module;
import dev.lichen.error.InputException;
import dev.lichen.internal.catalogue.Contribution.NamedRecipe;
import dev.lichen.internal.catalogue.Contribution.Suite;
import dev.lichen.internal.text.Choices;
import dev.lichen.problem.ConstraintLanguage;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.recipe.Recipe;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The slots, parts, recipes and problems of a set of plugins. It never changes once built. */
public final class Catalogue {
  private final List<Contribution> contributions;
  private final Map<String, SlotType> slots = new TreeMap<>();
  private final Map<SlotType, Map<String, PartType>> parts =
      new TreeMap<>(
          Comparator.comparing(SlotType::name).thenComparing(slot -> slot.type().getName()));
  private final Map<String, NamedRecipe> recipes = new LinkedHashMap<>();
  private final Map<String, ProblemDefinition> problems = new LinkedHashMap<>();
  private final Map<String, Suite> suites = new LinkedHashMap<>();
  private final Map<String, String> citations = new TreeMap<>();
  private final Set<SlotType> met = new HashSet<>();
  private final Claims claims = new Claims();

  private Catalogue(List<Contribution> contributions) {
    this.contributions = contributions;
    contributions.forEach(this::add);
    // Wrappers are listed after the parts that they can hold.
    for (Map<String, PartType> ofSlot : parts.values()) {
      for (PartType part : List.copyOf(ofSlot.values())) {
        if (part.isWrapper()) {
          ofSlot.remove(part.name());
          ofSlot.put(part.name(), part);
        }
      }
    }
    // A slot and a loop share the start of their keys, so the one that lost its name must go.
    parts.getOrDefault(SlotType.of(Loop.class), new HashMap<>()).keySet().removeAll(slots.keySet());
  }

  /** The catalogue of the plugins on the class path. */
  public static Catalogue installed() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context == null ? Catalogue.class.getClassLoader() : context;
    return new Catalogue(List.of()).with(FoundPlugin.visibleTo(loader));
  }

  /** This catalogue with more plugins. */
  public Catalogue with(List<FoundPlugin> plugins) {
    return plugins.isEmpty()
        ? this
        : new Catalogue(
            Stream.concat(contributions.stream(), plugins.stream().map(Contribution::of)).toList());
  }

  public List<Contribution> contributions() {
    return contributions;
  }

  public Map<String, SlotType> slots() {
    return Collections.unmodifiableMap(slots);
  }

  /** A slot's parts, by name. */
  public Map<String, PartType> parts(String slot) {
    return slots.containsKey(slot) ? parts(requireNonNull(slots.get(slot))) : Map.of();
  }

  public Map<String, PartType> parts(SlotType slot) {
    return Collections.unmodifiableMap(parts.getOrDefault(slot, Map.of()));
  }

  /** Every part, slot by slot. */
  public List<PartType> allParts() {
    return parts.values().stream().flatMap(ofSlot -> ofSlot.values().stream()).toList();
  }

  public PartType part(SlotType slot, String name) {
    return find(
        slot.type() == Loop.class || slot.type() == Control.class
            ? slot.name()
            : slot.name() + " part",
        name,
        parts(slot));
  }

  public Map<String, NamedRecipe> recipes() {
    return Collections.unmodifiableMap(recipes);
  }

  public NamedRecipe recipe(String name) {
    return find("algorithm", name, recipes);
  }

  /** What a listed recipe is based on. Lichen's own keep their base if a plugin takes its name. */
  public Optional<Recipe> baseOf(Recipe derived) {
    return derived.base().map(name -> baseNamed(name, derived));
  }

  private Recipe baseNamed(String name, Recipe derived) {
    List<Recipe> own =
        contributions.stream()
            .filter(c -> c.plugin().isBuiltIn())
            .flatMap(c -> c.recipes.stream().map(NamedRecipe::recipe))
            .toList();
    return own.contains(derived)
        ? own.stream().filter(base -> base.name().equals(name)).findFirst().orElseThrow()
        : recipe(name).recipe();
  }

  public Map<String, ProblemDefinition> problems() {
    return Collections.unmodifiableMap(problems);
  }

  public ProblemDefinition problem(String name) {
    if (suites.containsKey(name)) {
      throw new InputException(
          "'"
              + name
              + "' is a suite, and one problem is needed here. `lichen describe "
              + name
              + "` lists its problems.");
    }
    return find("problem", name, problems);
  }

  public Map<String, Suite> suites() {
    return Collections.unmodifiableMap(suites);
  }

  public Optional<ConstraintLanguage> constraintLanguage() {
    return contributions.stream().flatMap(c -> c.languages.stream()).findFirst();
  }

  public List<Module> modules() {
    return contributions.stream().flatMap(c -> c.modules.stream()).toList();
  }

  /** The BibTeX entries for a part: its own, or else those of its source. */
  public Map<String, String> citationsOf(PartType part) {
    return part.bibtex().isBlank()
        ? citationsOf(part.source())
        : Map.of(part.source().isEmpty() ? part.toString() : part.source(), part.bibtex().strip());
  }

  /** The BibTeX entries for a source such as "Zhou et al. 2016, eq. 9", by "author year". */
  public Map<String, String> citationsOf(String source) {
    Map<String, String> found = new TreeMap<>(citations);
    found.keySet().removeIf(cited -> !source.contains(cited));
    return found;
  }

  private void add(Contribution contribution) {
    FoundPlugin plugin = contribution.plugin();
    for (PartType part : contribution.parts) {
      addSlot(part.slot(), plugin);
      part.uses().forEach(slot -> addSlot(slot, plugin));
      Map<String, PartType> ofSlot =
          parts.computeIfAbsent(part.slot(), slot -> new LinkedHashMap<>());
      boolean named = part.slot().equals(slots.get(part.slot().name()));
      String kind =
          part.isLoop()
              ? Claims.SLOTS_OR_LOOPS
              : (named ? part.slot().name() : part.slot().type().getName()) + " parts";
      if (claims.grant(kind, part.name(), plugin)) {
        ofSlot.put(part.name(), part);
        if (part.isLoop()) {
          slots.remove(part.name());
        }
      }
    }
    contribution.recipes.stream()
        .filter(r -> claims.grant("algorithms", r.recipe().name(), plugin))
        .forEach(r -> recipes.put(r.recipe().name(), r));
    contribution.problems.stream()
        .filter(p -> claims.grant("problems or suites", p.name(), plugin))
        .forEach(p -> problems.put(p.name(), p));
    contribution.suites.stream()
        .filter(s -> claims.grant("problems or suites", s.name(), plugin))
        .forEach(s -> suites.put(s.name(), s));
    contribution.languages.forEach(language -> claims.grant("languages", "constraints", plugin));
    contribution.citations.forEach(citations::putIfAbsent);
  }

  private void addSlot(SlotType slot, FoundPlugin plugin) {
    if (met.add(slot) && claims.grant(Claims.SLOTS_OR_LOOPS, slot.name(), plugin)) {
      slots.put(slot.name(), slot);
    }
  }

  private static <T> T find(String what, String name, Map<String, T> known) {
    T found = known.get(name);
    if (found == null) {
      throw Choices.unknown(what, name, known.keySet());
    }
    return found;
  }
}
