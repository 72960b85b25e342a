package dev.lichen.internal.analysis.report;

import com.google.common.collect.Multimaps;
import dev.lichen.internal.analysis.Effect;
import dev.lichen.internal.analysis.Effects;
import dev.lichen.internal.analysis.Interaction;
import dev.lichen.internal.analysis.SweepWinner;
import dev.lichen.internal.analysis.Verdict;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.results.Ablation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an ablation found, in sentences. */
final class AblationFindings {
  /** A factor that rounds to 1.1. */
  private static final double NOTABLE_GAIN = 0.03;

  private final Effects effects;
  private final Ablation ablation;
  private final Labels labels;

  AblationFindings(Effects effects, Labels labels) {
    this.effects = effects;
    this.ablation = effects.ablation();
    this.labels = labels;
  }

  /** Says what was ablated, and what each change is compared with. */
  String design() {
    String ends =
        "from " + labels.algorithm(ablation.from()) + " to " + labels.algorithm(ablation.to());
    String design =
        switch (ablation.design()) {
          case FACTORIAL ->
              "Factorial ablation " + ends + ": each change in every combination of the others.";
          case LEAVE_ONE_OUT ->
              "Leave-one-out ablation " + ends + ": each change with all the others made.";
          case ADD_ONE ->
              "Add-one ablation " + ends + ": each change with none of the others made.";
          case PATH -> "Greedy path " + ends + ": each step against the one before it.";
          case DISSECTION ->
              "Dissection of "
                  + labels.algorithm(ablation.from())
                  + ": the whole against each variant that lacks one piece.";
          case SWEEP -> "Sweep: each value against " + labels.algorithm(ablation.from()) + ".";
        };
    int impossible = ablation.impossible().size();
    return design + Prose.onlyIf(impossible > 0, " This leaves out " + leftOut() + ".");
  }

  /** Such as "2 combinations that cannot run". */
  String leftOut() {
    int count = ablation.impossible().size();
    return ablation.dissection().isPresent()
        ? Prose.count(count, "knock-out") + " that cannot run or would repeat another"
        : Prose.count(count, "combination") + " that cannot run";
  }

  /** The effects of each change, under its name, which on a path has the step's number. */
  Map<String, List<Effect>> byChange() {
    Map<String, List<Effect>> groups =
        Multimaps.asMap(Multimaps.index(effects.changes(), Effect::change));
    if (ablation.design() != Ablation.Design.PATH) {
      return groups;
    }
    Map<String, List<Effect>> steps = new LinkedHashMap<>();
    groups.forEach((change, group) -> steps.put((steps.size() + 1) + ". " + change, group));
    return steps;
  }

  static String verdict(Effect effect) {
    return effect.isMeasured() ? effect.verdict().toString() : "not measured";
  }

  /** A sentence for each change. */
  List<Finding> verdicts() {
    return byChange().entrySet().stream().map(e -> verdicts(e.getKey(), e.getValue())).toList();
  }

  /** What the verdicts alone do not say. */
  List<Finding> remarks() {
    List<Finding> remarks = new ArrayList<>();
    if (!effects.totals().isEmpty()) {
      remarks.add(verdicts("Making all the changes", effects.totals()));
    }
    effects.winners().stream().map(this::winner).forEach(remarks::add);
    effects.changes().stream().flatMap(effect -> exceptions(effect).stream()).forEach(remarks::add);
    effects.interactions().stream()
        .filter(interaction -> interaction.estimate().isSignificant())
        .map(this::interaction)
        .forEach(remarks::add);
    return remarks;
  }

  /** A sentence for each combination that cannot run. */
  List<Finding> impossible() {
    return ablation.impossible().stream()
        .map(
            combination ->
                new Finding(
                    combination.changes().stream()
                        .sorted()
                        .map(ablation.changes()::get)
                        .collect(Collectors.joining(" with ")),
                    (ablation.dissection().isPresent() ? " is left out: " : " cannot run: ")
                        + combination.reason()))
        .toList();
  }

  private Finding verdicts(String subject, List<Effect> group) {
    List<String> clauses = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      List<String> places =
          group.stream()
              .filter(effect -> effect.isMeasured() && effect.verdict() == verdict)
              .map(effect -> "on " + labels.problems(effect.placement()) + size(effect))
              .toList();
      if (!places.isEmpty()) {
        clauses.add(
            verdict == Verdict.NO_EVIDENCE
                ? "shows no evidence of an effect " + String.join(" or ", places)
                : verdict + " " + Prose.list(places));
      }
    }
    String rest = clauses.isEmpty() ? "could not be measured" : String.join(", but ", clauses);
    return new Finding(asSubject(subject), " " + rest + ".");
  }

  /** The change "add the phase soma" is, in a sentence, "adding the phase soma". */
  private static String asNoun(String change) {
    return change.replaceFirst("^(\\d+\\. )?(add|remov)e? the phase ", "$1$2ing the phase ");
  }

  private static String asSubject(String change) {
    return asNoun(change)
        .replaceFirst("^adding the", "Adding the")
        .replaceFirst("^removing the", "Removing the");
  }

  private static String size(Effect effect) {
    if (effect.verdict() == Verdict.NO_EVIDENCE) {
      return "";
    }
    double orders = Math.abs(effect.gain());
    boolean agrees = (effect.gain() > 0) == (effect.verdict() == Verdict.HELPS);
    String error =
        (agrees ? ", error " : ", yet error ")
            + (orders >= 1
                ? Rounded.fixed(orders, 1) + " orders of magnitude"
                : Rounded.of(StrictMath.pow(10, orders), 2) + " times")
            + (effect.gain() > 0 ? " lower" : " higher");
    return " (A12 " + Rounded.fixed(effect.a12(), 2) + (orders >= NOTABLE_GAIN ? error : "") + ")";
  }

  /** Names the cases that have a verdict of their own, if the overall one hides any of them. */
  private Optional<Finding> exceptions(Effect effect) {
    List<Verdict> found =
        Stream.of(Verdict.HELPS, Verdict.HURTS)
            .filter(v -> !effect.casesWhereIt(v).isEmpty())
            .toList();
    if (found.stream().allMatch(verdict -> verdict == effect.verdict())) {
      return Optional.empty();
    }
    String cases =
        found.stream()
            .map(verdict -> verdict + " on " + labels.list(effect.casesWhereIt(verdict)))
            .collect(Collectors.joining(", but "));
    String problems = labels.problems(effect.placement());
    String rest =
        found.size() > 1
            ? " is uneven on " + problems + ": it " + cases + "."
            : " " + cases + ", though not on " + problems + " as a whole.";
    return Optional.of(new Finding(asSubject(effect.change()), rest));
  }

  private Finding winner(SweepWinner winner) {
    return new Finding(
        winner.best(),
        " ranks best in the sweep on "
            + labels.problems(winner.placement())
            + (winner.rivals().isEmpty()
                ? ", and beats each of the others."
                : ", with no evidence that it beats " + Prose.list(winner.rivals()) + "."));
  }

  private Finding interaction(Interaction interaction) {
    return new Finding(
        asSubject(interaction.first()) + " and " + asNoun(interaction.second()),
        " interact on %s: the A12 of each is %s %s when the other is present."
            .formatted(
                labels.problems(interaction.placement()),
                Rounded.fixed(Math.abs(interaction.estimate().value()), 2),
                interaction.estimate().value() > 0 ? "higher" : "lower"));
  }
}
