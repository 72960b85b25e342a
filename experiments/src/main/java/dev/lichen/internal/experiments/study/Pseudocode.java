package dev.lichen.internal.experiments.study;

import com.google.common.collect.Lists;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.slot.Partner;
import java.util.ArrayList;
import java.util.List;

/** A recipe as pseudocode, made from what its parts say of themselves. */
public final class Pseudocode {
  private final ResolvedRecipe recipe;
  private final List<String> lines = new ArrayList<>();

  private Pseudocode(ResolvedRecipe recipe) {
    this.recipe = recipe;
  }

  /** Each line has a > in front for each level of its depth. */
  public static List<String> of(ResolvedRecipe recipe, boolean defersPopulation) {
    Pseudocode outline = new Pseudocode(recipe);
    outline.lines.add(
        defersPopulation
            ? "place N = " + recipe.population() + " members, and evaluate the first"
            : "place and evaluate N = " + recipe.population() + " members");
    outline.add("initialisation", 1);
    outline.lines.add("repeat until the budget is spent");
    outline.addIfChosen("opposition", 1);
    outline.add("schedule", 1);
    recipe.loops().forEach(loop -> outline.add(loop.owner(), recipe.loops().size() > 1 ? 2 : 1));
    outline.addIfChosen("resizing", 1);
    outline.addIfChosen("restart", 1);
    outline.lines.add("for every trial");
    outline.addIfChosen("crossover", 1);
    outline.add("boundary", 1);
    outline.addIfChosen("constraints", 1);
    outline.addIfChosen("acceptance", 1);
    outline.lines.add("return the best point evaluated");
    return List.copyOf(outline.lines);
  }

  private void addIfChosen(String slot, int depth) {
    if (recipe.chosenSettings().containsKey(slot)) {
      add(slot, depth);
    }
  }

  private void add(String key, int depth) {
    PartType part = recipe.partOf(key).orElse(null);
    if (part == null || depth > 10) {
      return;
    }
    String role = key.substring(key.lastIndexOf('.') + 1);
    lines.add(
        ">".repeat(depth)
            + (role.equals(part.name()) ? role : role + " = " + part.name())
            + (part.help().isEmpty()
                ? ""
                : ": " + part.help().replaceFirst("; by default .*", "")));
    recipe.placed().keySet().stream()
        .filter(inner -> isDirectlyIn(inner, key))
        .forEach(inner -> add(inner, depth + 1));
    for (SlotType slot : part.uses()) {
      boolean usual =
          slot.type() == Partner.class && !recipe.chosenSettings().containsKey(slot.name());
      if (!usual && recipe.partOf(key + "." + slot.name()).isEmpty()) {
        add(slot.name(), depth + 1);
      }
    }
  }

  private boolean isDirectlyIn(String inner, String owner) {
    return Lists.reverse(ResolvedRecipe.ancestorsOf(inner)).stream()
        .filter(recipe.placed()::containsKey)
        .limit(1)
        .anyMatch(owner::equals);
  }
}
