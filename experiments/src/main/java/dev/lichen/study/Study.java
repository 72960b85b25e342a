package dev.lichen.study;

import com.google.common.collect.ImmutableMap;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.plugins.BareParts;
import dev.lichen.internal.experiments.plugins.GivenProblem;
import dev.lichen.internal.experiments.plugins.Plugins;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.runner.StudyReport;
import dev.lichen.internal.experiments.runner.StudyRun;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.store.Manifest;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredResults;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.upgrade.OldRuns;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import java.lang.ref.Cleaner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Algorithms, problems and an ablation, as in a study file. Immutable: each method that changes
 * something returns a new study. Everything is checked before the first run.
 *
 * <pre>{@code
 * Findings findings = Study.named("pull")
 *     .parts(LeaderPull.class)
 *     .ablation(Lichen.recipe("sos"), Lichen.recipe("sos").with("mutualism", "leader-pull"))
 *     .problem("bowl", Problem.of(x -> x[0] * x[0] + x[1] * x[1], Bounds.cube(2, -5, 5)))
 *     .with("shifts", 0, 0.3).with("evaluations", 1000)
 *     .run();
 * findings.effects().forEach(System.out::println);
 * }</pre>
 */
public final class Study {
  private static final Cleaner CLOSER = Cleaner.create();

  private final String usualName;
  private final Path home;
  // Only a fresh copy is ever assigned to, before it is returned.
  private Node keys;
  private List<FoundPlugin> given = List.of();
  private int threads = Runtime.getRuntime().availableProcessors();
  private OldRuns oldRuns = OldRuns.ASK;

  private Study(String usualName, Path home, Node keys) {
    this.usualName = usualName;
    this.home = home;
    this.keys = keys;
  }

  /** Starts an empty study. */
  public static Study named(String name) {
    return new Study(name, Path.of(""), Node.of(Map.of("name", name), ""));
  }

  /**
   * Reads a study file. It may name parts and problems that are added afterwards.
   *
   * @throws InputException if the file is missing, or is not YAML
   */
  public static Study load(Path file) {
    return new Study(Yaml.stemOf(file), file.resolveSibling(""), Yaml.read(file));
  }

  /**
   * Sets a key of a study file to a value or a list, as in {@code with("runs", 25)} or {@code
   * with("problems", "sphere", "bbob")}. A {@link Map} stands for a mapping, and a {@link Recipe}
   * for an algorithm, as in {@code with("ablation", Map.of("from", sos, "to", mine, "design",
   * "path"))}.
   */
  public Study with(String key, Object... values) {
    Object value = Entries.of(values.length == 1 ? values[0] : values);
    return copy(next -> next.keys = keys.with(key, value));
  }

  /** Adds algorithms. */
  public Study algorithms(Recipe... recipes) {
    return adding("algorithms", List.of(recipes));
  }

  /** Runs every combination of the changes between two recipes, and judges each change. */
  public Study ablation(Recipe from, Recipe to) {
    return with("ablation", ImmutableMap.of("from", from, "to", to));
  }

  /** Returns this study with an ablation that knocks out each piece of a recipe's equations. */
  public Study dissection(Recipe recipe) {
    return with("ablation", Map.of("dissect", recipe));
  }

  /** Adds problems or suites, by name. */
  public Study problems(String... names) {
    return adding("problems", List.of(names));
  }

  /**
   * Adds a problem of your own. Nothing tells whether its objective is the same as last time, so
   * its stored runs are never reused. Runs share it across threads, unless it is {@link
   * Problem#perRun}.
   */
  public Study problem(String name, Problem problem) {
    return problem(new GivenProblem(name, problem, Optional.empty()));
  }

  /**
   * Adds a problem of your own, whose stored runs are reused while its name, box and {@code
   * version} stay the same. Change the version whenever its values may have changed.
   */
  public Study problem(String name, Problem problem, String version) {
    return problem(new GivenProblem(name, problem, Optional.of(version)));
  }

  private Study problem(GivenProblem problem) {
    boolean listed =
        keys.items("problems").stream()
            .map(entry -> entry.isMapping() ? entry.find("problem").orElse(entry) : entry)
            .anyMatch(entry -> entry.isText() && entry.text().equals(problem.name()));
    return (listed ? this : problems(problem.name()))
        .using(new FoundPlugin(problem, "Study.problem"));
  }

  /** Lets recipes name these classes, each annotated with {@link dev.lichen.slot.Part}. */
  public Study parts(Class<?>... types) {
    Study study = this;
    for (Class<?> type : types) {
      study = study.using(new FoundPlugin(new BareParts(List.of(type)), type.getName()));
    }
    return study;
  }

  /**
   * Sets how many runs go on at once; by default one for each core. No result depends on it.
   *
   * @throws InputException if it is not from 1 to 4,096
   */
  public Study threads(int count) {
    Numbers.whole("threads", Integer.toString(count), 1, Threads.MOST);
    return copy(next -> next.threads = count);
  }

  /**
   * Says what to do with runs that an earlier Lichen stored, as {@code --old-runs} does.
   *
   * @throws InputException unless it is {@code replay}, {@code keep} or {@code recompute}
   */
  public Study oldRuns(String choice) {
    return copy(next -> next.oldRuns = OldRuns.parse(choice));
  }

  /**
   * Computes every run in memory, and writes nothing.
   *
   * @throws InputException if the study is wrong
   * @throws dev.lichen.error.RunException if any run fails
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Findings run() {
    StudyRun run = checked();
    Store store = Store.inMemory();
    try {
      StoreUpdater updater = updaterOf(store);
      Manifest manifest = run.complete(updater);
      updater.failures().throwIfAny("Run the study with a folder to keep the others.");
      Consumer<Path> writer = folder -> StudyReport.write(store, manifest, folder);
      Findings findings = new Findings(new Report(new StoredResults(store)), writer);
      CLOSER.register(findings, store::close);
      return findings;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /**
   * Computes the runs that a study's folder lacks and writes the report there, as {@code lichen
   * run} does. Whatever has finished stays in the folder, even if this throws.
   *
   * @throws InputException if the study is wrong, or the folder cannot be used
   * @throws dev.lichen.error.RunException if any run fails
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Findings run(Path folder) {
    StudyRun run = checked();
    try (Store store = StudyReport.storeIn(folder, run.plan().study().cases())) {
      StoreUpdater updater = updaterOf(store);
      Manifest manifest = run.complete(updater);
      Report report = StudyReport.write(store, manifest, folder);
      updater.failures().throwIfAny("The others are stored, and the report is in " + folder + ".");
      return new Findings(
          report,
          elsewhere -> {
            try (Store reopened = Store.read(folder)) {
              StudyReport.write(reopened, manifest, elsewhere);
            }
          });
    }
  }

  private StudyRun checked() {
    Catalogue catalogue = Plugins.catalogue(StudyDefinition.pluginsOf(keys, home)).with(given);
    Plan plan = new Plan(StudyDefinition.read(keys, home, usualName, catalogue), catalogue);
    return new StudyRun(
        plan, "// From Java, with dev.lichen.study.Study", Yaml.write(keys), Shard.WHOLE);
  }

  private StoreUpdater updaterOf(Store store) {
    return new StoreUpdater(store, new Threads(threads), Progress.Display.NONE, oldRuns);
  }

  private Study adding(String key, List<?> more) {
    return with(key, Stream.concat(keys.items(key).stream(), more.stream()).toList());
  }

  private Study using(FoundPlugin plugin) {
    return copy(next -> next.given = Stream.concat(given.stream(), Stream.of(plugin)).toList());
  }

  private Study copy(Consumer<Study> change) {
    Study next = new Study(usualName, home, keys);
    next.given = given;
    next.threads = threads;
    next.oldRuns = oldRuns;
    change.accept(next);
    return next;
  }
}
