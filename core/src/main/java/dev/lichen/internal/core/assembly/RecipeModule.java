package dev.lichen.internal.core.assembly;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.run.Run;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Partner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recipe as Guice bindings, for one run. */
record RecipeModule(
    ResolvedRecipe recipe, List<PartFactory> factories, RunState run, @Nullable CallTracker calls)
    implements Module {
  static final Key<List<Loop>> PHASES = Key.get(new TypeLiteral<List<Loop>>() {});

  @Override
  public void configure(Binder plain) {
    // Naming the source spares Guice a stack trace for each binding of each run.
    Binder binder = plain.withSource(recipe.name());
    Provider<Injector> injector = binder.getProvider(Injector.class);
    binder.disableCircularProxies();
    binder.bind(Run.class).toInstance(run);
    binder.bind(PHASES).toProvider((Provider<List<Loop>>) () -> phases(injector.get()));
    factories.forEach(
        factory ->
            bind(
                binder,
                factory.key(),
                () -> factory.create(new PartFactory.Site(injector.get(), run, calls))));
    // A plugin may have taken these names for slots of its own.
    if (isUnfilled(Partner.class)) {
      binder.bind(Partner.class).toInstance(run.population()::randomOther);
    }
    if (isUnfilled(Acceptance.class)) {
      binder.bind(Acceptance.class).toInstance(run::isBetter);
    }
  }

  private boolean isUnfilled(Class<?> slot) {
    return factories.stream()
        .noneMatch(factory -> factory.key().getTypeLiteral().getRawType() == slot);
  }

  private List<Loop> phases(Injector injector) {
    return recipe.loops().stream()
        .map(loop -> (Loop) injector.getInstance(PartFactory.keyOf(loop)))
        .toList();
  }

  @SuppressWarnings("unchecked") // The catalogue checked that each part implements its slot.
  private static <T> void bind(Binder binder, Key<T> key, Provider<?> part) {
    binder.bind(key).toProvider((Provider<T>) part).in(Scopes.SINGLETON);
  }
}
