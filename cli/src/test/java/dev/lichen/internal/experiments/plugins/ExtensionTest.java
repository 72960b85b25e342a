package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.text.Numbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of extension, built outside the reactor. */
class ExtensionTest {
  private static final String DESIGN_SNIPPET =
      """
      /** Moves an organism by a random share of the gap between the leader and a partner. */
      @Part(name = "mine", source = "Cheng & Prayogo 2014")
      final class ClassicCommensalism implements Commensalism {
        @Override
        public void interact(Turn turn) {
          double[] self = turn.self(), partner = turn.randomPartner(), leader = turn.leader(), trial = turn.trial();
          for (int d = 0; d < trial.length; d++) {
            trial[d] = self[d] + turn.uniform(-1, 1) * (leader[d] - partner[d]);
          }
          turn.challengeSelf(trial); // repairs, evaluates, and keeps the better one
        }
      }
      """;

  private PluginKit kit;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    kit = new PluginKit(folder.resolve("a folder"));
  }

  private static String solve(String algorithm, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "solve",
            "--algorithm",
            algorithm,
            "--problem",
            "sphere",
            "--dimension",
            3,
            "--evaluations",
            2000,
            "--format",
            "csv");
    return Cli.rows(Cli.ok(Stream.concat(usual, Stream.of(more)).toArray())).get(0).getField("x");
  }

  @Test
  void aPartWrittenFromThePaperMatchesTheBuiltInOne() throws IOException {
    Path mine = kit.source("Mine.java", DESIGN_SNIPPET);
    assertThat(solve("sos", "--plugin", mine, "--set", "commensalism=mine"))
        .isEqualTo(solve("sos"));
  }

  @Test
  void theExampleIsShortAndGetsAVerdictAndAReport() throws IOException {
    Path example = PluginKit.EXAMPLES.resolve("LeaderPull.java");
    Path out = kit.folder().resolve("out");
    String said =
        Cli.ok(
            "ablate",
            "--plugin",
            example,
            "--from",
            "sos",
            "--to",
            PluginKit.EXAMPLES.resolve("leader-pull.yaml"),
            "--problem",
            "sphere",
            "--dimension",
            5,
            "--evaluations",
            1000,
            "--runs",
            10,
            "--out",
            out);
    assertThat(Files.readAllLines(example)).hasSizeLessThanOrEqualTo(25);
    assertThat(said).contains("verdict", "mutualism=leader-pull");
    assertThat(out.resolve("report.html")).content().contains("LeaderPull.java");
  }

  @Test
  void aNewLoopUsesANewSlot() {
    Path walk = PluginKit.EXAMPLES.resolve("RandomWalk.java");
    assertThat(solve("walk", "--plugin", walk, "--set", "stride=cauchy"))
        .isNotEqualTo(solve("walk", "--plugin", walk));
    assertThat(Cli.ok("describe", "stride", "--plugin", walk))
        .contains("normal (standard)", "cauchy");
  }

  @Test
  void aJarAddsAProblem() throws IOException {
    String code =
        """
        public class Plane implements Plugin {
          public void register(Registry registry) {
            registry.problem(new ProblemDefinition("plane", "", request -> Problem.of(x -> 2 * x[0] + x[1], Bounds.cube(2, 0, 9))));
          }
        }""";
    Path jar = kit.jar("jars/plane.jar", "Plane", code, "# a comment\r\nPlane\r\n");
    Cli result = Cli.withInput("3 4\n", "eval", "--problem", "plane", "--plugin", jar.getParent());
    assertThat(Double.parseDouble(result.out())).isEqualTo(10);
    assertThat(Cli.ok("list", "plugins", "--plugin", jar.getParent()))
        .containsPattern("Plane +problem plane +" + Pattern.quote(jar.toString()));
  }

  private Path override(String name, int x) throws IOException {
    return kit.source(
        name + ".java",
        """
        class %s implements Plugin {
          @Part(name = "to-%d")
          static class Fixed implements BoundaryRepair {
            public void repair(double[] trial, double[] parent) { java.util.Arrays.fill(trial, %d); }
          }
          public void register(Registry registry) {
            registry.parts(Fixed.class);
            registry.bindings(binder -> binder.bind(BoundaryRepair.class).toInstance(new Fixed()));
          }
        }"""
            .formatted(name, x, x));
  }

  @Test
  void aBindingOverridesTheRecipeWhateverTheOrderOfThePlugins() throws IOException {
    Path zero = override("Zero", 0);
    Path one = override("One", 1);
    assertThat(Numbers.reals("x", solve("sos", "--plugin", zero))).containsOnly(0);
    assertThat(Numbers.reals("x", solve("sos"))).doesNotContain(0);
    assertThat(solve("sos", "--plugin", zero, "--plugin", one))
        .isEqualTo(solve("sos", "--plugin", one, "--plugin", zero));
  }

  @Test
  void filesReferToOneAnotherAndEachLoadsOnce() throws IOException {
    Path part = kit.source("any name.java", DESIGN_SNIPPET.replace("final class", "public class"));
    Path plugin =
        kit.source(
            "other/Mine.java",
            "class Mine implements Plugin { public void register(Registry r) { r.parts(ClassicCommensalism.class); } }");
    Catalogue catalogue =
        Plugins.catalogue(List.of(part, plugin, kit.folder().resolve("other/../any name.java")));
    assertThat(catalogue.parts("commensalism").get("mine").origin()).isEqualTo(plugin.toString());
  }

  @Test
  void aFileCompilesToTheSameBytesHoweverAndWhereverItIsSaved() throws IOException {
    String text = Files.readString(kit.source("Mine.java", DESIGN_SNIPPET.replace("&", "\u548c")));
    byte[] clean = compiled(kit.folder().resolve("Mine.java"));
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path saved = kit.write(charset + "/Mine.java", "");
      Files.writeString(saved, "\uFEFF" + text.replace("\n", "\r\n"), charset);
      assertThat(compiled(saved)).isEqualTo(clean);
    }
  }

  private static byte[] compiled(Path source) throws IOException {
    PartType part = Plugins.catalogue(List.of(source)).parts("commensalism").get("mine");
    assertThat(part.origin()).isEqualTo(source.toString());
    assertThat(part.source()).contains("\u548c");
    return Files.readAllBytes(
        FoundPlugin.locationOf(part.type()).orElseThrow().resolve("ClassicCommensalism.class"));
  }
}
