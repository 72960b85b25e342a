package dev.lichen.internal.core.catalogue;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.slot.Control;
import dev.lichen.slot.Move;
import dev.lichen.slot.Param;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A constructor argument that a recipe sets: a value, a control or inner parts.
 *
 * @param type the argument's type or, for a list of parts, that of its items
 * @param slot that of the inner parts or the control; empty for a plain value
 * @param declared the default, as it was written
 * @param fixed why it takes no control
 */
public record ParameterType(
    String name,
    Class<?> type,
    Optional<SlotType> slot,
    boolean isList,
    String declared,
    Range limits,
    String fixed,
    String help) {
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();
  private static final Range ANY =
      new Range(
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NaN);

  /** A number that a control may stand in for. */
  public static ParameterType ofControl(
      String name, double usual, double min, double max, String help) {
    return new ParameterType(
        name,
        Control.class,
        Optional.of(SlotType.of(Control.class)),
        false,
        Numbers.exact(usual),
        new Range(min, max, min, max, usual),
        "",
        help);
  }

  /** Returns nothing for an argument that the injector provides. */
  static Optional<ParameterType> of(Parameter argument, SlotType own) {
    Class<?> type = itemType(argument);
    boolean isList = argument.getType() == List.class;
    Param declaration = argument.getAnnotation(Param.class);
    Optional<SlotType> slot =
        type == Move.class && Moves.fit(own)
            ? Optional.of(own)
            : Optional.of(type).filter(SlotType::isSlot).map(SlotType::of);
    if (declaration == null && !slot.equals(Optional.of(own))) {
      if (type == Control.class) {
        throw new InputException("a Control argument needs @Param, with its default");
      }
      return Optional.empty();
    }
    if (!argument.isNamePresent()) {
      throw new InputException(
          "its parameters have lost their names. Compile it with javac -parameters (in Maven, set maven.compiler.parameters to true)");
    }
    String name = Names.hyphenated(argument.getName());
    String standard =
        slot.map(inner -> inner.type() == Control.class ? "$usual" : inner.standard()).orElse("");
    if (declaration == null) {
      String help = isList ? "the inner parts" : "an inner part";
      return Optional.of(new ParameterType(name, type, slot, isList, standard, ANY, "", help));
    }
    String declared = declaration.value().isEmpty() ? standard : declaration.value();
    return Optional.of(
        new ParameterType(
                name,
                type,
                slot,
                isList,
                declared,
                rangeOf(name, declaration),
                declaration.fixed(),
                declaration.help())
            .checked(own));
  }

  private static Class<?> itemType(Parameter argument) {
    return argument.getType() == List.class
            && argument.getParameterizedType() instanceof ParameterizedType list
            && list.getActualTypeArguments()[0] instanceof Class<?> item
        ? item
        : argument.getType();
  }

  private static Range rangeOf(String name, Param declaration) {
    double[] usual = declaration.usual();
    if (usual.length != 0 && usual.length != 2) {
      throw new InputException("the usual range of " + name + " must have two ends");
    }
    return new Range(
        declaration.min(),
        declaration.max(),
        usual.length == 2 ? usual[0] : declaration.min(),
        usual.length == 2 ? usual[1] : declaration.max(),
        Objects.requireNonNullElse(Doubles.tryParse(declaration.value()), Double.NaN));
  }

  private ParameterType checked(SlotType own) {
    if (isList
        ? slot.isEmpty() || isControl()
        : slot.isEmpty() && !isNumber() && choices().isEmpty() && type != double[].class) {
      throw new InputException(
          "parameter %s must be a double, int, boolean, double[] or enum; a Control; or a slot or a List of one; not %s"
              .formatted(
                  name, isList ? "a List of " + type.getSimpleName() : type.getSimpleName()));
    }
    if (isRelative() && (own.type() != Control.class || !ANY.references().containsKey(declared))) {
      throw new InputException(
          "the default of "
              + name
              + " is "
              + declared
              + ", but only a control can use $min, $low, $high or $usual");
    }
    if (!isRelative() && !namesAPart(declared)) {
      parse("the default of " + name, declared);
    }
    return this;
  }

  /** Whether its default and range are those of the parameter that its part controls. */
  public boolean isRelative() {
    return declared.startsWith("$");
  }

  /** This parameter of a control, when that stands in for a number with these limits. */
  public ParameterType within(Range controlled) {
    if (!isRelative()) {
      return this;
    }
    double standard = requireNonNull(controlled.references().get(declared));
    return new ParameterType(
        name, type, slot, isList, Numbers.exact(standard), controlled, fixed, help);
  }

  /** This parameter with another default. */
  public ParameterType defaultingTo(String text) {
    return new ParameterType(name, type, slot, isList, text, limits, fixed, help);
  }

  public String standard() {
    if (isRelative()) {
      return declared;
    }
    return canonical(name, hasPresets() ? declared.replaceFirst(" .*", "") : declared);
  }

  /** The defaults that it gives to the parameters of its standard part, by their names. */
  public Map<String, String> presets() {
    return hasPresets()
        ? WORDS.withKeyValueSeparator('=').split(declared.replaceFirst("^\\S*", ""))
        : Map.of();
  }

  private boolean hasPresets() {
    return namesAPart(declared) && !isList && declared.matches("\\S+ +[\\w-]+=.*");
  }

  public boolean isControl() {
    return type == Control.class;
  }

  /** Whether this value is the name of a part, or of several, or an expression for a control. */
  public boolean namesAPart(String text) {
    return isControl() ? Names.isControl(text) : slot.isPresent();
  }

  /** Whether it takes a number, be it as a control. */
  public boolean isNumber() {
    return type == double.class || isWhole() || isControl();
  }

  public boolean isWhole() {
    return type == int.class;
  }

  /** The values of a boolean or an enum; otherwise empty. */
  public List<String> choices() {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants()).map(ParameterType::text).toList();
    }
    return type == boolean.class ? List.of("false", "true") : List.of();
  }

  /** What it accepts, in words. */
  public String range() {
    if (!choices().isEmpty()) {
      return String.join(" | ", choices());
    }
    if (slot.isPresent() && !isControl()) {
      String kind = type == Move.class ? "the same slot" : slot.get().name();
      return isList ? "a list of parts of " + kind : "a part of " + kind;
    }
    String kind = isWhole() ? "a whole number" : isNumber() ? "a number" : "a list of numbers";
    String min = Numbers.exact(limits.min());
    String max = Numbers.exact(limits.max());
    String span =
        Double.isFinite(limits.min())
            ? (Double.isFinite(limits.max())
                ? " from " + min + " to " + max
                : " of at least " + min)
            : (Double.isFinite(limits.max()) ? " of at most " + max : "");
    return kind + span + (isControl() ? ", or a control" : "");
  }

  /** One spelling for each value, so that equal settings have equal text. */
  public String canonical(String key, String given) {
    if (namesAPart(given)) {
      return isList
          ? String.join(" ", Numbers.words(CharMatcher.anyOf("[]").removeFrom(given)))
          : given.strip();
    }
    return text(parse(key, given));
  }

  /** Reads a value that names no part; {@code key} names it in a complaint. */
  public Object parse(String key, String given) {
    if (type == boolean.class) {
      return Numbers.flag(key, given);
    }
    if (type.isEnum()) {
      int choice = choices().indexOf(given.strip());
      if (choice < 0) {
        throw Choices.unknown(key, given, choices());
      }
      return type.getEnumConstants()[choice];
    }
    double[] values =
        isNumber() ? new double[] {Numbers.real(key, given)} : Numbers.reals(key, given);
    for (double value : values) {
      if (value < limits.min() || value > limits.max() || (isWhole() && value != (int) value)) {
        throw new InputException(key + " must be " + range() + ", not " + given);
      }
    }
    if (isWhole()) {
      return (int) values[0];
    }
    return isNumber() ? Double.valueOf(values[0]) : values;
  }

  /** Why this number takes no control. */
  public String whyFixed() {
    if (isWhole()) {
      return "it is a whole number, fixed for the run";
    }
    return fixed.isEmpty()
        ? "its part takes it once, as a double. Declare it as a Control to let it vary"
        : fixed;
  }

  private static String text(Object value) {
    if (value instanceof double[] list) {
      return Numbers.exact(list);
    }
    return value instanceof Double real ? Numbers.exact(real) : Names.hyphenated(value.toString());
  }
}
