package dev.lichen.internal.core.assembly;

import static java.util.Objects.requireNonNull;

import com.google.inject.ConfigurationException;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Names;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.Moves;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.catalogue.Range;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.run.Member;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Move;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a fresh part for each run, from its parameters' values and what the injector provides. */
final class PartFactory {
  /** One run's means. */
  record Site(Injector injector, RunState run, @Nullable CallTracker calls) {}

  private record Constant(double value) implements Control {
    @Override
    public double next(Member member) {
      return value;
    }

    @Override
    public OptionalDouble constant() {
      return OptionalDouble.of(value);
    }
  }

  private final String owner;
  private final PartType part;
  private final Function<Object, Object> asSlot;
  private final List<Function<Site, Object>> arguments = new ArrayList<>();
  private final BiFunction<Site, Object[], Object> maker;

  PartFactory(String owner, ResolvedRecipe recipe) {
    this.owner = owner;
    this.part = recipe.partOf(owner).orElseThrow();
    this.asSlot = part.isMove() ? Moves.adapter(Move.class, part.slot().type()) : same -> same;
    this.maker =
        part.definition().map(text -> fromText(text, recipe)).orElseGet(() -> fromClass(recipe));
  }

  private BiFunction<Site, Object[], Object> fromText(Definition text, ResolvedRecipe recipe) {
    part.parameters()
        .forEach(parameter -> arguments.add(given(owner + "." + parameter.name(), recipe)));
    Optional<Range> limits =
        Optional.ofNullable(recipe.keys().get(owner))
            .flatMap(Setting::parameter)
            .map(ParameterType::limits);
    return (site, values) -> {
      try {
        return text.create(
            part.slot(),
            site.run(),
            Arrays.stream(values).map(Control.class::cast).toList(),
            limits);
      } catch (InputException refusal) {
        throw refusal.at(label());
      }
    };
  }

  private BiFunction<Site, Object[], Object> fromClass(ResolvedRecipe recipe) {
    Constructor<?> constructor = part.constructor();
    Parameter[] declared = constructor.getParameters();
    for (Dependency<?> dependency : InjectionPoint.forConstructor(constructor).getDependencies()) {
      Parameter argument = declared[dependency.getParameterIndex()];
      arguments.add(
          part.parameterOf(argument)
              .map(parameter -> given(owner + "." + parameter.name(), recipe))
              .or(() -> ownPart(argument.getType(), recipe))
              .orElse(site -> provided(site.injector(), dependency.getKey())));
    }
    return (site, values) -> construct(constructor, site, values);
  }

  /** The key that the part is bound to. Loops are told apart by name. */
  static Key<?> keyOf(PartType part) {
    return part.isLoop()
        ? Key.get(Loop.class, Names.named(part.name()))
        : Key.get(part.slot().type());
  }

  Key<?> key() {
    return keyOf(part);
  }

  Object create(Site site) {
    Object instance =
        maker.apply(site, arguments.stream().map(argument -> argument.apply(site)).toArray());
    Object fitted = asSlot.apply(instance);
    return site.calls() == null ? fitted : site.calls().watch(owner, part.slot().type(), fitted);
  }

  private String label() {
    return owner.contains(".") ? owner + "=" + part.name() : part.toString();
  }

  private Object construct(Constructor<?> constructor, Site site, Object[] values) {
    String label = label();
    try {
      Object instance = constructor.newInstance(values);
      if (!part.isBuiltIn()) {
        site.injector().injectMembers(instance);
      }
      return instance;
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal.at(label);
      }
      throw new InputException(label + " failed in its constructor: " + e.getCause(), e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new InputException(label + " from " + part.origin() + " cannot be built: " + e, e);
    }
  }

  private static Function<Site, Object> given(String key, ResolvedRecipe recipe) {
    ParameterType parameter = requireNonNull(recipe.keys().get(key)).parameter().orElseThrow();
    String text = recipe.get(key);
    if (parameter.isList()) {
      List<Function<Site, Object>> items =
          ResolvedRecipe.itemKeys(key, text).stream()
              .map(item -> inner(item, parameter, recipe))
              .toList();
      return site -> items.stream().map(item -> item.apply(site)).toList();
    }
    if (parameter.namesAPart(text)) {
      return inner(key, parameter, recipe);
    }
    Object value = parameter.parse(key, text);
    Object argument = parameter.isControl() ? new Constant((Double) value) : value;
    return site -> argument instanceof double[] list ? list.clone() : argument;
  }

  private static Function<Site, Object> inner(
      String key, ParameterType parameter, ResolvedRecipe recipe) {
    PartFactory factory = new PartFactory(key, recipe);
    if (parameter.isControl()) {
      return site ->
          site.run()
              .bind(
                  key,
                  (Control) factory.create(site),
                  parameter.limits().min(),
                  parameter.limits().max());
    }
    return parameter.type() == Move.class
        ? Moves.adapter(factory.part.slot().type(), Move.class).compose(factory::create)
        : factory::create;
  }

  private Optional<Function<Site, Object>> ownPart(Class<?> type, ResolvedRecipe recipe) {
    return part.uses().stream()
        .filter(slot -> slot.type() == type)
        .map(slot -> owner + "." + slot.name())
        .filter(key -> recipe.partOf(key).filter(own -> own.slot().type() == type).isPresent())
        .findFirst()
        .map(key -> new PartFactory(key, recipe)::create);
  }

  private Object provided(Injector injector, Key<?> key) {
    try {
      return injector.getInstance(key);
    } catch (ConfigurationException e) {
      throw new InputException(
          "%s asks for a %s, which nothing provides. Mark the argument with @Param, or bind the type with Registry.bindings."
              .formatted(part, key.getTypeLiteral()),
          e);
    }
  }
}
