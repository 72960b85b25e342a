package dev.lichen.internal.experiments.external;

import com.google.common.collect.ImmutableMap;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.Range;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.Problem;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** An {@link Optimizer} as a loop of the catalogue, and what a report says of it. */
public final class Entrant implements Plugin, Definition {
  /** What a stored study has in place of its loop. */
  public static final String LOOP = "external";

  private final String name;
  private final Optimizer optimizer;
  // Its code cannot be read, so it is taken to be new each time.
  private final String identity = UUID.randomUUID().toString();

  public Entrant(String name, Optimizer optimizer) {
    this.name = name;
    this.optimizer = optimizer;
  }

  /** The entrant among a recipe's loops, if there is one. */
  public static Optional<Entrant> in(ResolvedRecipe recipe) {
    return recipe.loops().stream()
        .flatMap(loop -> loop.definition().stream())
        .filter(Entrant.class::isInstance)
        .map(Entrant.class::cast)
        .findFirst();
  }

  /** Its entry among a study's algorithms. */
  public Map<String, Object> entry() {
    return ImmutableMap.of("name", name, "set", recipeSettings());
  }

  /** Refuses a run that would not be what the report says, or in which it would be blind. */
  public void requireSuited(ResolvedRecipe recipe, Problem problem) {
    if (!recipe.chosenSettings().equals(recipeSettings())) {
      throw new InputException(
          "the optimiser " + name + " has no parts, so it cannot be changed or ablated");
    }
    if (problem.isConstrained()) {
      throw new InputException(
          "an external optimiser gets no constraints, so it cannot run on a problem that has some");
    }
  }

  /** What a table of settings shows. The general slots of its recipe never act. */
  public Map<String, String> settings() {
    return ImmutableMap.of(Resolver.LOOP, LOOP, "boundary", "clamp");
  }

  public List<String> outline() {
    return List.of(
        "repeat until the budget is spent",
        ">call the external optimiser " + name + " with a new seed",
        "for every trial",
        ">boundary = clamp",
        "return the best point evaluated");
  }

  public String notice() {
    return name
        + " is an external optimiser, whose code and settings are not recorded here. Lichen counted its evaluations, clamped its points to the box, stopped it at the budget, and restarted it with a new seed if it returned before that.";
  }

  @Override
  public void register(Registry registry) {
    ((Contribution) registry).loop(loopName(), this, "");
  }

  @Override
  public String text() {
    return "";
  }

  @Override
  public String canonical() {
    return identity;
  }

  @Override
  public String help() {
    return "an external optimiser";
  }

  @Override
  public List<ParameterType> parameters() {
    return List.of();
  }

  @Override
  public List<String> cautions() {
    return List.of();
  }

  @Override
  public boolean readsValues(SlotType slot) {
    return true;
  }

  @Override
  public boolean fits(SlotType slot) {
    return slot.type() == Loop.class;
  }

  @Override
  public void check(SlotType slot) {
    if (!fits(slot)) {
      throw new InputException("the optimiser " + name + " can only be a loop");
    }
  }

  @Override
  public Loop create(SlotType slot, Run run, List<Control> parameters, Optional<Range> limits) {
    return new ExternalLoop(optimizer, run);
  }

  /** A part's name has fewer characters to choose from. The digest keeps similar names apart. */
  private String loopName() {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "-");
    return LOOP
        + "-"
        + plain
        + (plain.equals(name) ? "" : "-" + Integer.toHexString(name.hashCode()));
  }

  private Map<String, String> recipeSettings() {
    return ImmutableMap.of(Resolver.LOOP, loopName(), Resolver.POPULATION, "1");
  }
}
