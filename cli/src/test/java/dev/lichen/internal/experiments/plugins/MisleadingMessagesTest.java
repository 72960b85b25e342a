package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.core.catalogue.Catalogue;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A message names the real cause, and a check that passes has checked something. */
class MisleadingMessagesTest {
  private static final String SMALL = " --problem sphere --dimension 3 --evaluations 400";

  @TempDir private Path folder;

  private static Cli run(String line, Object... more) {
    return Cli.run(Stream.concat(Splitter.on(' ').splitToStream(line), Stream.of(more)).toArray());
  }

  private Path source(String code) throws IOException {
    return new PluginKit(folder).source("Mine.java", code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Partner { public Member choose(Member m)",
        "Acceptance { public boolean accepts(Point a, Point b)",
        "Crossover { public void cross(double[] a, double[] b)",
        "Control { public double next(Member m)"
      })
  void checkTriesAPartWhereItIsCalled(String declaration) throws IOException {
    Cli said =
        run(
            "check",
            source(
                "@Part(name = \"boom\") record Mine() implements "
                    + declaration
                    + " { throw new IllegalStateException(\"always fails\"); } }"));
    assertThat(said.status()).as(said.err()).isOne();
    assertThat(said.out()).contains("always fails").doesNotContain("requirePopulation");
  }

  @Test
  void checkTriesABindingWhereItIsCalled() throws IOException {
    Cli said =
        run(
            "check",
            source(
                """
        public class Mine implements Plugin {
          public void register(Registry registry) {
            registry.bindings(binder -> binder.bind(Partner.class).toInstance(member -> { throw new IllegalStateException("always fails"); }));
          }
        }
        """));
    assertThat(said.out()).contains("BROKEN", "always fails");
  }

  @Test
  void aPartThatNothingCallsHasNotBeenChecked() throws IOException {
    Cli said =
        run(
            "check",
            source(
                """
        @Slot(name = "idle", standard = "never") interface Idle { void act(); }
        @Part(name = "never") record Never() implements Idle { public void act() {} }
        @Part(name = "forgetful") record Mine(Run run, Idle idle) implements Loop {
          public void generation() { run.respawn(run.population().get(0)); }
        }
        """));
    assertThat(said.status()).isOne();
    assertThat(said.out()).contains("idle=never was never called");
  }

  @ParameterizedTest
  @ValueSource(strings = {"member", "null"})
  void aWrongAnswerOfAPluginIsNotBlamedOnThePartThatAsked(String answer) throws IOException {
    Path plugin =
        source(
            "@Part(name = \"odd\") record Mine() implements Partner { public Member choose(Member member) { return "
                + answer
                + "; } }");
    assertThat(
            Cli.logOf(
                () -> run("solve --algorithm sos --set partner=odd" + SMALL, "--plugin", plugin)))
        .contains("partner=odd (" + plugin + ")")
        .doesNotContain("Mutualism.java");
  }

  @ParameterizedTest
  @CsvSource({
    "recombination=exponential, de.crossover=exponential",
    "mutation=current-to-pbest-1 --set mutation.pull=0.5, de.mutation=current-to-pbest-1 --set de.mutation.pull=0.5"
  })
  void aSlotsNameWorksAsAKey(String bySlot, String inFull) {
    String line = "solve --algorithm de --format csv" + SMALL;
    assertThat(run(line + " --set " + bySlot).out())
        .isEqualTo(run(line + " --set " + inFull).out())
        .isNotEqualTo(run(line).out())
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "crossover=exponential, de.crossover=exponential",
    "loop=de+lshade --set recombination=exponential, de.crossover or lshade.crossover",
    "recombination=binomial --set de.crossover=exponential, de.crossover is set twice"
  })
  void aWrongKeyNamesTheRightOne(String settings, String advice) {
    assertThat(run("solve --algorithm de --set " + settings + SMALL).err()).contains(advice);
  }

  @Test
  void aSweepTakesASlotsNameToo() {
    assertThat(
            run(
                    "ablate --from de --sweep recombination=exponential --runs 2 --shift 0" + SMALL,
                    "--out",
                    folder)
                .out())
        .contains("recombination=exponential");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dev.lichen.gso.Heads", "Heads"})
  void describeTakesATypesFullName(String name) {
    assertThat(Cli.ok("describe", name)).contains("The members' heads");
  }

  @Test
  void vectorsThatAreDemandedAndMissingAreNamed() throws Exception {
    Process java =
        new ProcessBuilder(
                Cli.process(
                    "-Dlichen.vectors=true", "solve", "--algorithm", "de", "--problem", "sphere"))
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("cannot load the module jdk.incubator.vector");
    assertThat(java.waitFor()).isEqualTo(2);
  }

  /** Octave's javaaddpath gives Lichen a class loader that the thread does not know. */
  @Test
  void pluginsBesideLichenAreFoundWhateverTheThreadsClassLoader() throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader empty =
        new URLClassLoader(new URL[0], ClassLoader.getPlatformClassLoader())) {
      thread.setContextClassLoader(empty);
      assertThat(Catalogue.installed().recipes()).containsKey("cmaes");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
