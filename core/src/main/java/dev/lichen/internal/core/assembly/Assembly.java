package dev.lichen.internal.core.assembly;

import com.google.common.base.Throwables;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Message;
import com.google.inject.util.Modules;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.arithmetic.KernelSelector;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.Driver;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.internal.core.engine.UsesNoMembers;
import dev.lichen.math.Rng;
import dev.lichen.problem.Problem;
import dev.lichen.run.Listener;
import dev.lichen.run.Result;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.BoundaryRepair;
import dev.lichen.slot.ConstraintHandling;
import dev.lichen.slot.Crossover;
import dev.lichen.slot.Initialisation;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Opposition;
import dev.lichen.slot.Partner;
import dev.lichen.slot.Resizing;
import dev.lichen.slot.Restart;
import dev.lichen.slot.Schedule;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one recipe into runs, each with its own injector and fresh parts. Safe to share between
 * threads.
 */
public final class Assembly {
  static {
    // From Java 24 on, Guice's usual way to define classes prints warnings about sun.misc.Unsafe.
    if (Runtime.version().feature() >= 24) {
      System.getProperties().putIfAbsent("guice_custom_class_loading", "CHILD");
    }
  }

  private final ResolvedRecipe recipe;
  private final PopulationSize population;
  private final List<PartFactory> factories;
  private final List<Module> overrides;
  private final List<String> usersParts;

  public Assembly(Catalogue catalogue, ResolvedRecipe recipe) {
    this.recipe = recipe;
    this.population = recipe.population();
    this.factories =
        recipe.outermost().keySet().stream().map(owner -> new PartFactory(owner, recipe)).toList();
    this.overrides = catalogue.modules();
    this.usersParts =
        Stream.concat(
                recipe.parts().stream()
                    .filter(part -> !part.isBuiltIn())
                    .map(part -> part + " (" + part.origin() + ")"),
                catalogue.contributions().stream()
                    .filter(found -> !found.modules().isEmpty())
                    .map(found -> "the bindings of " + found.plugin().origin()))
            .toList();
    KernelSelector.requireWhatIsWanted();
  }

  private Assembly(Assembly other, PopulationSize population, List<Module> overrides) {
    this.recipe = other.recipe;
    this.population = population;
    this.factories = other.factories;
    this.overrides = overrides;
    this.usersParts = other.usersParts;
  }

  /** The same parts, with another number of members. */
  public Assembly withPopulation(int size) {
    return new Assembly(this, new PopulationSize(size, 0, 0, 0), overrides);
  }

  /** The recipe's own parts, which no plugin's bindings replace. */
  public Assembly withoutOverrides() {
    return new Assembly(this, population, List.of());
  }

  public ResolvedRecipe recipe() {
    return recipe;
  }

  /** Builds the parts and evaluates nothing, so that any refusal comes before the first run. */
  public void check(Problem problem, Budget budget) {
    prepare(problem, budget, 0, 1);
  }

  /** Whether its runs start before their first population is evaluated. */
  public boolean defersPopulation(Problem problem, Budget budget) {
    return prepare(problem, budget, 0, 1).defersPopulation();
  }

  /** Carries out the run with this number, counted from 1. It depends on no other run. */
  public Result run(Problem problem, Budget budget, long seed, int run) {
    return prepare(problem, budget, seed, run).drive();
  }

  /** Builds a run and leaves it to the caller to drive. */
  public Driver prepare(Problem problem, Budget budget, long seed, int run) {
    return prepare(problem, budget, seed, run, null);
  }

  /** Likewise, for a run that will be driven in this context. */
  public Driver prepareFor(RunContext context, Problem problem, Budget budget, long seed, int run) {
    Listener listener = context.listener();
    if (listener == null || !listener.followsParts()) {
      return prepare(problem, budget, seed, run);
    }
    CallTracker calls = new CallTracker();
    Driver driver = prepare(problem, budget, seed, run, calls);
    driver.run().follow(calls::innermost);
    return driver;
  }

  /** Likewise, with every call of a part noted in {@code calls}. */
  public Driver prepare(
      Problem problem, Budget budget, long seed, int run, @Nullable CallTracker calls) {
    RunState state =
        new RunState(problem, population.at(problem.dimension()), budget, Rng.derive(seed, run));

    Module module = new RecipeModule(recipe, factories, state, calls);
    for (Module override : overrides) {
      module = Modules.override(module).with(override);
    }
    try {
      Injector injector = Guice.createInjector(module);
      List<Loop> phases = injector.getInstance(RecipeModule.PHASES);
      return new Driver(
          state,
          injector.getInstance(Initialisation.class),
          injector.getInstance(BoundaryRepair.class),
          injector.getInstance(ConstraintHandling.class),
          injector.getInstance(Crossover.class),
          injector.getInstance(Partner.class),
          injector.getInstance(Acceptance.class),
          injector.getInstance(Opposition.class),
          phases.size() == 1 ? alone(phases.get(0)) : injector.getInstance(Schedule.class),
          injector.getInstance(Resizing.class),
          injector.getInstance(Restart.class),
          usersParts);
    } catch (CreationException e) {
      throw inPlainWords(e.getErrorMessages(), e);
    } catch (ProvisionException e) {
      throw inPlainWords(e.getErrorMessages(), e);
    } catch (ConfigurationException e) {
      throw inPlainWords(e.getErrorMessages(), e);
    }
  }

  private static Schedule alone(Loop loop) {
    return loop instanceof UsesNoMembers own ? own : loop::generation;
  }

  private static InputException inPlainWords(
      Collection<Message> messages, RuntimeException failure) {
    Message first = messages.iterator().next();
    for (Throwable cause :
        Throwables.getCausalChain(Objects.requireNonNullElse(first.getCause(), failure))) {
      if (cause instanceof InputException refusal) {
        return refusal;
      }
    }
    return new InputException(
        "the parts cannot be put together: " + first.getMessage().lines().findFirst().orElse(""),
        failure);
  }
}
