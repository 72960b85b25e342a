package dev.lichen.internal.experiments.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.analysis.Effects;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.experiments.runner.Plan;
import dev.lichen.internal.experiments.runner.Progress;
import dev.lichen.internal.experiments.runner.StoreUpdater;
import dev.lichen.internal.experiments.runner.StudyRun;
import dev.lichen.internal.experiments.runner.Threads;
import dev.lichen.internal.experiments.store.Shard;
import dev.lichen.internal.experiments.store.Store;
import dev.lichen.internal.experiments.store.StoredResults;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.upgrade.OldRuns;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Parasitism;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AblationTest {
  private static final String TINY =
      "\nproblems: [sphere]\ndimensions: [3]\nevaluations: 100\nruns: 1";

  /** Uses other random numbers than the classic commensalism, and is otherwise the same. */
  @Part(name = "same")
  static final class Same implements Commensalism {
    @Override
    public void interact(Turn turn) {
      double[] self = turn.self(),
          partner = turn.randomPartner(),
          leader = turn.leader(),
          trial = turn.trial();
      for (int d = trial.length - 1; d >= 0; d--) {
        trial[d] = self[d] - turn.uniform(-1, 1) * (leader[d] - partner[d]);
      }
      turn.challengeSelf(trial);
    }
  }

  @Part(name = "amnesia")
  static final class Amnesia implements Parasitism {
    @Override
    public void interact(Turn turn) {
      turn.run().respawn(turn.run().population().best());
    }
  }

  @TempDir Path folder;

  private <T> T study(String yaml, Function<Results, T> reader) {
    Catalogue catalogue =
        Catalogue.installed()
            .with(List.of(FoundPlugin.of(registry -> registry.parts(Same.class, Amnesia.class))));
    Plan plan =
        new Plan(
            StudyDefinition.read(Yaml.readOwn(yaml, "study"), folder, "study", catalogue),
            catalogue);
    try (Store store = Store.create(folder)) {
      new StudyRun(plan, "", yaml, Shard.WHOLE)
          .complete(new StoreUpdater(store, new Threads(2), Progress.Display.NONE, OldRuns.ASK));
      return reader.apply(new StoredResults(store));
    }
  }

  private List<String> names(String ablation) {
    return study(
        "ablation: " + ablation + TINY,
        results -> results.algorithms().stream().map(Algorithm::name).toList());
  }

  @Test
  void eachDesignHasItsVariants() {
    assertThat(names("{from: sos, to: sps-sos}")).hasSize(8);
    assertThat(names("{from: soma, to: osoma}")).hasSize(4);
    assertThat(names("{from: sos, to: msasos, design: add-one}"))
        .containsExactly("sos", "sos+mutualism", "sos+commensalism", "sos+boundary", "msasos");
    assertThat(names("{from: sos, to: msasos, design: leave-one-out}"))
        .containsExactly(
            "sos",
            "msasos without mutualism",
            "msasos without commensalism",
            "msasos without boundary",
            "msasos");
    assertThat(names("{from: drgso, sweep: {gso.producers: [5, 10, 15]}}"))
        .containsExactly("drgso", "drgso+gso.producers=5", "drgso+gso.producers=15");
  }

  @Test
  void impossibleCombinationsAreListedWithTheirReason() {
    Ablation ablation =
        study(
            "ablation: {from: gso, to: drgso}" + TINY, results -> results.ablation().orElseThrow());
    assertThat(ablation.variants())
        .extracting(Ablation.Variant::algorithm)
        .containsExactly("gso", "gso+gso.producers", "drgso");
    assertThat(ablation.impossible())
        .singleElement()
        .satisfies(refused -> assertThat(refused.reason()).contains("differential", "producers"));
  }

  @Test
  void aPartBringsItsParametersAndAPhaseItsSlots() {
    String to =
        "{name: mine, base: sos, set: {loop: [ranging, sos], mutualism: subpopulation, mutualism.m: 0.2, sos.leader: phase}}";
    Map<String, Map<String, String>> settings =
        study(
            "ablation: {from: sos, design: add-one, to: " + to + "}" + TINY,
            results ->
                results.algorithms().stream()
                    .collect(Collectors.toMap(Algorithm::name, Algorithm::settings)));
    assertThat(settings)
        .containsOnlyKeys("sos", "sos+ranging", "sos+sos.leader", "sos+mutualism", "mine");
    assertThat(settings.get("sos+ranging"))
        .containsEntry("loop", "ranging+sos")
        .containsEntry("ranger", "classic")
        .containsEntry("mutualism", "classic");
    assertThat(settings.get("sos+mutualism"))
        .containsEntry("mutualism.m", "0.2")
        .containsEntry("sos.leader", "turn")
        .doesNotContainKey("ranger");
  }

  @Test
  @Tag("full")
  void aHarmlessPartShowsNoEvidenceAndAHarmfulOneHurts() {
    Effects effects =
        study(
            """
        ablation: {from: sos, to: {name: mine, base: sos, set: {commensalism: same, parasitism: amnesia, constraints: penalty}}}
        problems: [sphere, rosenbrock, ackley]
        dimensions: [10]
        shifts: [0, 0.3]
        evaluations: 2000
        runs: 15
        """,
            Effects::of);
    for (Placement placement : List.of(Placement.CENTRED, Placement.SHIFTED)) {
      assertThat(effects.effect("commensalism=same", placement).verdict())
          .hasToString("no evidence");
      assertThat(effects.effect("constraints=penalty", placement).verdict())
          .hasToString("no evidence");
      assertThat(effects.effect("parasitism=amnesia", placement).verdict()).hasToString("hurts");
    }
  }

  @Test
  void thePathTakesTheMostUsefulChangeFirst() {
    Ablation ablation =
        study(
            """
        algorithms: [{name: spoilt, base: sos, set: {commensalism: same, parasitism: amnesia, constraints: penalty}}]
        ablation: {from: spoilt, to: sos, design: path}
        problems: [sphere]
        evaluations: 2000
        runs: 10
        """,
            results -> results.ablation().orElseThrow());
    assertThat(ablation.path()).hasSize(3);
    assertThat(ablation.changes().get(ablation.path().get(0))).isEqualTo("parasitism=classic");
    assertThat(ablation.variants()).hasSize(1 + 3 + 2 + 1);
  }

  @Test
  @Tag("full")
  void osomaOwesItsGainOnRastriginToStepDecayAndNotToOpposition() {
    Effects effects =
        study(
            "{ablation: {from: soma, to: osoma}, problems: [rastrigin], shifts: [0, 0.2], evaluations: 1e6, target: 1e-18, runs: 50}",
            Effects::of);
    for (Placement placement : List.of(Placement.CENTRED, Placement.SHIFTED)) {
      assertThat(effects.effect("steps.decay=0.99", placement).verdict()).hasToString("helps");
      assertThat(effects.effect("opposition=box", placement).verdict()).hasToString("no evidence");
    }
  }
}
