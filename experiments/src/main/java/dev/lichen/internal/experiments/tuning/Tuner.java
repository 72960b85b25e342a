package dev.lichen.internal.experiments.tuning;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.math.IntMath;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.series.SeriesFactory;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.math.Rng;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Races recipes, draws new ones near the survivors, and races again until the budget is spent. */
public final class Tuner {
  private static final Logger LOG = LoggerFactory.getLogger(Tuner.class);
  private static final int DRAWS_BEFORE_GIVING_UP = 500;
  // What a configuration runs on average, in multiples of the instances before the first test.
  private static final double USUAL_STAY = 2;
  private static final int REPORTS = 20;

  private final Tuning tuning;
  private final List<SeriesFactory> factories;
  private final Rng random;
  private final Set<Map<String, String>> tried = new HashSet<>();
  private final int races;
  private final List<Configuration> starters = new ArrayList<>();
  private String lastRefusal = "";
  private long reportedAt;

  /** Draws the first configurations, so that a space with none is refused before any run. */
  public Tuner(Tuning tuning, Catalogue catalogue) {
    this.tuning = tuning;
    this.factories =
        tuning.trainingSets().stream()
            .map(
                trainingSet ->
                    new SeriesFactory(catalogue, trainingSet.budgetSpec(), tuning.seed()))
            .toList();
    this.random = new Rng(tuning.seed());
    this.races = racesFor(tuning.space());
    for (ResolvedRecipe recipe : tuning.start()) {
      tried.add(recipe.settings());
      starters.add(configuration(recipe));
    }
    starters.addAll(newcomers(List.of(), 0, fieldFor(tuning.budget() / races) - starters.size()));
    if (starters.isEmpty()) {
      throw new InputException("no recipe in this space can run: " + lastRefusal);
    }
    if ((long) starters.size() * tuning.firstTest() > tuning.budget()) {
      throw new InputException(
          "a budget of "
              + tuning.budget()
              + " runs is too small for a first race, which takes "
              + starters.size() * tuning.firstTest());
    }
  }

  /** What tuning found, and what it cost. */
  public record Outcome(ResolvedRecipe winner, int recipesTried, long runs) {}

  public Outcome tune(StoreUpdater updater) {
    try (Progress progress = updater.display().start("tuning", tuning.budget())) {
      TuningRuns tuningRuns = new TuningRuns(updater, progress, tuning.floor());
      Race race = new Race(tuningRuns, tuning.firstTest(), alive -> report(tuningRuns, alive));
      InstanceSequence instances =
          new InstanceSequence(tuning.trainingSets(), new Rng(Rng.derive(tuning.seed(), 1)));
      List<Configuration> elite = List.of();
      for (int number = 1; number <= races; number++) {
        // The last share is kept for a final among the elite.
        long share = (long) ((tuning.budget() - tuningRuns.used()) / (races - number + 1.5));
        double focus = (number - 1.0) / (races - 1);
        List<Configuration> field = new ArrayList<>(number == 1 ? starters : elite);
        if (number > 1) {
          field.addAll(newcomers(elite, focus, fieldFor(share) - elite.size()));
        }
        long limit =
            Math.min(
                tuning.budget(),
                tuningRuns.used() + Math.max(share, (long) field.size() * tuning.firstTest()));
        LOG.info("race {} of {}: {} recipes", number, races, field.size());
        elite =
            race.run(field, instances.forNextRace(), races, limit).stream().limit(races).toList();
      }
      Configuration winner = race.run(elite, instances.forNextRace(), 1, tuning.budget()).get(0);
      return new Outcome(winner.recipe().named(tuning.name()), tried.size(), tuningRuns.used());
    }
  }

  private void report(TuningRuns tuningRuns, List<Configuration> alive) {
    if (tuningRuns.used() - reportedAt >= tuning.budget() / REPORTS) {
      reportedAt = tuningRuns.used();
      LOG.info(
          "  {}% of the runs used, {} left in the race. The leader, after {} instances: {}",
          100 * tuningRuns.used() / tuning.budget(),
          alive.size(),
          alive.get(0).heatsRun(),
          Joiner.on(' ')
              .withKeyValueSeparator('=')
              .join(tuning.space().varying(alive.get(0).recipe())));
    }
  }

  private Configuration configuration(ResolvedRecipe recipe) {
    List<TrainingSet> trainingSets = tuning.trainingSets();
    for (int i = 0; i < trainingSets.size(); i++) {
      factories.get(i).of(recipe, trainingSets.get(i).samples());
    }
    return new Configuration(
        recipe,
        instance -> {
          int set = instance.trainingSet();
          BuiltProblem problem = trainingSets.get(set).problems().get(instance.problem());
          return factories.get(set).of(recipe, List.of(problem)).get(0);
        });
  }

  /** Both the number of races and the size of the elite: 2 + log2 of the number of free keys. */
  private int racesFor(Space space) {
    List<ResolvedRecipe> sample = new ArrayList<>();
    for (int i = 0; i < DRAWS_BEFORE_GIVING_UP; i++) {
      draw(null, 0).ifPresent(sample::add);
    }
    space.requireValuesFit();
    if (sample.isEmpty()) {
      throw new InputException("no recipe in this space can be assembled: " + lastRefusal);
    }
    space.requireKeysApply(sample);
    int freedom =
        sample.stream().mapToInt(recipe -> space.varying(recipe).size()).max().orElseThrow();
    if (freedom == 0) {
      throw new InputException("nothing varies in this space");
    }
    return 2 + IntMath.log2(freedom, RoundingMode.FLOOR);
  }

  private int fieldFor(long share) {
    return (int) Math.max(2, share / (USUAL_STAY * tuning.firstTest()));
  }

  private List<Configuration> newcomers(List<Configuration> elite, double focus, int count) {
    List<Configuration> newcomers = new ArrayList<>();
    int misses = 0;
    while (newcomers.size() < count && misses < DRAWS_BEFORE_GIVING_UP) {
      // The smaller of two draws favours the better of the elite, linearly in rank.
      ResolvedRecipe parent =
          elite.isEmpty()
              ? null
              : elite
                  .get(Math.min(random.below(elite.size()), random.below(elite.size())))
                  .recipe();
      Optional<Configuration> next =
          draw(parent, focus)
              .filter(recipe -> !tried.contains(recipe.settings()))
              .flatMap(this::enter);
      next.ifPresent(newcomers::add);
      misses = next.isPresent() ? 0 : misses + 1;
    }
    return newcomers;
  }

  private Optional<ResolvedRecipe> draw(@Nullable ResolvedRecipe parent, double focus) {
    return unlessRefused(() -> tuning.space().draw(parent, focus, random.below(Integer.MAX_VALUE)));
  }

  private Optional<Configuration> enter(ResolvedRecipe recipe) {
    Optional<Configuration> configuration = unlessRefused(() -> configuration(recipe));
    configuration.ifPresent(entered -> tried.add(recipe.settings()));
    return configuration;
  }

  // Many combinations are impossible, and only the parts' constructors know which.
  private <T> Optional<T> unlessRefused(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      lastRefusal = requireNonNull(e.getMessage());
      return Optional.empty();
    }
  }
}
