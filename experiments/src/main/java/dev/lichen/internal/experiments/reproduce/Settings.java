package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.study.StudyDefinition;
import java.util.ArrayList;
import java.util.List;

/** Says what a study ran, and exactly how that falls short of the full experiment. */
final class Settings {
  private Settings() {}

  static String describe(StudyDefinition study, StudyDefinition whole) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "%s: %s on %s; %s of up to %s evaluations; seed %s."
            .formatted(
                study.name(),
                String.join(", ", algorithms(study)),
                cases(study),
                Prose.count(study.runs(), "run"),
                Numbers.grouped(study.budgetSpec().on(study.problems().get(0)).evaluations()),
                study.seed()));
    study
        .budgetSpec()
        .root()
        .real("target-error")
        .ifPresent(
            error -> sentences.add("A run ends at an error of " + Numbers.exact(error) + "."));
    List<String> cuts = new ArrayList<>();
    if (study.runs() < whole.runs()) {
      cuts.add(
          "the runs, from %s to %s, so that small differences show as ties"
              .formatted(whole.runs(), study.runs()));
    }
    addMissing(cuts, "the algorithms ", algorithms(whole), algorithms(study));
    addMissing(cuts, "the functions ", functions(whole), functions(study));
    if (!cuts.isEmpty()) {
      sentences.add("Cut: " + String.join("; ", cuts) + ". The budget is not cut.");
    }
    sentences.addAll(study.notices());
    return String.join(" ", sentences);
  }

  private static String cases(StudyDefinition study) {
    List<Double> shifts =
        study.problems().stream()
            .map(built -> built.description().shift())
            .filter(shift -> shift != 0)
            .toList();
    return Prose.count(study.problems().size() - shifts.size(), "function")
        + (shifts.isEmpty()
            ? ""
            : ", %s of them also shifted by %s"
                .formatted(shifts.size(), Rounded.of(shifts.get(0))));
  }

  private static void addMissing(
      List<String> cuts, String lead, List<String> all, List<String> kept) {
    List<String> missing = all.stream().filter(name -> !kept.contains(name)).toList();
    if (!missing.isEmpty()) {
      cuts.add(lead + String.join(", ", missing));
    }
  }

  private static List<String> algorithms(StudyDefinition study) {
    return study.algorithms().stream().map(ResolvedRecipe::name).toList();
  }

  private static List<String> functions(StudyDefinition study) {
    return study.problems().stream()
        .map(built -> built.description().problem())
        .distinct()
        .toList();
  }
}
