package dev.lichen.internal.equations.runtime;

import dev.lichen.error.RunException;
import dev.lichen.internal.core.catalogue.Range;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.internal.core.engine.SourceLine;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.Variable;
import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Population;
import dev.lichen.slot.Control;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run's copy of a text. The compiler writes the subclass, which uses what is protected here.
 */
public abstract class CompiledText {
  private static final long STEPS_BETWEEN_LOOKS = 100_000;
  private static final double MOST_IDLE_STEPS = 3e7;
  private static final double MOST_IDLE_STEPS_A_PAIR = 1_000;

  /**
   * What a copy is made from.
   *
   * @param sites the positions in the text that the compiled code refers to by number. The first is
   *     that of its last statement
   * @param lines those of the sites that are effects
   * @param limits for a control, those of its number
   * @param told the warnings that the user has had, in any run
   */
  public record Setup(
      CheckedText text,
      int[] sites,
      Map<Integer, SourceLine> lines,
      RunState run,
      List<Control> parameters,
      Optional<Range> limits,
      Set<String> told) {}

  protected final RunState run;
  protected final Population population;
  protected final MemberWords members;
  protected final Rng random;
  protected final Draws draws;
  protected final Effects effects;
  protected final Values values;
  protected final double[] lower;
  protected final double[] upper;
  protected long sweeps;

  final Warnings warnings;
  private final MemberState<Values> kept;
  private final Parameters outside;
  private final Parameters inside;
  private Parameters parameters;
  private @Nullable Member self;
  private long renewals = -1;
  private int pooledBeforeSweep;

  private final double mostIdleSteps;
  private long steps;
  private long idleSteps;
  private long evaluations;

  protected CompiledText(Setup setup) {
    List<Variable> variables = setup.text().variables();
    run = setup.run();
    population = run.population();
    lower = IntStream.range(0, run.dimension()).mapToDouble(run.bounds()::lower).toArray();
    upper = IntStream.range(0, run.dimension()).mapToDouble(run.bounds()::upper).toArray();
    values = new Values(variables, false, lower.length);
    kept = run.newMemberState(member -> new Values(variables, true, run.dimension()));
    warnings = new Warnings(setup.text(), setup.sites(), this::isNan);
    members = new MemberWords(run, setup.text());
    random = run.random();
    draws = new Draws(run);
    effects = new Effects(run, members, warnings, setup.lines());
    outside = new Parameters(setup.parameters());
    inside = new Parameters(setup.parameters());
    parameters = outside;
    mostIdleSteps =
        MOST_IDLE_STEPS + MOST_IDLE_STEPS_A_PAIR * population.size() * population.size();
    run.history().whenFinished(() -> warnings.tell(setup.told()));
  }

  /**
   * Runs the declarations: each keep for the new members, and each carry if this is the first time.
   */
  protected abstract void declare(boolean isFirst);

  /** Runs the other lines. */
  protected abstract void execute();

  protected double[] leader() {
    return population.best().position();
  }

  protected final Selection newSelection() {
    return new Selection(run, warnings);
  }

  protected final Values kept(Member member) {
    return kept.of(member);
  }

  /** The member whose turn it is, or else the best. */
  protected final Member self() {
    return self == null ? population.best() : self;
  }

  protected final double parameter(int slot) {
    if (!parameters.isKnown(slot)) {
      parameters.ask(slot, self());
    }
    return parameters.get(slot);
  }

  protected final void beginTurn(Member member) {
    self = member;
    values.members[0] = member;
    parameters = inside;
    inside.beginTurn();
  }

  protected final void endTurns() {
    self = null;
    parameters = outside;
  }

  protected final void beginSweep(boolean together) {
    sweeps++;
    pooledBeforeSweep = effects.pool.size();
    if (together) {
      effects.defer();
    }
  }

  protected final void endSweep() {
    endTurns();
    effects.carryOutDeferred();
    effects.pool.release(pooledBeforeSweep);
    welcomeNewMembers();
  }

  /** Counts work, and stops a text that goes on for too long without evaluating. */
  protected final void step(int work, int site) {
    steps += work;
    if (steps > STEPS_BETWEEN_LOOKS) {
      look(site);
    }
  }

  /** Runs the text as one generation, or as a member's turn. */
  final void runFor(@Nullable Member member) {
    endTurns();
    outside.beginTurn();
    welcomeNewMembers();
    if (member != null) {
      beginTurn(member);
    }
    execute();
    if (effects.pool.size() > 0) {
      effects.pool.release(0);
    }
  }

  private void welcomeNewMembers() {
    if (renewals != run.history().renewals()) {
      boolean isFirst = renewals < 0;
      renewals = run.history().renewals();
      declare(isFirst);
      for (int k = 0; k < population.size(); k++) {
        kept(population.get(k)).isNew = false;
      }
    }
  }

  private void look(int site) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
    idleSteps = run.evaluations() == evaluations ? idleSteps + steps : 0;
    evaluations = run.evaluations();
    steps = 0;
    if (idleSteps > mostIdleSteps) {
      throw new RunException(
          warnings.placeOf(site)
              + ": the text has gone on for too long without evaluating a point, so it was stopped. Look for a repeat without end, or for a chance of evaluating that has fallen to 0.");
    }
  }

  private boolean isNan(Variable variable) {
    return (variable.kind() == Variable.Kind.KEEP ? kept(self()) : values).hasNan(variable);
  }
}
