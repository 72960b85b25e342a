package dev.lichen.functions.custom;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.VariableText;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Offers {@code formula} and {@code command}, and formulas as the language of constraints. */
public final class CustomPlugin implements Plugin {
  /** Called by {@link java.util.ServiceLoader}. */
  public CustomPlugin() {}

  @Override
  public void register(Registry registry) {
    registry.problem(
        new ProblemDefinition(
            "formula",
            "your own formula; needs lower and upper, or variables",
            Map.of("formula", "arithmetic on x1, x2, ..., such as sum(i, 1, n, x[i]^2) + sin(x1)"),
            CustomPlugin::formula));
    registry.problem(
        new ProblemDefinition(
            Problems.PROGRAM,
            "your own program, which reads a point a line and answers a value a line",
            Map.of(
                "command",
                "the program and its arguments; no shell is used",
                "timeout",
                "the seconds allowed for one answer; "
                    + Numbers.exact(Problems.USUAL_TIMEOUT)
                    + " unless given",
                "directory",
                "the program's working directory",
                "equalities",
                "how many of the last numbers of an answer are equalities"),
            CustomPlugin::command));
    registry.constraintLanguage(new FormulaConstraints());
  }

  private static Problem formula(ProblemRequest request) {
    Optional<Bounds> declared = declared(request);
    Formula formula =
        FormulaParser.objective(
            required(request, "formula"), declared.map(Bounds::variables).orElse(List.of()));
    Bounds box =
        declared.orElseGet(() -> box(request, request.dimension().or(formula::impliedDimension)));
    return Problem.of(formula.compile(box.dimension()), box);
  }

  private static Problem command(ProblemRequest request) {
    Program program = Program.of(required(request, "command"), request);
    Bounds box = declared(request).orElseGet(() -> box(request, request.dimension()));
    return Problem.perWorker(
            (seed, worker) -> new ProgramObjective(program, box, seed, worker), box)
        .constrained()
        .withFingerprint(program.fingerprint());
  }

  private static Optional<Bounds> declared(ProblemRequest request) {
    return request.option(VariableText.OPTION).map(VariableText::box);
  }

  /** There is no usual box, so both bounds are demanded. Lichen puts them in place of this one. */
  private static Bounds box(ProblemRequest request, Optional<Integer> dimension) {
    required(request, "lower");
    required(request, "upper");
    return Bounds.cube(dimension.orElseThrow(() -> missing("dimension")), 0, 0);
  }

  private static String required(ProblemRequest request, String key) {
    return request.option(key).orElseThrow(() -> missing(key));
  }

  private static InputException missing(String key) {
    return new InputException(
        "your own objective needs --"
            + key
            + ", or the key "
            + key
            + " in a study"
            + (key.equals("lower") ? ". Or name its variables with --variable" : ""));
  }
}
