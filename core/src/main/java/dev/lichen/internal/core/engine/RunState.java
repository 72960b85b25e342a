package dev.lichen.internal.core.engine;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.internal.core.evaluation.EvaluationQueue;
import dev.lichen.internal.core.markers.Standard;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.run.Batch;
import dev.lichen.run.Ending;
import dev.lichen.run.Listener;
import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Result;
import dev.lichen.run.Run;
import dev.lichen.run.Solution;
import dev.lichen.slot.BatchableRepair;
import dev.lichen.slot.Control;
import dev.lichen.slot.Crossover;
import dev.lichen.slot.Partner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Run}. */
public final class RunState implements Run {
  private final Problem problem;
  private final Bounds bounds;
  private final Budget budget;
  private final long seed;
  private final Rng random;
  private final PointOrder order = new PointOrder();
  private final TrialAcceptance trials = new TrialAcceptance(order);
  private final Members members;
  private final EvaluationLog log;
  private final Batching batching;
  private final RunHistory history;
  private final int firstSize;
  private final List<StateTable<?>> memberStates = new ArrayList<>();
  // Holds the last trial's value and violation; its position is filled only for parts that
  // may read it.
  private final Candidate score;
  private final double[] spawn;

  private @Nullable TrialObserver trialObserver;
  private long generation;
  private boolean usedKnownOptimum;
  private @Nullable Partner partner;
  private long successes;
  private long repairs;
  private long toldAt;
  private @Nullable PartCounters counters;
  private @Nullable Driver parts;

  public RunState(Problem problem, int population, Budget budget, long seed) {
    this.problem = problem;
    this.bounds = problem.bounds();
    this.budget = budget;
    this.seed = seed;
    this.random = new Rng(seed);
    this.members = new Members(population, order, random);
    this.log = new EvaluationLog(problem, budget);
    this.batching = new Batching(log, this::prepare);
    this.history = new RunHistory(log, members, order);
    this.firstSize = population;
    this.score = new Candidate(new double[problem.dimension()], Candidate.OUTSIDE);
    score.constraints =
        problem.isConstrained() ? new ConstraintVector(problem) : ConstraintVector.NONE;
    this.spawn = new double[problem.dimension()];
    checkPopulation(problem.startingPoints().size(), "there are that many starting points");
  }

  public void attach(TrialObserver observer) {
    trialObserver = observer;
    history.isWatched = true;
  }

  /** Keeps a tally for each part, given the key of the one at work. */
  public void follow(Supplier<String> part) {
    counters = new PartCounters(part, history);
    history.isWatched = true;
  }

  /** Returns a control as a part should get it. */
  public Control bind(String key, Control control, double min, double max) {
    return trials.bind(new BoundControl(key, control, min, max, firstSize));
  }

  boolean isConstrained() {
    return problem.isConstrained();
  }

  public RunHistory history() {
    return history;
  }

  /** Whether a trial's repair may depend on where its member stands by then. */
  public boolean repairReadsParent() {
    return !(parts().boundary() instanceof BatchableRepair repair) || repair.readsParent();
  }

  @Override
  public int dimension() {
    return bounds.dimension();
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public boolean isDiscrete(int d) {
    return problem.isDiscrete(d);
  }

  @Override
  public Rng random() {
    return random;
  }

  @Override
  public Population population() {
    return members;
  }

  @Override
  public long evaluations() {
    return log.evaluations() + batching.trialsAhead();
  }

  @Override
  public long budget() {
    return budget.evaluations();
  }

  @Override
  public long generation() {
    return generation;
  }

  @Override
  public OptionalDouble knownOptimum() {
    OptionalDouble optimum = problem.optimum();
    usedKnownOptimum |= optimum.isPresent();
    return optimum.isPresent() ? OptionalDouble.of(log.signed(optimum.getAsDouble())) : optimum;
  }

  @Override
  public void requirePopulation(int minimum, String reason) {
    checkPopulation(minimum, reason);
    members.keepAtLeast(minimum);
  }

  private void checkPopulation(int minimum, String reason) {
    if (members.size() < minimum) {
      throw new InputException(
          "the population must be at least " + minimum + ", not " + members.size() + ": " + reason);
    }
  }

  @Override
  public boolean isBetter(Point a, Point b) {
    return order.isBetter((Candidate) a, (Candidate) b);
  }

  @Override
  public long successes() {
    return successes;
  }

  @Override
  public void copyBest(Point to) {
    copy(log.bestPoint(), to);
  }

  @Override
  public Member partnerOf(Member member) {
    return partner == null ? members.randomOther(member) : partner.choose(member);
  }

  @Override
  public boolean accepts(Member member, Point trial, Point rival) {
    return trials.accepts(
        (Candidate) member, (Candidate) trial, (Candidate) rival, isBetter(trial, rival));
  }

  @Override
  public boolean challenge(Member member, double[] trial) {
    Candidate holder = (Candidate) member;
    return beats(trial, holder) && improve(holder, trial);
  }

  @Override
  public boolean challengeOrTie(Member member, double[] trial) {
    Candidate holder = (Candidate) member;
    return (beats(trial, holder) || isTie(holder)) && improve(holder, trial);
  }

  @Override
  public void move(Member member, double[] trial) {
    score(trial, member.position());
    trials.moving((Candidate) member, score);
    place((Candidate) member, trial, score);
  }

  @Override
  public void respawn(Member member) {
    for (int d = 0; d < spawn.length; d++) {
      spawn[d] = random.uniform(bounds.lower(d), bounds.upper(d));
    }
    move(member, spawn);
    renew(member);
  }

  /** Makes a member forget its past. */
  public void renew(Member member) {
    history.renewed((Candidate) member);
    for (int i = 0; i < memberStates.size(); i++) {
      memberStates.get(i).forget((Candidate) member);
    }
  }

  @Override
  public void evaluate(double[] trial, double[] parent, Point into) {
    score(trial, parent);
    place((Candidate) into, trial, score);
  }

  @Override
  public void copy(Point from, Point to) {
    place((Candidate) to, from.position(), (Candidate) from);
  }

  @Override
  public Point newPoint() {
    return new Candidate(new double[bounds.dimension()], Candidate.OUTSIDE);
  }

  @Override
  public <T> MemberState<T> newMemberState(Function<Member, T> initial) {
    StateTable<T> table = new StateTable<>(firstSize, initial);
    memberStates.add(table);
    return table;
  }

  @Override
  public void carryOut(Batch batch, int count) {
    if (count > 1
        && batching.shouldBatch(batch, parts(), problem.isConstrained(), trials.hasControls())) {
      batching.carryOut(batch, count, budget() - log.evaluations());
      return;
    }
    for (int i = 0; i < count; i++) {
      batch.settle(i, batch.trial(i));
    }
  }

  EvaluationQueue open(RunContext context) {
    EvaluationQueue queue = context.queue(problem, Rng.derive(seed, 0), budget);
    log.use(queue, context);
    return queue;
  }

  void populate(Driver parts) {

    partner = parts.partner() instanceof Standard ? null : parts.partner();
    trials.acceptBy(parts.acceptance());
    order.steerBy(parts.constraints());
    double[][] positions = new double[firstSize][dimension()];
    parts.initialisation().place(positions);
    List<double[]> given = problem.startingPoints();
    for (int i = 0; i < given.size(); i++) {
      positions[i] = problem.encode(given.get(i));
    }
    members.settle(positions);
    this.parts = parts;
    evaluateMembers(
        parts.schedule() instanceof UsesNoMembers
            ? given.size()
            : parts.defersPopulation() ? Math.max(1, given.size()) : firstSize);
  }

  @Override
  public void evaluatePopulation() {
    evaluateMembers(firstSize);
  }

  /** Evaluates the first so many of the members that have no value yet. */
  private void evaluateMembers(int most) {
    List<Candidate> waiting =
        IntStream.range(0, members.size())
            .mapToObj(members::get)
            .filter(member -> member.moves == 0)
            .limit(most)
            .toList();
    carryOut(
        new Batch() {
          @Override
          public double[] trial(int index) {
            return waiting.get(index).position;
          }

          @Override
          public double[] parent(int index) {
            return waiting.get(index).position;
          }

          @Override
          public void settle(int index, double[] trial) {
            move(waiting.get(index), trial);
          }
        },
        waiting.size());
  }

  void beginGeneration() {
    log.stopIfOver();
    generation++;
    if (problem.isConstrained()) {
      members.forgetOrder();
    }
  }

  void tell(Listener listener) {
    boolean isNews = evaluations() > toldAt;
    toldAt = evaluations();
    try {
      if (isNews
          && !listener.afterGeneration(
              new RunSnapshot(this, log, repairs, trials.takeMeans(), counters))
          && !log.isOver()) {
        log.end(Ending.STOPPED);
      }
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw new RunException("the listener failed: " + e, e);
    }
  }

  Result result() {
    return log.result(usedKnownOptimum, log.ending(), solutions());
  }

  /** What it has found so far, if it has evaluated anything. */
  public Optional<Result> unfinished(Ending reason) {
    return log.evaluations() == 0
        ? Optional.empty()
        : Optional.of(log.result(usedKnownOptimum, reason, solutions()));
  }

  /** The members that have been evaluated. */
  List<Solution> solutions() {
    return IntStream.range(0, members.size())
        .mapToObj(members::get)
        .filter(member -> member.moves > 0)
        .map(log::solution)
        .toList();
  }

  private Driver parts() {
    return requireNonNull(parts, "a part cannot evaluate in its constructor");
  }

  private boolean beats(double[] trial, Candidate member) {
    Crossover mixing = parts().crossover();

    mixing.cross(trial, member.position);
    score(trial, member.position);
    boolean better = order.isBetter(score, member);
    if (better) {
      mixing.succeeded();
    }
    return trials.accepts(member, score, member, better);
  }

  private boolean isTie(Candidate holder) {
    return !order.isBetter(holder, score)
        && !(trials.hasOwnRule() && order.isBetter(score, holder));
  }

  private boolean improve(Candidate member, double[] trial) {
    if (trials.hasOwnRule()) {
      place(member, trial, score);
    } else {
      count(PointOrder.feasibleFirst(score, member));
      member.become(trial, score);
      members.improved(member);
      history.moved(member);
    }
    return true;
  }

  private void place(Candidate point, double[] position, Candidate rating) {
    boolean isMember = point.index != Candidate.OUTSIDE;
    count(isMember && point.moves > 0 && PointOrder.feasibleFirst(rating, point));
    point.become(position, rating);
    if (isMember) {
      members.moved(point);
      history.moved(point);
    }
  }

  private void count(boolean success) {
    successes += success ? 1 : 0;
    if (success && counters != null) {
      counters.add(0, 1, 0);
    }
  }

  private void score(double[] trial, double[] parent) {
    log.stopIfOver();
    if (!batching.hasRepaired(trial)) {
      prepare(trial, parent);
    }
    if (counters == null) {
      log.evaluate(trial, score);
    } else {
      double before = log.bestFeasible();
      log.evaluate(trial, score);
      double gain = before - log.bestFeasible();
      counters.add(1, 0, Double.isFinite(gain) ? gain : 0);
    }
    history.evaluated(trial, score);
    if (problem.isConstrained() || trials.hasOwnRule()) {
      System.arraycopy(trial, 0, score.position, 0, score.position.length);
    }
  }

  private void prepare(double[] trial, double[] parent) {
    TrialObserver observer = trialObserver;
    if (observer != null) {
      observer.proposed(trial);
    }
    if (!bounds.contains(trial)) {
      repair(trial, parent);
    }
    if (observer != null) {
      observer.repaired(trial);
    }
  }

  private void repair(double[] trial, double[] parent) {
    repairs++;
    boolean hasNan = false;
    for (int d = 0; d < spawn.length; d++) {
      if (Double.isNaN(trial[d])) {
        trial[d] = bounds.lower(d);
        hasNan = true;
      }
    }
    history.nanTrials += hasNan ? 1 : 0;
    parts().boundary().repair(trial, parent);
    for (int d = 0; d < spawn.length; d++) {
      trial[d] = bounds.clamp(d, trial[d]);
    }
  }
}
