package dev.lichen.internal.experiments.tuning;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.PopulationSize;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.assembly.Setting;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.PartScope;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.catalogue.Range;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.math.Rng;
import dev.lichen.problem.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The recipes that tuning may try: what the parts declare, narrowed by the tuning file. */
final class Space {
  private static final String ANY = "any";
  private static final Domain USUAL_POPULATION = new Domain.Interval(10, 200, true, "");
  private static final Domain GROWING_POPULATION =
      new Domain.Either(List.of(USUAL_POPULATION, new Domain.Interval(2, 25, true, "D")));

  private final Catalogue catalogue;
  private final PartScope scope;
  private final Resolver resolver;
  private final Map<String, Node> narrowed;
  private final @Nullable ResolvedRecipe base;
  private final int mostPhases;
  private final boolean constrained;
  private final boolean severalDimensions;
  private final Map<List<Object>, Domain> domains = new HashMap<>();
  private final Set<String> fitted = new HashSet<>();
  private final Map<String, InputException> misfits = new LinkedHashMap<>();

  /**
   * Creates a space.
   *
   * @param base if there is one, only the narrowed keys vary, and the rest are the base's
   * @param problems those trained on, which tell what can make a difference
   */
  Space(
      Resolver resolver,
      Node narrowing,
      @Nullable ResolvedRecipe base,
      int mostPhases,
      List<Problem> problems) {
    this.resolver = resolver;
    this.scope = resolver.scope();
    this.catalogue = scope.catalogue();
    this.base = base;
    this.mostPhases = mostPhases;
    this.constrained = problems.stream().anyMatch(Problem::isConstrained);
    this.severalDimensions = problems.stream().map(Problem::dimension).distinct().count() > 1;
    this.narrowed = narrowing.entries();
    Set<String> known = new LinkedHashSet<>(List.of(Resolver.POPULATION));
    known.addAll(catalogue.slots().keySet());
    for (PartType part : scope.allParts()) {
      part.parameters().forEach(parameter -> known.add(part.keyOf(parameter)));
      part.uses().forEach(slot -> known.add(part.owner() + "." + slot.name()));
    }
    // Deeper keys depend on the parts that are drawn, and are checked with them.
    Stream<String> deeper =
        narrowed.keySet().stream().filter(key -> ResolvedRecipe.ancestorsOf(key).size() > 1);
    narrowing.allowing(Stream.concat(known.stream(), deeper).toList());
    for (String key : narrowed.keySet()) {
      if (key.equals(Resolver.POPULATION)) {
        populations();
      } else if (!key.contains(".")) {
        parts(key, requireNonNull(catalogue.slots().get(key)));
      }
    }
  }

  /**
   * Draws a recipe, like a parent if there is one. It may still refuse a problem. Each key has its
   * own random numbers, so that no key's value depends on which other keys there are, or on their
   * order.
   */
  ResolvedRecipe draw(@Nullable ResolvedRecipe parent, double focus, long seed) {
    Map<String, String> chosen = new HashMap<>();
    String key = Resolver.LOOP;
    ResolvedRecipe recipe = null;
    while (true) {
      Rng random = new Rng(Rng.derive(seed, key.hashCode()));
      Domain domain = domain(key, recipe);
      String inherited = parent == null ? null : valueFor(key, recipe, parent);
      String value =
          inherited == null ? domain.draw(random) : domain.drawNear(inherited, focus, random);
      chosen.put(key, value);
      // Which keys apply depends on the parts so far, so resolve again after each.
      if (recipe == null || !value.equals(recipe.settings().get(key))) {
        recipe = resolver.select("candidate", chosen);
      }
      Optional<String> open = keysOf(recipe).filter(next -> !chosen.containsKey(next)).findFirst();
      if (open.isEmpty()) {
        return recipe;
      }
      key = open.get();
    }
  }

  /** The settings of a recipe that can vary. */
  Map<String, String> varying(ResolvedRecipe recipe) {
    Map<String, String> varying = new LinkedHashMap<>();
    keysOf(recipe)
        .filter(key -> !domain(key, recipe).isFixed())
        .forEach(key -> varying.put(key, recipe.settings().getOrDefault(key, Resolver.SHARED)));
    return varying;
  }

  /** Refuses a narrowed key whose values have suited none of the parts drawn so far. */
  void requireValuesFit() {
    misfits.keySet().removeAll(fitted);
    if (!misfits.isEmpty()) {
      throw misfits.values().iterator().next();
    }
  }

  /** Refuses a narrowed key that none of these recipes has, since it would be ignored. */
  void requireKeysApply(List<ResolvedRecipe> sample) {
    narrowed.forEach(
        (key, node) -> {
          if (sample.stream().noneMatch(recipe -> keysOf(recipe).anyMatch(key::equals))) {
            throw node.complaint(
                "no recipe in this space has the key '"
                    + key
                    + "'"
                    + sample.stream()
                        .map(recipe -> recipe.fullKey(key))
                        .filter(full -> !full.equals(key))
                        .findFirst()
                        .map(full -> ". Did you mean '" + full + "'?")
                        .orElse(""));
          }
        });
  }

  /** A recipe's keys, and those of a part's own part that the file or the base names. */
  private Stream<String> keysOf(ResolvedRecipe recipe) {
    Stream<String> optional =
        recipe.placed().entrySet().stream()
            .flatMap(
                placed ->
                    placed.getValue().uses().stream()
                        .map(slot -> placed.getKey() + "." + slot.name()))
            .filter(
                key ->
                    narrowed.containsKey(key)
                        || (base != null && valueFor(key, recipe, base) != null));
    return Stream.concat(recipe.keys().keySet().stream(), optional);
  }

  /** Another recipe's value of a key, unless it is the parameter of a different part. */
  private static @Nullable String valueFor(
      String key, @Nullable ResolvedRecipe recipe, ResolvedRecipe other) {
    return recipe != null && !recipe.meansTheSameIn(other, key) ? null : other.settings().get(key);
  }

  private Domain domain(String key, @Nullable ResolvedRecipe recipe) {
    Optional<Setting> setting = Optional.ofNullable(recipe).map(known -> known.keys().get(key));
    boolean follows = setting.filter(Setting::follows).isPresent();
    if (!narrowed.containsKey(key)
        && (base != null || follows || (!constrained && key.equals("constraints")))) {
      String kept =
          base == null || (follows && !base.chosenSettings().containsKey(key))
              ? null
              : valueFor(key, recipe, base);
      return new Domain.OneOf(List.of(kept != null ? kept : requireNonNull(recipe).get(key)));
    }
    if (key.equals(Resolver.POPULATION)) {
      return populations();
    }
    Optional<ParameterType> parameter = setting.flatMap(Setting::parameter);
    try {
      Domain domain =
          domains.computeIfAbsent(
              List.of(key, parameter),
              unused ->
                  parameter
                      .map(declared -> values(key, declared))
                      .orElseGet(() -> parts(key, slotOf(key, recipe))));
      fitted.add(key);
      return domain;
    } catch (InputException unsuited) {
      misfits.putIfAbsent(key, unsuited);
      throw unsuited;
    }
  }

  private SlotType slotOf(String key, @Nullable ResolvedRecipe recipe) {
    return Optional.ofNullable(recipe)
        .map(known -> known.keys().get(key))
        .flatMap(Setting::slot)
        .orElseGet(
            () -> requireNonNull(catalogue.slots().get(key.substring(key.lastIndexOf('.') + 1))));
  }

  private Domain populations() {
    return given(Resolver.POPULATION)
        .map(node -> DomainReader.of(node, true, text -> PopulationSize.parse(text).toString()))
        .orElse(severalDimensions ? GROWING_POPULATION : USUAL_POPULATION);
  }

  private Domain parts(String key, SlotType slot) {
    List<String> names = namesOf(key, slot);
    return key.equals(Resolver.LOOP)
        ? new Domain.Phases(names, mostPhases)
        : new Domain.OneOf(names);
  }

  /** Unless the file names them, inner parts hold no further parts, so that recipes stay small. */
  private List<String> namesOf(String key, SlotType slot) {
    Optional<Node> given = given(key);
    boolean inner = key.contains(".");
    if (given.isEmpty()) {
      return scope.parts(slot).values().stream()
          .filter(part -> !(inner && part.isWrapper()))
          .map(PartType::name)
          .sorted()
          .toList();
    }
    return DomainReader.listed(
        given.get(),
        name -> {
          Splitter.on('+')
              .splitToStream(name)
              .filter(one -> !(inner && one.equals(Resolver.SHARED)))
              .forEach(one -> scope.part(slot, one));
          return name;
        });
  }

  private Domain values(String key, ParameterType parameter) {
    if (parameter.slot().isPresent() && !parameter.isControl()) {
      List<String> names = namesOf(key, parameter.slot().get());
      return parameter.isList() ? new Domain.Several(names) : new Domain.OneOf(names);
    }
    Optional<Node> given = given(key);
    if (given.isPresent()) {
      return DomainReader.of(
          given.get(),
          parameter.isWhole(),
          text -> {
            if (parameter.namesAPart(text)) {
              return scope.part(parameter.slot().orElseThrow(), text).name();
            }
            return parameter.canonical(key, text);
          });
    }
    Range range = parameter.limits();
    if (parameter.isNumber() && Double.isFinite(range.high() - range.low())) {
      Domain numbers = new Domain.Interval(range.low(), range.high(), parameter.isWhole(), "");
      if (parameter.isControl() && narrowed.containsKey(key)) {
        return new Domain.Either(
            List.of(numbers, new Domain.OneOf(namesOf(key, parameter.slot().orElseThrow()))));
      }
      return parameter.namesAPart(parameter.standard())
          ? new Domain.Either(List.of(numbers, new Domain.OneOf(List.of(parameter.standard()))))
          : numbers;
    }
    if (parameter.choices().isEmpty() && narrowed.containsKey(key)) {
      throw narrowed
          .get(key)
          .complaint(key + " declares no range. Give one, as in {min: 0, max: 1}, or a list.");
    }
    return new Domain.OneOf(
        parameter.choices().isEmpty() ? List.of(parameter.standard()) : parameter.choices());
  }

  private Optional<Node> given(String key) {
    return Optional.ofNullable(narrowed.get(key))
        .filter(node -> !(node.isText() && node.text().equals(ANY)));
  }
}
