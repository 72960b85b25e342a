package dev.lichen.internal.experiments.identity;

import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.store.Identity;
import java.util.function.Function;

/**
 * The one list of what a run's result depends on. The store's identity has all of it, and {@link
 * InJournal} says what a journal does with each. {@code RunInputTest} assigns every option to one
 * of these, or says why it changes no result.
 */
enum RunInput {
  RECIPE("recipe", InJournal.MUST_BE_EQUAL, run -> Identity.text(run.recipe().identity())),
  PROBLEM(
      "problem: its program, box, start or another of its options differs",
      InJournal.MUST_BE_EQUAL,
      run -> Identity.text(run.problem().identity())),
  SEED("seed", InJournal.MUST_BE_EQUAL, run -> Long.toString(run.seed())),
  CODE("version of the code", InJournal.MUST_BE_EQUAL, RunInputs::code),
  EVALUATIONS(
      "evaluations",
      InJournal.MUST_GIVE_THE_SAME_ANSWERS,
      run -> Long.toString(run.budget().evaluations())),
  ON_FAILURE(
      "on-failure",
      InJournal.MUST_GIVE_THE_SAME_ANSWERS,
      run -> run.budget().tolerant() ? "nan" : ""),
  /** Unless failures count as NaN, a run that meets its timeout has no result. */
  TIMEOUT(
      "timeout",
      InJournal.MUST_GIVE_THE_SAME_ANSWERS,
      run -> run.budget().tolerant() ? finite(run.problem().timeout()) : ""),
  TARGET(
      "target",
      InJournal.ONLY_ENDS_THE_RUN,
      run -> finite(run.budget().target().orElse(Double.NaN))),
  STALL(
      "stall",
      InJournal.ONLY_ENDS_THE_RUN,
      run ->
          run.budget().stall() < Budget.MAX_EVALUATIONS ? Long.toString(run.budget().stall()) : ""),
  MIN_IMPROVEMENT(
      "min-improvement",
      InJournal.ONLY_ENDS_THE_RUN,
      run -> run.budget().minImprovement() > 0 ? finite(run.budget().minImprovement()) : ""),
  /**
   * It changes the result of a noisy objective. A journal has only the answers that were paid for.
   */
  CACHE("cache", InJournal.MUST_GIVE_THE_SAME_ANSWERS, run -> run.budget().cached() ? "true" : ""),
  TIME_LIMIT("time-limit", InJournal.ONLY_ENDS_THE_RUN, run -> finite(run.budget().seconds()));

  /** How an input bears on the answers in a journal. */
  enum InJournal {
    /** The journal's header has its digest, in this order. */
    MUST_BE_EQUAL,
    /** It may differ if the journal finds that no point or answer would. */
    MUST_GIVE_THE_SAME_ANSWERS,
    /** No part and no objective sees it. */
    ONLY_ENDS_THE_RUN
  }

  /** Its key in the store, or what a journal's complaint calls it. */
  final String label;

  final InJournal inJournal;

  @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
  private final Function<RunInputs, String> spelling;

  RunInput(String label, InJournal inJournal, Function<RunInputs, String> spelling) {
    this.label = label;
    this.inJournal = inJournal;
    this.spelling = spelling;
  }

  /** Its value in one spelling; empty if it is not set. */
  String in(RunInputs run) {
    return spelling.apply(run);
  }

  private static String finite(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : "";
  }
}
