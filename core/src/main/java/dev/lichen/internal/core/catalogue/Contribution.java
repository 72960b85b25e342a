package dev.lichen.internal.core.catalogue;

import com.google.inject.Module;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.ConstraintLanguage;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.recipe.Recipe;
import dev.lichen.slot.Mutualism;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All that one plugin registered. */
public final class Contribution implements Registry {
  /** A recipe that can be asked for by name. */
  public record NamedRecipe(Recipe recipe, String help, String source, boolean isBuiltIn) {}

  /** A named list of problems. */
  public record Suite(String name, String help, List<ProblemRequest> problems, boolean isBuiltIn) {
    /** This built-in suite, once a user's problem has taken a name. */
    Suite keepingItsOwn(String taken) {
      return new Suite(
          name,
          help,
          problems.stream()
              .map(
                  one ->
                      one.name().equals(taken)
                          ? new ProblemRequest(NameRegistry.qualified(taken), one.options())
                          : one)
              .toList(),
          isBuiltIn);
    }
  }

  private final FoundPlugin plugin;
  final List<PartType> parts = new ArrayList<>();
  final List<NamedRecipe> recipes = new ArrayList<>();
  final List<ProblemDefinition> problems = new ArrayList<>();
  final List<Suite> suites = new ArrayList<>();
  final Map<String, ProblemGroup> groups = new TreeMap<>();
  final List<ConstraintLanguage> languages = new ArrayList<>();
  final Map<String, String> citations = new TreeMap<>();
  final List<Module> modules = new ArrayList<>();

  private Contribution(FoundPlugin plugin) {
    this.plugin = plugin;
  }

  public static Contribution of(FoundPlugin found) {
    Contribution contribution = new Contribution(found);
    try {
      found.plugin().register(contribution);
      if (found.isBuiltIn()) {
        BibFile.of(found.plugin().getClass()).forEach(contribution::citation);
      }
    } catch (InputException e) {
      throw e.at(found.origin());
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          found.origin()
              + ": the plugin failed while registering: "
              + e
              + ". Mend it, or rebuild it against this version of Lichen.",
          e);
    }
    return contribution;
  }

  public FoundPlugin plugin() {
    return plugin;
  }

  /** Its parts, with each move in each of these slots. */
  List<PartType> parts(List<SlotType> forMoves) {
    return parts.stream()
        .flatMap(
            part ->
                part.isMove()
                    ? PartType.of(part.type(), plugin, forMoves).stream()
                    : Stream.of(part))
        .toList();
  }

  public List<NamedRecipe> recipes() {
    return List.copyOf(recipes);
  }

  public List<ProblemDefinition> problems() {
    return List.copyOf(problems);
  }

  public List<Suite> suites() {
    return List.copyOf(suites);
  }

  public List<Module> modules() {
    return List.copyOf(modules);
  }

  @Override
  public void parts(Class<?>... types) {
    for (Class<?> type : types) {
      // A move's other slots are known only once every plugin has registered.
      parts.addAll(PartType.of(type, plugin, List.of(SlotType.of(Mutualism.class))));
    }
  }

  /** Adds a loop that is no class. */
  public void loop(String name, Definition definition, String source) {
    parts.add(PartType.ofLoop(name, definition, source, plugin));
  }

  @Override
  public void recipe(Recipe recipe, String help, String source) {
    Recipe listed = recipe;
    if (plugin.isBuiltIn() && !recipe.definitions().isEmpty()) {
      // Lichen's own texts are loops of the catalogue, so that any hybrid can name them.
      recipe
          .definitions()
          .forEach(
              (name, text) -> loop(name, PartScope.readLater(text, TextOrigin.of(name)), source));
      listed = Recipe.ofLoop(recipe.name());
      for (Map.Entry<String, String> setting : recipe.settings().entrySet()) {
        listed = listed.with(setting.getKey(), setting.getValue());
      }
    }
    recipes.add(new NamedRecipe(listed, help, source, plugin.isBuiltIn()));
  }

  @Override
  public void problem(ProblemDefinition definition) {
    problems.add(definition);
  }

  @Override
  public void suite(String name, String help, List<ProblemRequest> members) {
    suites.add(new Suite(name, help, List.copyOf(members), plugin.isBuiltIn()));
  }

  @Override
  public void group(String suite, String title, List<String> members) {
    for (String problem : members) {
      if (groups.put(problem, new ProblemGroup(suite, title)) != null) {
        throw new InputException("the problem '" + problem + "' is in two groups");
      }
    }
  }

  @Override
  public void constraintLanguage(ConstraintLanguage language) {
    languages.add(language);
  }

  @Override
  public void citation(String source, String bibtex) {
    citations.put(source, bibtex.strip());
  }

  @Override
  public void bindings(Module module) {
    modules.add(module);
  }
}
