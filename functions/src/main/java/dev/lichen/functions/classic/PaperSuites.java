package dev.lichen.functions.classic;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.ProblemRequest;
import java.util.ArrayList;
import java.util.List;

/** The papers' suites, each in its paper's order. */
final class PaperSuites {
  private PaperSuites() {}

  static void register(Registry registry) {
    registry.suite("sos-paper", "the 26 functions of Cheng & Prayogo 2014", sos());
    registry.suite("msasos-paper", "the 14 functions of Zhou et al. 2016", msasos());
    registry.suite("sps-sos-paper", "the 17 functions of Wang & Ma 2019", spsSos());
    registry.suite(
        "osoma-paper",
        "a stand-in for the 6 unknown functions of Lin & Wang 2012",
        sized(30, "sphere rosenbrock rastrigin ackley griewank schwefel-2.26"));
    registry.suite(
        "drgso-paper",
        "the 11 functions of Xiong et al. 2017, inferred from its text",
        join(
            sized(30, "sphere schwefel-2.22 schwefel-1.2 schwefel-2.21 rosenbrock step"),
            sized(30, "rastrigin ackley griewank penalized-1 penalized-2")));
  }

  private static List<ProblemRequest> sos() {
    return join(
        sized(2, "beale easom matyas bohachevsky-1 booth michalewicz schaffer six-hump-camel"),
        sized(2, "bohachevsky-2 bohachevsky-3 shubert"),
        sized(4, "colville"),
        sized(5, "michalewicz"),
        sized(10, "zakharov michalewicz"),
        boxed(30, "step-smooth", 100),
        sized(30, "sphere sum-squares quartic-noisy schwefel-2.22 schwefel-1.2-squares"),
        sized(30, "rosenbrock dixon-price rastrigin griewank ackley"));
  }

  private static List<ProblemRequest> msasos() {
    return join(
        sized(50, "zakharov"),
        // The other papers have these two boxes the other way round.
        boxed(50, "sphere", 10),
        boxed(50, "sum-squares", 100),
        sized(50, "quartic schwefel-2.22 schwefel-1.2-squares griewank rastrigin"),
        sized(30, "rosenbrock"),
        sized(4, "colville"),
        sized(2, "booth schaffer bohachevsky-3 easom"));
  }

  private static List<ProblemRequest> spsSos() {
    return join(
        sized(2, "matyas booth schaffer bohachevsky-1 bohachevsky-3 easom"),
        sized(10, "zakharov michalewicz"),
        sized(50, "griewank-100 step-smooth sphere sum-squares schwefel-1.2 schwefel-2.22"),
        sized(50, "dixon-price-separable rastrigin elliptic"));
  }

  private static List<ProblemRequest> sized(int dimension, String names) {
    return Numbers.words(names).stream()
        .map(name -> ProblemRequest.of(name).with("dimension", dimension))
        .toList();
  }

  private static List<ProblemRequest> boxed(int dimension, String name, int radius) {
    return List.of(sized(dimension, name).get(0).with("lower", -radius).with("upper", radius));
  }

  @SafeVarargs
  private static List<ProblemRequest> join(List<ProblemRequest>... groups) {
    List<ProblemRequest> all = new ArrayList<>();
    for (List<ProblemRequest> group : groups) {
      all.addAll(group);
    }
    return all;
  }
}
