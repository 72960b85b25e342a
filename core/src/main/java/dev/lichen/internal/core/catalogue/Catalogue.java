package dev.lichen.internal.core.catalogue;

import static java.util.Objects.requireNonNull;

import com.google.inject.Module;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Contribution.NamedRecipe;
import dev.lichen.internal.core.catalogue.Contribution.Suite;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.problem.ConstraintLanguage;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.recipe.Recipe;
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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The slots, parts, recipes and problems of a set of plugins. It never changes once built. */
public final class Catalogue {
  private static final SlotType LOOP = SlotType.of(Loop.class);

  private final List<Contribution> contributions;
  private final Map<String, SlotType> slots = new TreeMap<>();
  private final Map<SlotType, Map<String, PartType>> parts =
      new TreeMap<>(
          Comparator.comparing(SlotType::name).thenComparing(slot -> slot.type().getName()));
  private final Map<String, NamedRecipe> recipes = new LinkedHashMap<>();
  private final Map<String, ProblemDefinition> problems = new LinkedHashMap<>();
  private final Map<String, Suite> suites = new LinkedHashMap<>();
  private final Map<String, ProblemGroup> groups = new TreeMap<>();
  private final Map<String, String> citations = new TreeMap<>();
  private final Set<SlotType> met = new HashSet<>();
  private final List<SlotType> turnSlots;
  private final NameRegistry names = new NameRegistry();

  private Catalogue(List<Contribution> contributions) {
    this.contributions = contributions;
    this.turnSlots =
        contributions.stream()
            .flatMap(found -> found.parts.stream())
            .flatMap(part -> Stream.concat(Stream.of(part.slot()), part.uses().stream()))
            .distinct()
            .filter(Moves::fit)
            .toList();
    contributions.stream()
        .sorted(Comparator.comparing(found -> !found.plugin().isBuiltIn()))
        .forEach(this::add);
    groups.forEach(
        (problem, group) -> {
          if (!problems.containsKey(problem)) {
            throw Choices.unknown("problem", problem, problems.keySet())
                .at("the group '" + group.title() + "'");
          }
        });
    // Wrappers are listed after the parts that they can hold.
    for (Map<String, PartType> ofSlot : parts.values()) {
      for (PartType part : List.copyOf(ofSlot.values())) {
        if (part.isWrapper()) {
          ofSlot.remove(part.name());
          ofSlot.put(part.name(), part);
        }
      }
    }
  }

  /** The catalogue of the plugins on the class path. */
  public static Catalogue installed() {
    return new Catalogue(List.of()).with(FoundPlugin.installed());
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

  /** The slots in which a member takes a turn, and which a {@link dev.lichen.slot.Move} fits. */
  public List<SlotType> turnSlots() {
    return turnSlots;
  }

  /** A plugin's parts. Its moves leave a plugin's slot the parts that were written for it. */
  public List<PartType> partsOf(Contribution plugin) {
    return plugin.parts(turnSlots).stream()
        .filter(part -> part.isBuiltIn() || !part.isMove() || !hasItsOwn(part.slot(), part.name()))
        .toList();
  }

  private boolean hasItsOwn(SlotType slot, String name) {
    return slot.type().getPackage() != Loop.class.getPackage()
        && contributions.stream()
            .flatMap(found -> found.parts.stream())
            .anyMatch(part -> part.slot().equals(slot) && part.name().equals(name));
  }

  /** Every part, slot by slot. */
  public List<PartType> allParts() {
    return parts.values().stream().flatMap(ofSlot -> ofSlot.values().stream()).toList();
  }

  Optional<PartType> findPart(SlotType slot, String name) {
    return find(scopeOf(slot), name, parts(slot));
  }

  public Map<String, NamedRecipe> recipes() {
    return Collections.unmodifiableMap(recipes);
  }

  public NamedRecipe recipe(String name) {
    return findRecipe(name).orElseThrow(() -> Choices.unknown("algorithm", name, recipes.keySet()));
  }

  /** The recipe of this name. A loop counts as one, with its standard parts. */
  public Optional<NamedRecipe> findRecipe(String name) {
    Optional<NamedRecipe> listed = find(NameRegistry.ALGORITHMS, name, recipes);
    return find(NameRegistry.SLOTS_OR_LOOPS, name, parts(LOOP))
        .filter(loop -> listed.isEmpty() || (!loop.isBuiltIn() && isOpenForARecipe(name)))
        .map(
            loop ->
                new NamedRecipe(
                    Recipe.ofLoop(loop.owner()), loop.help(), loop.source(), loop.isBuiltIn()))
        .or(() -> listed);
  }

  /** Whether a user's recipe may have this name. */
  public boolean isOpenForARecipe(String name) {
    return names.isOpen(NameRegistry.ALGORITHMS, name);
  }

  /** A notice for each of these parts that has taken the name of one of Lichen's. */
  public List<String> noticesOf(List<PartType> used) {
    return used.stream()
        .filter(
            part ->
                !part.isBuiltIn()
                    && findPart(part.slot(), NameRegistry.qualified(part.name())).isPresent())
        .map(part -> NameRegistry.notice(part.isLoop() ? "loop" : "part", part.name()))
        .distinct()
        .toList();
  }

  /** A notice, if the recipe of this name is a plugin's and Lichen has one too. */
  public Optional<String> noticeOfRecipe(String name) {
    return findRecipe(name)
        .filter(
            found ->
                !found.isBuiltIn()
                    && find(NameRegistry.ALGORITHMS, NameRegistry.qualified(name), recipes)
                        .isPresent())
        .map(found -> NameRegistry.notice("algorithm", name));
  }

  /** Likewise for a problem or a suite. */
  public Optional<String> noticeOfProblem(String name) {
    String own = NameRegistry.qualified(name);
    return problems.containsKey(own) || suites.containsKey(own)
        ? Optional.of(NameRegistry.notice(suites.containsKey(name) ? "suite" : "problem", name))
        : Optional.empty();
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
    return find(NameRegistry.PROBLEMS, name, problems)
        .orElseThrow(() -> Choices.unknown("problem", name, problems.keySet()));
  }

  public Map<String, Suite> suites() {
    return Collections.unmodifiableMap(suites);
  }

  /** The group of each problem that is in one, by the problem's name. */
  public Map<String, ProblemGroup> groups() {
    return Collections.unmodifiableMap(groups);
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
    partsOf(contribution).forEach(part -> addPart(part, plugin));
    for (NamedRecipe named : contribution.recipes) {
      String name = named.recipe().name();
      if (names.displaces(NameRegistry.ALGORITHMS, name, plugin)) {
        setAside(recipes, name, same -> same);
      }
      recipes.put(name, named);
    }
    for (ProblemDefinition problem : contribution.problems) {
      claimProblem(problem.name(), plugin);
      problems.put(problem.name(), problem);
    }
    for (Suite suite : contribution.suites) {
      claimProblem(suite.name(), plugin);
      suites.put(suite.name(), suite);
    }
    groups.putAll(contribution.groups);
    contribution.languages.forEach(any -> names.displaces("languages", "constraints", plugin));
    contribution.citations.forEach(citations::putIfAbsent);
  }

  private void addPart(PartType part, FoundPlugin plugin) {
    SlotType slot = part.slot();
    // A slot is named by the plugin that has it, and not by one whose move fits it.
    if (!part.isMove()) {
      addSlot(slot, plugin);
    }
    part.uses().forEach(used -> addSlot(used, plugin));
    Map<String, PartType> ofSlot = parts.computeIfAbsent(slot, any -> new LinkedHashMap<>());
    if (part.isLoop()) {
      claimKey(part.name(), plugin);
    } else if (names.displaces(slot.name() + " parts", slot, part.name(), plugin)) {
      setAside(ofSlot, part.name(), PartType::qualified);
    }
    ofSlot.put(part.name(), part);
  }

  private void addSlot(SlotType slot, FoundPlugin plugin) {
    if (met.add(slot)) {
      claimKey(slot.name(), plugin);
      slots.put(slot.name(), slot);
    }
  }

  /** Slots and loops share their names, since both start keys. */
  private void claimKey(String name, FoundPlugin plugin) {
    if (names.displaces(NameRegistry.SLOTS_OR_LOOPS, name, plugin)) {
      slots.remove(name);
      setAside(parts.getOrDefault(LOOP, new HashMap<>()), name, PartType::qualified);
    }
  }

  private void claimProblem(String name, FoundPlugin plugin) {
    if (names.displaces(NameRegistry.PROBLEMS, name, plugin)) {
      setAside(problems, name, same -> same);
      setAside(suites, name, same -> same);
      setAside(groups, name, same -> same);
      suites.replaceAll((key, suite) -> suite.isBuiltIn() ? suite.keepingItsOwn(name) : suite);
    }
  }

  private static <T> void setAside(Map<String, T> things, String name, UnaryOperator<T> renamed) {
    T builtIn = things.remove(name);
    if (builtIn != null) {
      things.put(NameRegistry.qualified(name), renamed.apply(builtIn));
    }
  }

  private static Object scopeOf(SlotType slot) {
    return slot.equals(LOOP) ? NameRegistry.SLOTS_OR_LOOPS : slot;
  }

  private <T> Optional<T> find(Object scope, String name, Map<String, T> known) {
    String plain = NameRegistry.plain(name);
    return Optional.ofNullable(known.get(names.isLichens(scope, plain) ? plain : name));
  }
}
