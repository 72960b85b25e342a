package dev.lichen.functions.cec2006;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.ProblemRequest;
import java.util.List;
import java.util.function.Predicate;

/** Offers the 24 constrained problems of CEC 2006, and the suite {@code cec2006}. */
public final class Cec2006Plugin implements Plugin {
  private static final String SUITE = "cec2006";

  /** Called by {@link java.util.ServiceLoader}. */
  public Cec2006Plugin() {}

  @Override
  public void register(Registry registry) {
    Benchmarks.ALL.forEach(problem -> registry.problem(problem.definition()));
    registry.suite(
        SUITE,
        "the 24 constrained problems of Liang et al. 2006",
        Benchmarks.ALL.stream().map(problem -> ProblemRequest.of(problem.name())).toList());
    registry.group(SUITE, "problems with inequalities only", names(p -> p.equalities() == 0));
    registry.group(SUITE, "problems with equalities", names(p -> p.equalities() > 0));
  }

  private static List<String> names(Predicate<Benchmark> wanted) {
    return Benchmarks.ALL.stream().filter(wanted).map(Benchmark::name).toList();
  }
}
