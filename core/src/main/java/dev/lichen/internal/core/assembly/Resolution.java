package dev.lichen.internal.core.assembly;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.PartScope;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.catalogue.Range;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.BoundaryRepair;
import dev.lichen.slot.ConstraintHandling;
import dev.lichen.slot.Control;
import dev.lichen.slot.Crossover;
import dev.lichen.slot.Initialisation;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Opposition;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Resizing;
import dev.lichen.slot.Restart;
import dev.lichen.slot.Schedule;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One walk from a recipe's loops through their slots, inner parts and controls. */
final class Resolution {
  private static final int DEEPEST = 8;
  private static final int MOST_PARTS = 500;
  private static final String USUAL_POPULATION = "50";
  private static final Splitter LOOPS = Splitter.onPattern("[+,\\s]+").omitEmptyStrings();
  private static final SlotType LOOP = SlotType.of(Loop.class);
  private static final Pattern PART_NAME = Pattern.compile("[\\w:-]+");
  private static final SlotType CONTROL = SlotType.of(Control.class);
  private static final List<Class<?>> GENERAL_SLOTS =
      List.of(
          BoundaryRepair.class,
          Initialisation.class,
          ConstraintHandling.class,
          Crossover.class,
          Partner.class,
          Acceptance.class,
          Opposition.class,
          Resizing.class,
          Restart.class);

  /**
   * Where a part or a value goes.
   *
   * @param inBase the base's key whose value it inherits; null if it inherits none
   */
  private record Place(String key, @Nullable String inBase, int depth) {
    static Place outermost(String key) {
      return new Place(key, key, 0);
    }

    Place child(String name, boolean inherits) {
      return new Place(key + "." + name, inherits ? inBase + "." + name : null, depth + 1);
    }
  }

  private final Catalogue catalogue;
  private final PartScope scope;
  private final @Nullable ResolvedRecipe base;
  private final Map<String, String> inherited;
  private final Map<String, String> own;
  private final Map<String, String> places;
  private final boolean builtIn;
  private final Map<String, Setting> keys = new LinkedHashMap<>();
  private final Map<String, PartType> placed = new LinkedHashMap<>();
  private final Set<String> shared = new HashSet<>();

  private final ResolvedRecipe recipe;

  /**
   * Walks a recipe.
   *
   * @param builtIn whether the settings are Lichen's own, and so name only its own parts
   */
  Resolution(
      PartScope scope,
      @Nullable ResolvedRecipe base,
      String name,
      Map<String, String> own,
      Map<String, String> places,
      boolean builtIn) {
    this.catalogue = scope.catalogue();
    this.scope = scope;
    this.base = base;
    this.inherited = base == null ? Map.of() : base.chosenSettings();
    this.own = own;
    this.places = places;
    this.builtIn = builtIn;
    this.recipe =
        new ResolvedRecipe(
            name,
            Collections.unmodifiableMap(keys),
            Collections.unmodifiableMap(placed),
            scope.definitions(),
            base == null ? List.of() : base.sources());
    walk();
  }

  ResolvedRecipe recipe() {
    return recipe;
  }

  private void walk() {
    List<PartType> loops =
        at(Resolver.LOOP, () -> loops(partsAt(Place.outermost(Resolver.LOOP), LOOP, "")));
    putPlain(Resolver.LOOP, loops.stream().map(PartType::name).collect(Collectors.joining("+")));
    String population = lookUp(Place.outermost(Resolver.POPULATION), USUAL_POPULATION);
    putPlain(
        Resolver.POPULATION,
        at(Resolver.POPULATION, () -> PopulationSize.parse(population)).toString());
    if (loops.size() > 1) {
      share(SlotType.of(Schedule.class));
    }
    loops.forEach(loop -> add(Place.outermost(loop.owner()), loop, null));
    GENERAL_SLOTS.forEach(slot -> share(SlotType.of(slot)));
  }

  void refuseUnusedKeys() {
    // The shortest first, since a wrong key makes all those under it wrong too.
    own.keySet().stream()
        .filter(
            key ->
                !keys.containsKey(key) && !shared.contains(key) && !key.startsWith(Definition.KEY))
        .min(Comparator.comparingInt(key -> ResolvedRecipe.ancestorsOf(key).size()))
        .ifPresent(
            key -> {
              throw placed(key, UnusedKeys.complaint(key, recipe, catalogue));
            });
  }

  void warnOfUnusualValues() {
    for (String key : keys.keySet()) {
      ParameterType parameter = keys.get(key).parameter().orElse(null);
      String text = recipe.get(key);
      if (own.containsKey(key)
          && parameter != null
          && parameter.isNumber()
          && !parameter.namesAPart(text)) {
        Range range = parameter.limits();
        double value = Numbers.real(key, text);
        if (value < range.low() || value > range.high()) {
          LoggerFactory.getLogger(Resolution.class)
              .warn(
                  "{}={} is outside its usual range, {} to {}",
                  key,
                  own.get(key),
                  Numbers.exact(range.low()),
                  Numbers.exact(range.high()));
        }
      }
    }
  }

  private List<PartType> loops(String text) {
    List<String> names = LOOPS.splitToList(text);
    if (names.isEmpty()) {
      throw new InputException(
          "a recipe needs a base or a loop." + Choices.advice("", scope.parts(LOOP).keySet()));
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw new InputException("a hybrid can have each loop only once, not " + text);
    }
    return names.stream().map(name -> scope.part(LOOP, name)).toList();
  }

  private void putPlain(String key, String value) {
    keys.put(key, new Setting(value, "", Optional.empty(), Optional.empty(), false));
  }

  /** Fills a slot that all parts share, unless a plugin has taken its name for another. */
  private void share(SlotType slot) {
    if (!keys.containsKey(slot.name()) && slot.equals(catalogue.slots().get(slot.name()))) {
      Place place = Place.outermost(slot.name());
      String standard = scope.builtInName(slot, slot.standard());
      fill(place, slot, partsAt(place, slot, standard).strip(), standard);
    }
  }

  private void fill(Place place, SlotType slot, String name, String standard) {
    PartType part = find(place.key(), slot, name);
    keys.put(
        place.key(),
        new Setting(part.name(), standard, Optional.of(slot), Optional.empty(), false));
    add(place, part, null);
  }

  private PartType find(String key, SlotType slot, String name) {
    if (name.isEmpty()) {
      throw placed(
          key,
          new InputException(
              "the slot '" + key + "' is empty." + Choices.advice("", scope.parts(slot).keySet())));
    }
    return at(
        key,
        () -> {
          try {
            return scope.part(slot, name);
          } catch (InputException unknown) {
            throw UnusedKeys.ofPart(key, name, unknown, recipe, catalogue);
          }
        });
  }

  /** Places a part, which {@code holder} holds if it is an inner one. */
  private void add(Place place, PartType part, @Nullable ParameterType holder) {
    if (place.depth() > DEEPEST || placed.size() >= MOST_PARTS) {
      throw new InputException(
          "%s nests too deeply: a recipe has at most %s levels and %s parts. Does %s hold itself?"
              .formatted(place.key(), DEEPEST, MOST_PARTS, part));
    }
    PartType rival = placed.put(place.key(), part);
    if (rival != null) {
      throw new InputException(
          "%s and %s cannot be in one recipe, since the keys of both start with '%s'"
              .formatted(rival, part, place.key()));
    }
    // The base's parameters belong to the base's part, and go with it.
    PartType before =
        base == null || place.inBase() == null ? null : base.placed().get(place.inBase());
    boolean inherits = part.equals(before);
    boolean wrapsTheBase = before != null && !inherits && !part.isLoop();
    Map<String, String> presets =
        holder != null && holder.standard().equals(part.name()) ? holder.presets() : Map.of();
    for (ParameterType declared : part.parameters()) {
      Place child = place.child(declared.name(), inherits);
      if (wrapsTheBase
          && !declared.isControl()
          && declared.slot().equals(Optional.of(part.slot()))
          && !declared.isList()) {
        child = new Place(child.key(), place.inBase(), child.depth());
        wrapsTheBase = false;
      }
      ParameterType usual = part.isBuiltIn() ? withBuiltInDefault(declared) : declared;
      ParameterType parameter = holder == null ? usual : usual.within(holder.limits());
      String preset = presets.get(declared.name());
      boolean follows = preset != null && preset.startsWith("$");
      set(
          child,
          preset == null
              ? parameter
              : parameter.defaultingTo(follows ? siblingOf(place, preset.substring(1)) : preset),
          follows);
    }
    for (SlotType slot : part.uses()) {
      Place child = place.child(slot.name(), inherits);
      String name =
          keys.containsKey(child.key())
              ? Resolver.SHARED
              : partsAt(child, slot, Resolver.SHARED).strip();
      if (name.equals(Resolver.SHARED)) {
        shared.add(child.key());
        share(slot);
      } else {
        fill(child, slot, name, Resolver.SHARED);
      }
    }
  }

  private String siblingOf(Place place, String name) {
    Setting sibling = keys.get(place.key().substring(0, place.key().lastIndexOf('.') + 1) + name);
    if (sibling == null) {
      throw new InputException(
          "the default of "
              + place.key()
              + " refers to $"
              + name
              + ", which is no earlier parameter");
    }
    return sibling.value();
  }

  private void set(Place place, ParameterType parameter, boolean follows) {
    String key = place.key();
    String standard = parameter.standard();
    String text =
        parameter
            .slot()
            .map(slot -> partsAt(place, slot, standard))
            .orElseGet(() -> lookUp(place, standard));
    if (parameter.isNumber()
        && !parameter.isControl()
        && scope.parts(CONTROL).containsKey(text.strip())) {
      throw placed(key, new InputException(key + " takes no control: " + parameter.whyFixed()));
    }
    String given = at(key, () -> parameter.canonical(key, text));
    Optional<PartType> part =
        parameter
            .slot()
            .filter(slot -> !parameter.isList() && parameter.namesAPart(given))
            .map(slot -> find(key, slot, given));
    String value = part.map(PartType::name).orElse(given);
    keys.put(key, new Setting(value, standard, parameter.slot(), Optional.of(parameter), follows));
    if (parameter.isList()) {
      addAll(place, parameter, value);
    }
    part.ifPresent(inner -> add(place, inner, parameter));
  }

  private void addAll(Place place, ParameterType list, String value) {
    List<String> names = value.isEmpty() ? List.of("") : Numbers.words(value);
    List<String> items = ResolvedRecipe.itemKeys(place.key(), value);
    for (int i = 0; i < names.size(); i++) {
      PartType part = find(place.key(), list.slot().orElseThrow(), names.get(i));
      String inBase =
          place.inBase() == null
              ? null
              : place.inBase() + items.get(i).substring(place.key().length());
      add(new Place(items.get(i), inBase, place.depth()), part, null);
    }
  }

  /** A built-in part's default stays Lichen's own part, whoever has taken its name. */
  private ParameterType withBuiltInDefault(ParameterType parameter) {
    if (!parameter.namesAPart(parameter.declared())) {
      return parameter;
    }
    String names = parameter.isList() ? parameter.declared() : parameter.standard();
    return parameter.defaultingTo(
        builtInNames(parameter.slot().orElseThrow(), names, any -> true)
            + parameter.declared().substring(names.length()));
  }

  private String builtInNames(SlotType slot, String names, Predicate<String> isMeant) {
    boolean isExpression = slot.equals(CONTROL) && !PART_NAME.matcher(names).matches();
    return isExpression
        ? names
        : PART_NAME
            .matcher(names)
            .replaceAll(
                name ->
                    isMeant.test(name.group())
                        ? scope.builtInName(slot, name.group())
                        : name.group());
  }

  private String partsAt(Place place, SlotType slot, String standard) {
    String text = lookUp(place, standard);
    if (own.containsKey(place.key())) {
      return builtIn
          ? builtInNames(slot, text, name -> !scope.definitions().containsKey(name))
          : text;
    }
    // What the base or a default names stays what it was, even if a definition has taken its name
    // since.
    Set<String> meant =
        base == null || text.equals(standard) ? Set.of() : base.definitions().keySet();
    return builtInNames(
        slot, text, name -> scope.definitions().containsKey(name) && !meant.contains(name));
  }

  private String lookUp(Place place, String standard) {
    return own.getOrDefault(
        place.key(),
        place.inBase() == null ? standard : inherited.getOrDefault(place.inBase(), standard));
  }

  private <T> T at(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw placed(key, e);
    }
  }

  private InputException placed(String key, InputException complaint) {
    String place = places.get(key);
    return place == null ? complaint : complaint.at(place);
  }
}
