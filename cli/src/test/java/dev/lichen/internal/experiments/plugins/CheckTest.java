package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("full")
class CheckTest {
  private PluginKit kit;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    kit = new PluginKit(folder);
  }

  private Cli checkMutualism(String coordinate) throws IOException {
    String code =
        """
        @Part(name = "mine")
        class Mine implements Mutualism {
          public void interact(Turn turn) {
            java.util.Arrays.setAll(turn.trial(), d -> %s);
            turn.challengeSelf(turn.trial());
          }
        }""";
    return Cli.run("check", kit.source("Mine.java", code.formatted(coordinate)));
  }

  private Cli checkPlugin(String registrations) throws IOException {
    String code = "class Mine implements Plugin { public void register(Registry r) { %s } }";
    return Cli.run("check", kit.source("Mine.java", code.formatted(registrations)));
  }

  @Test
  void theExampleKeepsEveryClauseAndOtherPluginsAreNotChecked() {
    assertThat(
            Cli.ok(
                "check",
                PluginKit.EXAMPLES.resolve("LeaderPull.java"),
                "--plugin",
                PluginKit.EXAMPLES.resolve("RandomWalk.java")))
        .contains(
            "mutualism=leader-pull, tried in sos",
            "ok       translation",
            "11 clauses kept, 0 broken",
            "It cannot see a pull to the centre")
        .doesNotContain("walk", "arning");
  }

  @Test
  void centreBiasIsAWarningThatNamesThePart() throws IOException {
    Cli result = checkMutualism("turn.self()[d] / 2");
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("Warning: centre bias in mutualism=mine.");
  }

  @Test
  void aGeneratorOfItsOwnBreaksReplayAndIsNotCalledBias() throws IOException {
    Cli result = checkMutualism("turn.self()[d] + Math.random()");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains("ok       exact budget", "BROKEN   replay: the same seed")
        .doesNotContain("bias");
  }

  @Test
  void aCrashIsShownOnceWithItsLine() throws IOException {
    Cli result = checkMutualism("turn.self()[d + 1]");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("Mine.java:4", "as above");
  }

  @Test
  void aBrokenRecipeDoesNotHideTheRest() throws IOException {
    Cli result =
        checkPlugin(
            """
            r.recipe(Recipe.basedOn("sos").named("typo").with("mutualism", "clasic"), "", "");
            r.bindings(binder -> binder.bind(Parasitism.class).toInstance(turn -> {}));
            """);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "recipe typo",
            "'clasic'",
            "binding of parasitism, tried in sos",
            "10 clauses kept, 1 broken");
  }

  @Test
  void problemsMustReplayAndBeSafeToShare() throws IOException {
    Cli result =
        checkPlugin(
            """
            Bounds box = Bounds.cube(2, 0, 1);
            r.problem(new ProblemDefinition("sound", "", q -> Problem.of(x -> x[0], box)));
            r.problem(new ProblemDefinition("noisy", "", q -> Problem.of(x -> Math.random(), box)));
            r.problem(new ProblemDefinition("counting", "", q -> { int[] n = {0}; return Problem.of(x -> n[0]++, box); }));
            r.problem(new ProblemDefinition("needy", "", q -> { throw new InputException("give a file"); }));
            """);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .containsPattern("problem sound\\s+ok +replay\\s+ok +two runs at once")
        .containsPattern("problem noisy\\s+BROKEN +replay")
        .containsPattern("problem counting\\s+ok +replay\\s+BROKEN +two runs at once")
        .contains("problem needy, not tried: give a file");
  }
}
