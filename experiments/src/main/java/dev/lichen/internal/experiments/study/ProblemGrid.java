package dev.lichen.internal.experiments.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Multimap;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Crosses a file's problems with its dimensions, instances and shifts, and notes what does not
 * apply.
 */
public final class ProblemGrid {
  /** The keys that it reads. */
  public static final List<String> KEYS =
      List.of("problems", "dimensions", "shifts", "instances", BuiltProblem.CEC_DATA);

  private static final int MOST_CASES = 100_000;

  private final Node root;
  private final Path folder;
  private final Catalogue catalogue;
  private final List<Long> dimensions;
  private final List<Long> instances;
  private final List<Double> shifts;
  private final Map<List<Object>, BuiltProblem> built = new LinkedHashMap<>();
  private final Set<String> fixed = new LinkedHashSet<>();
  private final Set<String> unshifted = new LinkedHashSet<>();
  private final Set<String> takenNames = new LinkedHashSet<>();
  private final Set<String> statedOptima = new LinkedHashSet<>();
  private boolean instancesApply;

  public ProblemGrid(Node root, Path folder, Catalogue catalogue) {
    this.root = root;
    this.folder = folder;
    this.catalogue = catalogue;
    this.dimensions =
        root.each(
            "dimensions", text -> Numbers.whole("a dimension", text, 1, Bounds.MAX_DIMENSION));
    this.instances =
        root.each("instances", text -> Numbers.whole("an instance", text, 1, Integer.MAX_VALUE));
    this.shifts = root.each("shifts", ProblemGrid::shift);
    for (Node node : root.get("problems").items()) {
      ProblemEntry entry = ProblemEntry.read(node, folder, catalogue);
      catalogue.noticeOfProblem(entry.name()).ifPresent(takenNames::add);
      entry.requests(catalogue).forEach(request -> add(entry, located(request)));
    }
    if (built.isEmpty()) {
      throw root.get("problems")
          .complaint(
              unshifted.isEmpty()
                  ? "problems is empty"
                  : "no problem is left: " + String.join("; ", unshifted));
    }
    if (!instances.isEmpty() && !instancesApply) {
      throw root.get("instances").complaint("none of the problems takes its instance from here");
    }
  }

  /** The problems in the order of the file, each with a label that tells it from the others. */
  public List<BuiltProblem> problems() {
    Map<List<Object>, List<BuiltProblem>> byRow =
        built.values().stream().collect(Collectors.groupingBy(ProblemGrid::row));
    Set<String> ambiguous =
        byRow.values().stream()
            .filter(same -> same.size() > 1)
            .map(same -> same.get(0).description().problem())
            .collect(Collectors.toSet());
    List<BuiltProblem> labelled =
        built.values().stream()
            .map(
                p ->
                    ambiguous.contains(p.description().problem())
                        ? p.labelled(p.description().problem() + " " + p.problem().bounds())
                        : p)
            .toList();
    Set<List<Object>> rows = new HashSet<>();
    for (BuiltProblem problem : labelled) {
      if (!rows.add(row(problem))) {
        throw root.get("problems")
            .complaint(
                "two different problems would both be shown as " + problem + ". Give each a name.");
      }
    }
    return labelled;
  }

  public List<String> notices() {
    List<String> notices = new ArrayList<>(takenNames);
    if (!fixed.isEmpty()) {
      notices.add("These problems keep their own dimension: " + String.join(", ", fixed) + ".");
    }
    Multimap<String, String> byReason = LinkedListMultimap.create();
    for (String message : unshifted) {
      String[] parts = message.split(": ", 2);
      byReason.put(parts[1], parts[0]);
    }
    for (String reason : byReason.keySet()) {
      String names = String.join(", ", byReason.get(reason));
      notices.add("Left out of the shifted cases: " + names + " (" + reason + ").");
    }
    notices.addAll(statedOptima);
    return notices;
  }

  private static List<Object> row(BuiltProblem problem) {
    Case c = problem.description();
    return List.of(c.problem(), c.dimension(), c.shift(), c.instance());
  }

  private static double shift(String text) {
    double shift = Numbers.real("a shift", text);
    if (Math.abs(shift) > 1) {
      throw new InputException("a shift is a fraction of the box, from -1 to 1, not " + text);
    }
    return shift + 0.0;
  }

  private ProblemRequest located(ProblemRequest request) {
    ProblemRequest here =
        BuiltProblem.offer(catalogue, request, BuiltProblem.DIRECTORY, folder.toAbsolutePath());
    return root.find(BuiltProblem.CEC_DATA)
        .map(
            node ->
                BuiltProblem.offer(
                    catalogue, here, BuiltProblem.CEC_DATA, folder.resolve(node.text())))
        .orElse(here);
  }

  private void add(ProblemEntry entry, ProblemRequest request) {
    String label = entry.label().orElse(request.name());
    for (ProblemRequest sized : sized(entry, request, label)) {
      for (ProblemRequest instance : instances(sized)) {
        BuiltProblem plain =
            entry
                .node()
                .placing(() -> BuiltProblem.of(catalogue, instance, label))
                .workingIn(entry.directory());
        if (shifts.isEmpty() || instance.option("shift").isPresent()) {
          keep(plain);
        } else {
          shifts.forEach(shift -> addShifted(plain, shift));
        }
      }
    }
  }

  private List<ProblemRequest> sized(ProblemEntry entry, ProblemRequest request, String label) {
    if (dimensions.isEmpty()) {
      return List.of(request);
    }
    List<ProblemRequest> sized =
        dimensions.stream().map(dimension -> request.with("dimension", dimension)).toList();
    if (entry.setsDimension(catalogue)
        || !entry
            .node()
            .placing(
                () -> sized.stream().allMatch(one -> Problems.takesDimension(catalogue, one)))) {
      fixed.add(label);
      return List.of(request);
    }
    return sized;
  }

  private List<ProblemRequest> instances(ProblemRequest request) {
    if (instances.isEmpty()
        || !BuiltProblem.takes(catalogue, request, "instance")
        || request.option("instance").isPresent()) {
      return List.of(request);
    }
    instancesApply = true;
    return instances.stream().map(instance -> request.with("instance", instance)).toList();
  }

  private void addShifted(BuiltProblem plain, double shift) {
    BuiltProblem shifted;
    try {
      shifted =
          shift == 0
              ? plain
              : BuiltProblem.of(
                  catalogue,
                  forShifting(plain).with("shift", shift),
                  plain.description().problem());
    } catch (InputException cannotBeShifted) {
      String reason = requireNonNull(cannotBeShifted.getMessage()).split(": ", 2)[1];
      unshifted.add(plain.description().problem() + ": " + reason);
      return;
    }
    keep(shifted.workingIn(plain.folder()));
  }

  /** The request, without a stated optimum that a shift would make wrong. */
  private ProblemRequest forShifting(BuiltProblem plain) {
    Map<String, String> options = new TreeMap<>(plain.request().options());
    String label = plain.description().problem();
    if (options.containsKey("optimum")
        && (options.containsKey("constraints") || options.containsKey("integers"))) {
      options.remove("optimum");
      statedOptima.add(
          "Shifted, "
              + label
              + " has no known optimum: its constraints and integers stay in place while its objective moves.");
    } else if (options.containsKey("optimum")) {
      statedOptima.add(
          "The shifted errors of "
              + label
              + " are right only if its optimal point stays in the box.");
    }
    return new ProblemRequest(plain.request().name(), options);
  }

  // Suites overlap, so the same problem can arrive twice.
  private void keep(BuiltProblem problem) {
    built.putIfAbsent(
        List.of(problem.description().problem(), problem.identity(), problem.timeout()), problem);
    if (built.size() > MOST_CASES) {
      throw root.get("problems")
          .complaint("too many cases; the limit is " + Numbers.grouped(MOST_CASES));
    }
  }
}
