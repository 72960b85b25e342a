package dev.lichen.internal.core.catalogue;

import dev.lichen.error.InputException;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Move;
import dev.lichen.slot.Part;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part, as its class or its equations describe it.
 *
 * @param type its class or, for a definition, the interface that it will have
 * @param parameters in the order of the constructor's arguments
 * @param uses the other slots that its constructor asks for, whose parts it shares with the recipe
 * @param origin where its plugin was found
 */
public record PartType(
    String name,
    SlotType slot,
    String help,
    String source,
    String bibtex,
    Class<?> type,
    Optional<Definition> definition,
    List<ParameterType> parameters,
    List<SlotType> uses,
    String origin,
    boolean isBuiltIn) {
  /** Returns the part or, for a {@link Move}, one for each of these slots. */
  static List<PartType> of(Class<?> type, FoundPlugin plugin, List<SlotType> forMoves) {
    try {
      Part part = type.getAnnotation(Part.class);
      if (part == null) {
        throw new InputException("it is not a part. Annotate it with @Part(name = \"...\")");
      }
      Constructor<?> constructor = constructorOf(type);
      return slotsOf(type, forMoves).stream()
          .map(slot -> of(part, slot, constructor, plugin))
          .toList();
    } catch (InputException e) {
      throw e.at("class " + type.getName());
    }
  }

  private static PartType of(
      Part part, SlotType slot, Constructor<?> constructor, FoundPlugin plugin) {
    List<ParameterType> parameters = new ArrayList<>();
    List<SlotType> uses = new ArrayList<>();
    for (Parameter argument : constructor.getParameters()) {
      Optional<ParameterType> parameter = ParameterType.of(argument, slot);
      parameter.ifPresent(parameters::add);
      if (parameter.isEmpty() && SlotType.isSlot(argument.getType())) {
        uses.add(SlotType.of(argument.getType()));
      }
    }
    return new PartType(
        Names.checked("part", part.name()),
        slot,
        part.help(),
        part.source(),
        part.bibtex(),
        constructor.getDeclaringClass(),
        Optional.empty(),
        List.copyOf(parameters),
        List.copyOf(uses),
        plugin.origin(),
        plugin.isBuiltIn());
  }

  static PartType of(String name, SlotType slot, Definition definition) {
    return new PartType(
        name,
        slot,
        definition.help(),
        "",
        "",
        Moves.fit(slot) ? Move.class : slot.type(),
        Optional.of(definition),
        List.of(),
        List.of(),
        "equations",
        false);
  }

  /** A loop of the catalogue that is no class, such as Lichen's own equations. */
  static PartType ofLoop(String name, Definition definition, String source, FoundPlugin plugin) {
    return new PartType(
        Names.checked("part", name),
        SlotType.of(Loop.class),
        definition.help(),
        source,
        "",
        Loop.class,
        Optional.of(definition),
        List.of(),
        List.of(),
        plugin.origin(),
        plugin.isBuiltIn());
  }

  @Override
  public List<ParameterType> parameters() {
    return definition.map(Definition::parameters).orElse(parameters);
  }

  /** This built-in part, once a user's has taken its name. */
  PartType qualified() {
    return new PartType(
        NameRegistry.qualified(name),
        slot,
        help,
        source,
        bibtex,
        type,
        definition,
        parameters,
        uses,
        origin,
        isBuiltIn);
  }

  /** The parameter that an argument of its constructor stands for, if any. */
  public Optional<ParameterType> parameterOf(Parameter argument) {
    return ParameterType.of(argument, slot);
  }

  /** Whether it was written once for several slots. */
  public boolean isMove() {
    return !slot.type().isAssignableFrom(type());
  }

  /** Whether it holds parts of its own slot. */
  public boolean isWrapper() {
    return parameters.stream()
        .anyMatch(
            parameter -> !parameter.isControl() && parameter.slot().equals(Optional.of(slot)));
  }

  public Constructor<?> constructor() {
    return constructorOf(type);
  }

  public boolean isLoop() {
    return slot.type() == Loop.class;
  }

  /** What its parameters' keys start with: a loop's own name, or else its slot's. */
  public String owner() {
    return isLoop() ? NameRegistry.plain(name) : slot.name();
  }

  public String keyOf(ParameterType parameter) {
    return owner() + "." + parameter.name();
  }

  // Comments give a definition its help, and do not make it another part.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartType that
        && name.equals(that.name)
        && slot.equals(that.slot)
        && type == that.type
        && definition.equals(that.definition);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, slot, type);
  }

  @Override
  public String toString() {
    return slot.name() + "=" + name;
  }

  private static Constructor<?> constructorOf(Class<?> type) {
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    if (Modifier.isAbstract(type.getModifiers()) || inner) {
      throw new InputException("a part must be a concrete class, and static if it is nested");
    }
    Constructor<?>[] constructors = type.getDeclaredConstructors();
    if (constructors.length != 1) {
      throw new InputException("a part must have one constructor, not " + constructors.length);
    }
    constructors[0].setAccessible(true);
    return constructors[0];
  }

  private static List<SlotType> slotsOf(Class<?> type, List<SlotType> forMoves) {
    List<Class<?>> slots = supertypes(type).filter(SlotType::isSlot).distinct().toList();
    if (slots.isEmpty() && Move.class.isAssignableFrom(type)) {
      return forMoves;
    }
    if (slots.size() != 1) {
      throw new InputException(
          "a part must implement one slot, such as Mutualism, not " + slots.size());
    }
    return List.of(SlotType.of(slots.get(0)));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }
}
