package dev.lichen.internal.experiments.identity;

import static java.util.Objects.requireNonNull;

import dev.lichen.Lichen;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.markers.BuiltIn;
import dev.lichen.internal.experiments.external.Entrant;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.problem.ProblemDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Names the code behind a series: Lichen's own by its revision, and any other by a digest. */
public final class CodeIdentity {
  private final Catalogue catalogue;
  private final PluginDigests plugins = new PluginDigests();
  private final Map<ProblemDefinition, Class<?>> pluginOfProblem = new HashMap<>();

  public CodeIdentity(Catalogue catalogue) {
    this.catalogue = catalogue;
    for (Contribution found : catalogue.contributions()) {
      Class<?> plugin = found.plugin().plugin().getClass();
      found.problems().forEach(problem -> pluginOfProblem.put(problem, plugin));
    }
  }

  public String of(ResolvedRecipe recipe, BuiltProblem problem) {
    List<Class<?>> code = new ArrayList<>();
    code.add(requireNonNull(pluginOfProblem.get(catalogue.problem(problem.request().name()))));
    recipe.parts().stream()
        .filter(part -> part.definition().isEmpty())
        .forEach(part -> code.add(part.type()));
    catalogue.contributions().stream()
        .filter(found -> !found.modules().isEmpty())
        .forEach(found -> code.add(found.plugin().plugin().getClass()));
    if (problem.request().option("constraints").isPresent()) {
      catalogue.constraintLanguage().ifPresent(language -> code.add(language.getClass()));
    }
    Set<String> digests = new TreeSet<>();
    code.stream()
        .filter(type -> !isBuiltIn(type))
        .forEach(type -> digests.addAll(plugins.of(type)));
    Entrant.in(recipe).map(Entrant::canonical).ifPresent(digests::add);
    return Identity.code(Revisions.of(recipe), digests);
  }

  private static boolean isBuiltIn(Class<?> type) {
    return Objects.equals(type.getClassLoader(), Lichen.class.getClassLoader())
        && BuiltIn.hasClass(type.getName());
  }
}
