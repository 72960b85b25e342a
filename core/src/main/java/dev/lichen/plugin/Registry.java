package dev.lichen.plugin;

import com.google.inject.Module;
import dev.lichen.problem.ConstraintLanguage;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.recipe.Recipe;
import java.util.List;

/** Takes a plugin's contributions. Lichen implements it, and may add methods. */
public interface Registry {
  /**
   * Adds classes annotated with {@link dev.lichen.slot.Part}. A new slot arrives with its first
   * part.
   */
  void parts(Class<?>... types);

  /**
   * Adds a recipe under its name, with a line of help and its source, such as "Zhou et al. 2016".
   */
  void recipe(Recipe recipe, String help, String source);

  /** Adds a problem. */
  void problem(ProblemDefinition definition);

  /** Adds a named list of problems. */
  void suite(String name, String help, List<ProblemRequest> problems);

  /**
   * Puts some of a suite's problems in a group, such as "separable functions". A report then ranks
   * the algorithms within each group too. A problem is in one group at most.
   */
  void group(String suite, String title, List<String> problems);

  /** Sets the language of the {@code constraints} option. Only one plugin can. */
  void constraintLanguage(ConstraintLanguage language);

  /** Gives the BibTeX entry for parts and recipes whose source contains {@code source}. */
  void citation(String source, String bibtex);

  /** Adds Guice bindings to every run. They override the recipe's own. */
  void bindings(Module module);
}
