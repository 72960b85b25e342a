package dev.lichen.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.Lichen;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.cli.Cli;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.recipe.Recipe;
import dev.lichen.slot.Commensalism;
import dev.lichen.slot.Part;
import dev.lichen.slot.Turn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyApiTest {
  private static final Recipe SOS = Lichen.recipe("sos");
  private static final Bounds BOX = Bounds.cube(2, -5, 5);

  @TempDir Path folder;
  private final AtomicLong calls = new AtomicLong();

  @Part(name = "idle")
  static final class Idle implements Commensalism {
    @Override
    public void interact(Turn turn) {
      turn.challengeSelf(turn.self().clone());
    }
  }

  private Problem bowl(double floor) {
    return Problem.of(
        x -> {
          calls.incrementAndGet();
          return x[0] * x[0] + x[1] * x[1] + floor;
        },
        BOX);
  }

  private static Study small() {
    return Study.named("small").with("evaluations", 200).with("runs", 3).with("population", 10);
  }

  private long callsOf(Study study) {
    calls.set(0);
    study.run(folder);
    return calls.get();
  }

  @Test
  void anAblationGivesTheNumbersOfTheCommand() throws IOException {
    Findings findings =
        Study.named("any")
            .ablation(SOS, SOS.with("mutualism.benefit", 1).with("boundary", "wrap"))
            .problems("sphere", "ackley")
            .with("dimensions", 5)
            .with("shifts", new double[] {0, 0.3})
            .with("evaluations", 1500)
            .with("runs", 12)
            .run();
    Path cli = folder.resolve("cli");
    String printed =
        Cli.ok(
            "ablate",
            "--from",
            "sos",
            "--set",
            "boundary=wrap",
            "--set",
            "mutualism.benefit=1",
            "--problems",
            "sphere,ackley",
            "--dimensions",
            5,
            "--evaluations",
            1500,
            "--runs",
            12,
            "--out",
            cli);

    assertThat(findings.effects())
        .hasSize(4)
        .zipSatisfy(
            Cli.rows(cli.resolve("effects.csv")),
            (effect, row) -> {
              assertThat(effect.change() + effect.placement())
                  .isEqualTo(row.getField("change") + row.getField("placement"));
              assertThat(effect.verdict().name())
                  .isEqualToIgnoringCase(row.getField("verdict").replace(' ', '_'));
              assertThat(
                      List.of(effect.a12(), effect.low(), effect.high(), effect.p(), effect.gain()))
                  .isEqualTo(
                      Stream.of("a12", "low", "high", "p_adjusted", "gain")
                          .map(row::getField)
                          .map(Double::valueOf)
                          .toList());
            });
    assertThat(findings.effects())
        .extracting(Effect::verdict)
        .contains(Verdict.HURTS, Verdict.NO_EVIDENCE);
    assertThat(findings.ranks().entrySet())
        .containsExactlyElementsOf(
            Cli.rows(cli.resolve("ranks.csv")).stream()
                .map(
                    row ->
                        Map.entry(
                            row.getField("algorithm"), Double.valueOf(row.getField("mean_rank"))))
                .toList());
    assertThat(printed).contains(findings.toString().substring("any".length()));
    assertThat(findings.writeReport(folder.resolve("java"))).isNotEmptyFile();
    assertThat(folder.resolve("java/runs.csv")).hasSameBinaryContentAs(cli.resolve("runs.csv"));
    assertThatThrownBy(() -> findings.writeReport(cli)).hasMessageContaining("is a study's folder");
  }

  @Test
  void aLambdaIsReusedOnlyUnderAStatedVersion() {
    Study study = small().algorithms(SOS);
    Study unversioned = study.problem("bowl", bowl(0));
    assertThat(List.of(callsOf(unversioned), callsOf(unversioned))).containsExactly(600L, 600L);
    assertThat(callsOf(study.problem("bowl", bowl(0).withFingerprint("data")))).isEqualTo(600);

    assertThat(callsOf(study.problem("bowl", bowl(0), "1"))).isEqualTo(600);
    assertThat(callsOf(study.problem("bowl", bowl(0), "1"))).isZero();
    assertThat(callsOf(study.problem("bowl", bowl(1), "2"))).isEqualTo(600);
    assertThat(callsOf(study.problem("bowl", bowl(1).maximized(), "2"))).isEqualTo(600);
  }

  @Test
  void aFileMayNameWhatJavaAdds() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.yaml"),
            "algorithms: [lichen-1, {name: lazy, base: sos, set: {commensalism: idle}}]\nproblems: [{problem: bowl, shift: 0.2}]\nevaluations: 900\nruns: 2");
    Study study = Study.load(file).parts(Idle.class).problem("bowl", bowl(0), "1");
    assertThat(List.of(callsOf(study), callsOf(study))).containsExactly(3600L, 0L);

    Findings findings = study.run(folder);
    assertThat(findings.ranks()).containsOnlyKeys("lichen-1", "lazy");
    assertThat(findings.effects()).isEmpty();
    assertThat(findings.warnings()).anyMatch(warning -> warning.startsWith("Too few runs"));
    findings.writeReport(folder.resolve("copy"));
    assertThat(folder.resolve("copy/runs.csv")).hasSameBinaryContentAs(folder.resolve("runs.csv"));
  }

  @Test
  void otherDesignsAreMappings() {
    Findings sweep =
        small()
            .problems("booth")
            .with("ablation", Map.of("from", SOS, "sweep", Map.of("sos.elite", List.of(0.1, 0.5))))
            .threads(1)
            .run();
    assertThat(sweep.effects())
        .extracting(Effect::change)
        .containsExactly("sos.elite=0.1", "sos.elite=0.5");
  }

  @Test
  void mistakesAndFailuresAreThrown() {
    Study study = small().algorithms(SOS);
    assertThatThrownBy(study.problem("bowl", bowl(0)).with("run", 5)::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean 'runs'?");
    assertThat(calls).hasValue(0);
    assertThatThrownBy(study.problem("broken", Problem.of(x -> x[7], BOX))::run)
        .isInstanceOf(RunException.class)
        .hasMessageContaining("3 runs failed");
  }
}
