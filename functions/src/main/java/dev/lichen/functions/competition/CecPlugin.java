package dev.lichen.functions.competition;

import com.google.common.base.Joiner;
import dev.lichen.error.InputException;
import dev.lichen.functions.competition.CecSuite.Entry;
import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Objective;
import dev.lichen.problem.Problem;
import dev.lichen.problem.ProblemDefinition;
import dev.lichen.problem.ProblemRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Offers the CEC 2017 and CEC 2022 functions, which need the organisers' data files. */
public final class CecPlugin implements Plugin {
  private static final String DATA_OPTION = "cec-data";
  private static final Map<String, String> OPTIONS =
      Map.of(DATA_OPTION, "the folder of the organisers' data files; else LICHEN_CEC_DATA");

  /** Called by {@link java.util.ServiceLoader}. */
  public CecPlugin() {}

  @Override
  public void register(Registry registry) {
    offer(registry, CecTables.cec2017(), "Awad et al. 2016, without the withdrawn F2", Set.of(2));
    offer(registry, CecTables.cec2022(), "Kumar et al. 2021", Set.of());
    NumberedGroups.offer(registry, "cec2017", 1, 3, "unimodal functions");
    NumberedGroups.offer(registry, "cec2017", 4, 10, "simple multimodal functions");
    NumberedGroups.offer(registry, "cec2017", 11, 20, "hybrid functions");
    NumberedGroups.offer(registry, "cec2017", 21, 30, "composition functions");
    NumberedGroups.offer(registry, "cec2022", 1, 1, "unimodal functions");
    NumberedGroups.offer(registry, "cec2022", 2, 5, "basic functions");
    NumberedGroups.offer(registry, "cec2022", 6, 8, "hybrid functions");
    NumberedGroups.offer(registry, "cec2022", 9, 12, "composition functions");
  }

  private static void offer(
      Registry registry, CecSuite suite, String source, Set<Integer> withdrawn) {
    List<ProblemRequest> members = new ArrayList<>();
    for (Entry function : suite.functions()) {
      String name = suite.nameOf(function);
      String help = "CEC " + suite.year() + " " + function.landscape().title();
      registry.problem(
          new ProblemDefinition(name, help, OPTIONS, request -> problem(suite, function, request)));
      if (!withdrawn.contains(function.number())) {
        members.add(ProblemRequest.of(name));
      }
    }
    registry.suite(suite.name(), "the " + members.size() + " functions of " + source, members);
  }

  private static Problem problem(CecSuite suite, Entry function, ProblemRequest request) {
    int dimension = request.dimension().orElse(suite.dimensions().get(0));
    if (!suite.dimensions().contains(dimension)) {
      throw new InputException(
          "CEC %s is defined for the dimensions %s, not %s"
              .formatted(suite.year(), Joiner.on(", ").join(suite.dimensions()), dimension));
    }
    String folder =
        request
            .option(DATA_OPTION)
            .orElseGet(() -> System.getenv().getOrDefault("LICHEN_CEC_DATA", ""));
    if (folder.isBlank()) {
      throw new InputException(
          "the CEC " + suite.year() + " data files do not come with Lichen." + suite.advice());
    }
    CecData data = CecFolder.find(suite, folder).readOfficial(function, dimension);
    Problem.Copies objectives =
        (seed, worker) -> {
          Objective landscape = function.landscape().open(data.frames());
          return x -> landscape.value(x) + function.optimum();
        };
    Problem problem =
        Problem.perWorker(objectives, Bounds.cube(dimension, -100, 100))
            .withFingerprint(data.digest())
            .unshiftable("its data files already shift it");
    // The Levy function of 2017 is the only one whose optimum is not at its shift.
    return function.landscape() instanceof CecLandscape.Simple simple
            && simple.kernel() == CecKernel.LEVY_2017
        ? problem.withOptimum(function.optimum())
        : problem.withOptimum(function.optimum(), data.frames().get(0).shift());
  }
}
