package dev.lichen.internal.experiments.study;

import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.variables.VariableText;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A problem, the request that built it, and how results describe it.
 *
 * @param folder a program's working directory as the user wrote it; empty if it is the usual one
 */
public record BuiltProblem(
    ProblemRequest request, Problem problem, Case description, String folder) {
  public static final String DIRECTORY = "directory";

  /** The option that says where the CEC data are. It is given to the problems that take it. */
  public static final String CEC_DATA = "cec-data";

  /** Options that say where data are. What the data hold is in a problem's fingerprint. */
  static final List<String> PATH_OPTIONS = List.of(CEC_DATA, "data", DIRECTORY);

  public static BuiltProblem of(Catalogue catalogue, ProblemRequest request, String label) {
    Problem problem = Problems.build(catalogue, request);
    double shift =
        request.option("shift").map(text -> Numbers.real("shift", text) + 0.0).orElse(0.0);
    int instance =
        takes(catalogue, request, "instance")
            ? request.whole("instance", 0, Integer.MAX_VALUE).orElse(1)
            : 0;
    return new BuiltProblem(
            request,
            problem,
            new Case(
                label,
                request.name(),
                problem.dimension(),
                shift,
                instance,
                Placement.of(problem, shift),
                problem.optimum(),
                problem.isMaximized(),
                problem.isConstrained()),
            "")
        .workingIn(request.option(DIRECTORY).orElse(""));
  }

  public static boolean takes(Catalogue catalogue, ProblemRequest request, String option) {
    return catalogue.problem(request.name()).options().containsKey(option);
  }

  /** The request with an option set, if its problem takes that option and it is not set yet. */
  public static ProblemRequest offer(
      Catalogue catalogue, ProblemRequest request, String option, Object value) {
    return takes(catalogue, request, option) && request.option(option).isEmpty()
        ? request.with(option, value)
        : request;
  }

  /** Everything that the objective's values depend on, apart from code, however it was spelt. */
  public Map<String, String> identity() {
    Map<String, String> identity = new TreeMap<>(request.options());
    identity.keySet().removeAll(List.of("lower", "upper"));
    if (!problem.fingerprint().isEmpty()) {
      identity.keySet().removeAll(PATH_OPTIONS);
      identity.put("fingerprint", problem.fingerprint());
    }
    if (isProgram()) {
      identity.remove("timeout");
    }
    // The same program can read other files in another folder.
    if (!folder.isEmpty()) {
      identity.put(DIRECTORY, folder);
    }
    identity.put("name", request.name());
    identity.put("dimension", Integer.toString(description.dimension()));
    identity.put("shift", Numbers.exact(description.shift()));
    identity.put("instance", Integer.toString(description.instance()));
    if (!problem.bounds().variables().isEmpty()) {
      identity.computeIfPresent(
          VariableText.OPTION,
          (key, text) -> text.contains("=") ? problem.bounds().toString() : text);
    }
    identity.put("box", problem.bounds().toString());
    return identity;
  }

  public boolean isProgram() {
    return request.name().equals(Problems.PROGRAM);
  }

  /** The seconds that an evaluation may take; infinite unless it is a program's. */
  public double timeout() {
    return isProgram() ? Problems.timeoutOf(request) : Double.POSITIVE_INFINITY;
  }

  /** States how the user wrote a program's folder. That stays true when a study is moved. */
  public BuiltProblem workingIn(String written) {
    String spelt = isProgram() ? Path.of(written).normalize().toString().replace('\\', '/') : "";
    return new BuiltProblem(request, problem, description, spelt);
  }

  BuiltProblem labelled(String label) {
    Case c = description;
    return new BuiltProblem(
        request,
        problem,
        new Case(
            label,
            c.definition(),
            c.dimension(),
            c.shift(),
            c.instance(),
            c.placement(),
            c.optimum(),
            c.maximized(),
            c.constrained()),
        folder);
  }

  @Override
  public String toString() {
    return description.problem()
        + " (D = "
        + description.dimension()
        + (description.shift() == 0 ? "" : ", shift " + Numbers.exact(description.shift()))
        + (description.instance() == 0 ? "" : ", instance " + description.instance())
        + ")";
  }
}
