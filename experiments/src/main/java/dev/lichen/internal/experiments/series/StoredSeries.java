package dev.lichen.internal.experiments.series;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.external.Entrant;
import dev.lichen.internal.experiments.store.Identity;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredRun;
import dev.lichen.internal.experiments.study.BudgetSpec;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds a stored series again, from what the store says of it. */
public final class StoredSeries {
  private static final Pattern SIDE = Pattern.compile("\\[([^,]+), ([^]]+)]");

  /** A series, and what the store has of the run that was asked for. */
  public record Found(Series series, Optional<Result> result) {}

  private StoredSeries() {}

  /**
   * Returns the one series of a study that has this algorithm, and a problem with these options.
   *
   * @param asked its name, any of dimension, shift and instance, and where its data are now
   */
  public static Found find(
      Store store, String algorithm, ProblemRequest asked, int run, Catalogue catalogue) {
    Manifest study = store.study();
    List<String> names = study.algorithms().stream().map(Algorithm::name).toList();
    int row = names.indexOf(Choices.oneOf("algorithm of this study", algorithm, names));
    Case problem = caseOf(study, asked);
    Identity identity = store.identity(study.keys().get(row).get(study.cases().indexOf(problem)));
    Map<String, String> limits = identity.limits();
    Optional<Result> result = store.find(identity.key(), run).map(StoredRun::result);
    if (result.filter(stored -> stored.ending() == Ending.TIME).isPresent()
        || (result.isEmpty() && !store.failures(identity.key()).get(run))) {
      throw new InputException(
          "run "
              + run
              + (result.isEmpty()
                  ? " is not in the store"
                  : " was cut short by its time limit, so it does not replay"));
    }
    limits.remove("time-limit");
    Map<String, String> settings = study.algorithms().get(row).settings();
    if (Entrant.LOOP.equals(settings.get(Resolver.LOOP))
        && !catalogue.parts(Resolver.LOOP).containsKey(Entrant.LOOP)) {
      throw new InputException(
          algorithm
              + " is an external optimiser, whose code is not stored, so its runs cannot be computed again");
    }
    if (!catalogue.problems().containsKey(problem.definition())) {
      throw new InputException(
          problem.problem()
              + " came from a plugin or a program, whose code is not stored. Load its plugin with --plugin, if it has one");
    }
    ResolvedRecipe recipe = new Resolver(catalogue).select(algorithm, settings);
    BuiltProblem built =
        BuiltProblem.of(catalogue, requestOf(identity, asked, catalogue), problem.problem());
    return new Found(
        new SeriesFactory(catalogue, new BudgetSpec(Node.of(limits, "")), identity.seed())
            .of(recipe, List.of(built))
            .get(0),
        result);
  }

  private static Case caseOf(Manifest study, ProblemRequest asked) {
    List<String> names = study.cases().stream().map(Case::problem).distinct().toList();
    String name = Choices.oneOf("problem of this study", asked.name(), names);
    List<Case> named = study.cases().stream().filter(c -> c.problem().equals(name)).toList();
    List<Case> fitting =
        named.stream()
            .filter(
                c ->
                    fits(asked, "dimension", c.dimension())
                        && fits(asked, "shift", c.shift())
                        && fits(asked, "instance", c.instance()))
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          "which "
              + asked.name()
              + "? The study has "
              + Prose.list(
                  named.stream()
                      .map(
                          c ->
                              "--dimension "
                                  + c.dimension()
                                  + " --shift "
                                  + Numbers.exact(c.shift())
                                  + (c.instance() == 0 ? "" : " --instance " + c.instance()))
                      .toList()));
    }
    return fitting.get(0);
  }

  private static boolean fits(ProblemRequest asked, String key, double value) {
    return asked.option(key).map(text -> Numbers.real(key, text) == value).orElse(true);
  }

  private static ProblemRequest requestOf(
      Identity identity, ProblemRequest asked, Catalogue catalogue) {
    Map<String, String> options = new TreeMap<>(identity.problemOptions());
    options.replaceAll((key, value) -> value.replace("\n ", "\n"));
    String name = requireNonNull(options.get("name"));
    List<MatchResult> sides = SIDE.matcher(options.getOrDefault("box", "")).results().toList();
    // A box of variables has no sides.
    if (!sides.isEmpty()) {
      options.put(
          "lower", sides.stream().map(side -> side.group(1)).collect(Collectors.joining(",")));
      options.put(
          "upper", sides.stream().map(side -> side.group(2)).collect(Collectors.joining(",")));
    }
    options.putAll(Maps.filterKeys(identity.furtherLimits(), "timeout"::equals));
    options.putAll(asked.options());
    options.keySet().retainAll(Problems.optionsOf(catalogue.problem(name)));
    return new ProblemRequest(name, options);
  }
}
