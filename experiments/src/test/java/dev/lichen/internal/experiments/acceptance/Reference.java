package dev.lichen.internal.experiments.acceptance;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import dev.lichen.internal.tables.CsvTable;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemRequest;
import dev.lichen.recipe.Recipe;
import dev.lichen.run.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The final values of a reference program's runs of one algorithm on one problem. */
record Reference(Setting setting, double[] finals) {
  private static final Pattern SUMS_OF_COSINES =
      Pattern.compile("rastrigin|ackley|griewank.*|schaffer|bohachevsky.*");
  private static final Pattern OFF_CENTRE =
      Pattern.compile("rosenbrock|colville|booth|step-smooth|dixon.*|penalized.*");
  private static final MathContext DIGITS = new MathContext(9);
  private static final Map<String, String> VARIANTS =
      Map.of(
          "degso-best1", "drgso-best1 ranking=none",
          "degso-rand1", "drgso-rand1 ranking=none",
          "degso-rand2", "drgso-rand2 ranking=none",
          "drgso-p5", "drgso gso.producers=5",
          "drgso-p15", "drgso gso.producers=15",
          "drgso-p20", "drgso gso.producers=20");

  /** The file's first eight columns. */
  record Setting(
      String algorithm,
      String problem,
      String dimension,
      String lower,
      String upper,
      String population,
      String evaluations,
      String shift) {
    static Setting of(List<String> c) {
      return new Setting(
          c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5), c.get(6), c.get(7));
    }

    String label() {
      return String.join(" ", algorithm, problem, dimension, population, evaluations, shift);
    }
  }

  static List<Reference> read(Path file) {
    CsvTable table = CsvTable.read(file);
    int best = table.column("best").orElseThrow();
    Map<Setting, DoubleStream.Builder> finals = new LinkedHashMap<>();
    for (CsvTable.Row row : table.rows()) {
      finals
          .computeIfAbsent(Setting.of(row.cells()), setting -> DoubleStream.builder())
          .add(table.number(row, best));
    }
    return finals.entrySet().stream()
        .map(entry -> new Reference(entry.getKey(), entry.getValue().build().toArray()))
        .toList();
  }

  /** Our recipe for the reference program's algorithm. */
  Recipe recipe() {
    return Recipes.parse(VARIANTS.getOrDefault(setting.algorithm(), setting.algorithm()))
        .with("population", setting.population());
  }

  /** Our final values. Each setting has a seed of its own, so that comparisons are independent. */
  double[] rerun(Recipe recipe, int runs) {
    Solver solver =
        Lichen.minimize(problem())
            .using(recipe)
            .evaluations(Long.parseLong(setting.evaluations()))
            .seed(setting.label().hashCode());
    return Runs.of(stopsEarly() ? solver.target(Runs.SOMA_TARGET) : solver, runs).stream()
        .mapToDouble(Result::best)
        .toArray();
  }

  /** Makes values equal that differ only by rounding, which C and Java need not do alike. */
  double[] tied(double[] values) {
    double floor = floor();
    return Arrays.stream(values)
        .map(v -> Math.abs(v) <= floor ? 0 : new BigDecimal(v).round(DIGITS).doubleValue())
        .toArray();
  }

  private double floor() {
    if (SUMS_OF_COSINES.matcher(setting.problem()).matches()) {
      return 1e-12;
    }
    if (stopsEarly()) {
      return Runs.SOMA_TARGET;
    }
    return setting.shift().equals("0") && !OFF_CENTRE.matcher(setting.problem()).matches()
        ? 1e-300
        : 1e-25;
  }

  private boolean stopsEarly() {
    return setting.algorithm().contains("soma") && !setting.problem().equals("schwefel-2.26");
  }

  private Problem problem() {
    // The GSO program's quartic has the noise; the SOS program's has none.
    boolean noisy = setting.algorithm().equals("gso") && setting.problem().equals("quartic");
    ProblemRequest request =
        ProblemRequest.of(noisy ? "quartic-noisy" : setting.problem())
            .with("dimension", setting.dimension());
    return Lichen.problem(
        setting.lower().isEmpty()
            ? request
            : request
                .with("lower", setting.lower())
                .with("upper", setting.upper())
                .with("shift", setting.shift()));
  }
}
