package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gets one message that names the file and the cure. */
@Tag("full")
class BrokenPluginTest {
  private PluginKit kit;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    kit = new PluginKit(folder);
  }

  private static String complaint(Path... plugins) {
    Stream<Object> options = Arrays.stream(plugins).map(plugin -> "--plugin=" + plugin);
    Cli result = Cli.run(Stream.concat(Stream.of("list", "plugins"), options).toArray());
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains(plugins[0].toString()).doesNotContain("\tat ");
    return result.err();
  }

  @Test
  void compilerErrorsLookAsJavacShowsThem() throws IOException {
    Path file = kit.write("Bad.java", "class Bad {\n  int x = y;\n}\n");
    assertThat(complaint(file))
        .containsIgnoringNewLines(
            file + ":2: error: cannot find symbol\n  int x = y;\n          ^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A implements Mutualism { public void interact(Turn t) {} }                            | Annotate a class with @Part
          @Part(name = "classic") class A implements Mutualism { public void interact(Turn t) {} }    | Rename one
          @Part(name = "a") class A {}                                                                | must implement one slot
          record A(int x) implements Plugin { public void register(Registry r) {} }                   | a constructor without arguments
          class A implements Plugin { int x = 1 / "".length(); public void register(Registry r) {} }  | / by zero
          class A implements Plugin { public void register(Registry r) { "".charAt(1); } }            | failed while registering
          """)
  void aFaultySource(String code, String cure) throws IOException {
    assertThat(complaint(kit.source("A.java", code))).contains(cure);
  }

  @Test
  void aSourceCannotBeShadowedByAClassOfTheSameName() throws IOException {
    assertThat(
            complaint(kit.write("Copy.java", "package dev.lichen.sos; class ClassicMutualism {}")))
        .contains("Remove its package line");
    Path jar = kit.jar("probe.jar", "Probe", PluginKit.probe("0"), "Probe");
    assertThat(complaint(kit.source("Probe.java", PluginKit.probe("1")), jar))
        .contains("is also in", "probe.jar");
  }

  @Test
  void aJarWithNoServiceFileIsRefusedEvenBesideAGoodPlugin() throws IOException {
    Path jar = kit.jar("probe.jar", "Probe", PluginKit.probe("0"), null);
    assertThat(complaint(jar)).contains("Add the file META-INF/services/dev.lichen.plugin.Plugin");
    assertThat(complaint(jar, PluginKit.EXAMPLES.resolve("LeaderPull.java")))
        .contains("no service file");
  }

  @ParameterizedTest
  @CsvSource({"Prob, must name a public class", "'', is empty", "Probe$Fixed, implements Plugin"})
  void aFaultyServiceFile(String services, String cure) throws IOException {
    assertThat(complaint(kit.jar("probe.jar", "Probe", PluginKit.probe("0"), services)))
        .contains(cure);
  }

  @Test
  void aJarWhoseLibraryIsMissing() throws IOException {
    Path library = kit.jar("base.jar", "Base", "public class Base {}", null);
    String code =
        "public class A extends Base implements Plugin { public void register(Registry r) {} }";
    assertThat(complaint(kit.jar("a.jar", "A", code, "A", library)))
        .contains("needs the class Base", "another --plugin");
  }

  @Test
  void twoVersionsOfOneJar() throws IOException {
    kit.jar("jars/probe-1.jar", "Probe", PluginKit.probe("1"), "Probe");
    kit.jar("jars/probe-2.jar", "Probe", PluginKit.probe("2"), "Probe");
    assertThat(complaint(kit.folder().resolve("jars")))
        .contains("probe-1.jar", "probe-2.jar", "Load only one");
  }

  @Test
  void aPathThatIsNoPlugin() throws IOException {
    assertThat(complaint(kit.folder().resolve("absent.jar"))).contains("there is no plugin");
    assertThat(complaint(kit.write("a.class", ""))).contains("Give a .java file");
    assertThat(complaint(kit.write("project/pom.xml", "").getParent())).contains("mvn package");
    assertThat(complaint(kit.write("cut.jar", "PK"))).contains("is damaged");
  }

  @Test
  void aRuntimeWithNoCompiler() throws Exception {
    List<String> command =
        Cli.process(
            "--limit-modules=java.se", "check", PluginKit.EXAMPLES.resolve("LeaderPull.java"));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isEqualTo(2);
    assertThat(said).contains("LeaderPull.java needs a Java compiler", "JAVA_HOME");
  }
}
