package dev.lichen.internal.core.catalogue;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.PointText;
import dev.lichen.internal.core.variables.VariableText;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.ConstraintLanguage;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.problem.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a requested problem: its definition's part, then the options that every problem takes. */
public final class Problems {
  /** The options that every problem takes. */
  public static final List<String> GENERAL_OPTIONS =
      List.of(
          "dimension",
          "lower",
          "upper",
          "shift",
          "maximize",
          "integers",
          "constraints",
          "start",
          "optimum",
          VariableText.OPTION,
          "equality-tolerance");

  /** The problem that runs a user's program, and its option that names the program. */
  public static final String PROGRAM = "command";

  /** The seconds that a program may take over one answer, unless its option says otherwise. */
  public static final double USUAL_TIMEOUT = 60;

  private static final Splitter SEMICOLONS = Splitter.on(';').trimResults().omitEmptyStrings();

  private Problems() {}

  public static Problem build(Catalogue catalogue, ProblemRequest request) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("stopped");
    }
    ProblemDefinition definition = catalogue.problem(request.name());
    try {
      checkKeys(definition, request);
      Optional<Bounds> variables = variablesOf(definition, request);
      Problem problem = create(definition, request, variables);
      if (!hasAskedDimension(problem, request)) {
        throw new InputException(
            "its dimension is fixed at "
                + problem.dimension()
                + ", not "
                + request.dimension().orElseThrow());
      }
      problem =
          variables.isPresent() ? declared(problem, variables.get()) : boxed(problem, request);
      problem =
          problem.withEqualityTolerance(
              general(definition, request, "equality-tolerance")
                  .map(text -> Numbers.real("equality-tolerance", text))
                  .orElse(problem.equalityTolerance()));
      problem =
          problem.shifted(
              request.option("shift").map(text -> Numbers.real("shift", text)).orElse(0.0));
      return restated(constrained(catalogue, problem, request), request);
    } catch (InputException e) {
      throw e.at(request.name());
    }
  }

  /**
   * Whether the problem follows the request's dimension, and does not have a fixed one that
   * differs.
   */
  public static boolean takesDimension(Catalogue catalogue, ProblemRequest request) {
    try {
      ProblemDefinition definition = catalogue.problem(request.name());
      return hasAskedDimension(
          create(definition, request, variablesOf(definition, request)), request);
    } catch (InputException e) {
      throw e.at(request.name());
    }
  }

  private static boolean hasAskedDimension(Problem problem, ProblemRequest request) {
    return request.dimension().orElse(problem.dimension()) == problem.dimension();
  }

  /** The seconds that a program may take over one answer. */
  public static double timeoutOf(ProblemRequest program) {
    return program
        .option("timeout")
        .map(text -> Numbers.real("timeout", text))
        .orElse(USUAL_TIMEOUT);
  }

  /** The keys that a definition's requests may have. */
  public static List<String> optionsOf(ProblemDefinition definition) {
    return Stream.concat(definition.options().keySet().stream(), GENERAL_OPTIONS.stream())
        .distinct()
        .toList();
  }

  /** The box of the variables that a request lists, if it does. */
  private static Optional<Bounds> variablesOf(
      ProblemDefinition definition, ProblemRequest request) {
    Optional<Bounds> box = general(definition, request, VariableText.OPTION).map(VariableText::box);
    for (String key : List.of("lower", "upper", "integers")) {
      if (box.isPresent() && request.option(key).isPresent()) {
        throw new InputException(
            "give variables or %s, not both: each variable has its own range and step"
                .formatted(key));
      }
    }
    if (box.isPresent()
        && request.dimension().filter(asked -> asked != box.get().dimension()).isPresent()) {
      throw new InputException(
          "the dimension is %s, but %s variables are listed. Leave the dimension out"
              .formatted(request.dimension().orElseThrow(), box.get().dimension()));
    }
    return box;
  }

  /** An option that Lichen added after its first release, and that yields to a definition's own. */
  private static Optional<String> general(
      ProblemDefinition definition, ProblemRequest request, String key) {
    return request.option(key).filter(text -> !definition.options().containsKey(key));
  }

  private static void checkKeys(ProblemDefinition definition, ProblemRequest request) {
    List<String> known = optionsOf(definition);
    for (String key : request.options().keySet()) {
      if (!known.contains(key)) {
        throw new InputException(
            "this problem has no option '" + key + "'." + Choices.advice(key, known));
      }
    }
  }

  private static Problem create(
      ProblemDefinition definition, ProblemRequest request, Optional<Bounds> variables) {
    ProblemRequest named = new ProblemRequest(definition.name(), request.options());
    try {
      return definition
          .factory()
          .apply(variables.map(box -> named.with("dimension", box.dimension())).orElse(named));
    } catch (InputException | RunException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InputException("its plugin failed to build it: " + e, e);
    }
  }

  /**
   * A problem's own variables are replaced by name. If it has none, all must be given, in order.
   */
  private static Problem declared(Problem problem, Bounds given) {
    List<Variable> own = problem.bounds().variables();
    if (own.isEmpty() && given.dimension() != problem.dimension()) {
      throw new InputException(
          "it has %s variables, not %s".formatted(problem.dimension(), given.dimension()));
    }
    Map<String, Variable> all = new LinkedHashMap<>(Maps.uniqueIndex(own, Variable::name));
    for (Variable variable : given.variables()) {
      if (!own.isEmpty() && !all.containsKey(variable.name())) {
        throw Choices.unknown("variable", variable.name(), all.keySet());
      }
      Variable replaced = all.put(variable.name(), variable);
      List<String> labels = replaced == null ? List.of() : replaced.labels();
      // The objective knows a label by its place, so only it can say which there are.
      if (!variable.labels().equals(labels)) {
        throw new InputException(
            "the values of %s must be %s"
                .formatted(
                    variable.name(), labels.isEmpty() ? "numbers" : String.join(",", labels)));
      }
    }
    return problem.within(Bounds.of(all.values().toArray(Variable[]::new)));
  }

  private static Problem boxed(Problem problem, ProblemRequest request) {
    Bounds usual = problem.bounds();
    if (!usual.variables().isEmpty()) {
      if (request.option("lower").or(() -> request.option("upper")).isPresent()) {
        throw new InputException(
            "it has variables in place of lower and upper. Change them with --variable");
      }
      return problem;
    }
    double[] lower = corner(request, "lower", usual.dimension(), usual::lower);
    double[] upper = corner(request, "upper", usual.dimension(), usual::upper);
    return problem.within(Bounds.of(lower, upper));
  }

  private static double[] corner(
      ProblemRequest request, String key, int dimension, IntToDoubleFunction usual) {
    double[] given =
        request.option(key).map(text -> Numbers.reals("the " + key + " bound", text)).orElse(null);
    if (given != null && given.length != 1 && given.length != dimension) {
      throw new InputException(
          key
              + " has "
              + given.length
              + " numbers; give one, or one for each of the "
              + dimension
              + " variables");
    }
    return IntStream.range(0, dimension)
        .mapToDouble(given == null ? usual : d -> given[d % given.length])
        .toArray();
  }

  private static Problem constrained(
      Catalogue catalogue, Problem unconstrained, ProblemRequest request) {
    Problem problem = unconstrained;
    for (String text : SEMICOLONS.split(request.option("constraints").orElse(""))) {
      ConstraintLanguage language =
          catalogue
              .constraintLanguage()
              .orElseThrow(
                  () ->
                      new InputException(
                          "constraints as text need lichen-functions on the class path"));
      problem = language.constrain(problem, text);
    }
    Optional<String> integers = request.option("integers");
    return integers.isEmpty()
        ? problem
        : problem.withIntegers(variables(integers.get(), problem.dimension()));
  }

  private static int[] variables(String text, int dimension) {
    if (text.strip().equals("all")) {
      return IntStream.range(0, dimension).toArray();
    }
    return Numbers.words(text).stream()
        .map(word -> word.startsWith("x") ? word.substring(1) : word)
        .mapToInt(
            word -> (int) Numbers.whole("a variable's number in integers", word, 1, dimension) - 1)
        .toArray();
  }

  private static Problem restated(Problem original, ProblemRequest request) {
    Problem problem = original;
    if (request.option("maximize").map(text -> Numbers.flag("maximize", text)).orElse(false)) {
      problem = problem.maximized();
    }
    for (String point : SEMICOLONS.split(request.option("start").orElse(""))) {
      problem = problem.startingAt(PointText.read(problem.bounds(), "start", point));
    }
    Optional<String> optimum = request.option("optimum");
    return optimum.isEmpty()
        ? problem
        : problem.withOptimum(Numbers.real("optimum", optimum.get()));
  }
}
