package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The end-to-end script builds the project with Maven; these tests need no network. */
class StarterProjectTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"My Plugin, myplugin", "2nd-try, _2ndtry", "new, _new"})
  void itsSourcesMakeAPluginWhateverTheFolderIsCalled(String name, String javaPackage) {
    Cli.ok("new-plugin", folder.resolve(name));
    Path sources = folder.resolve(name).resolve("src/main/java/org/example/" + javaPackage);
    Catalogue catalogue =
        Plugins.catalogue(
            List.of(sources.resolve("MyPlugin.java"), sources.resolve("MyCommensalism.java")));
    assertThat(new Resolver(catalogue).resolve("my-sos").get("commensalism")).isEqualTo("my-step");
  }

  @Test
  void nothingIsWrittenIfAFileIsInTheWay() throws IOException {
    Path mine = Files.writeString(folder.resolve("study.yaml"), "mine");
    Cli result = Cli.run("new-plugin", folder);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(mine + " exists");
    assertThat(folder.toFile().list()).containsExactly("study.yaml");
    assertThat(mine).hasContent("mine");
    assertThat(Cli.run("new-plugin", mine).status()).isEqualTo(2);
  }

  @Test
  void itAsksForTheLibraryVersionsThatLichenRunsWith() throws IOException {
    Cli.ok("new-plugin", folder);
    List<String> jars =
        Pattern.compile(
                "<artifactId>(.+)</artifactId>\\s+<version>(.+)</version>\\s+<scope>(provided|test)")
            .matcher(Files.readString(folder.resolve("pom.xml")))
            .results()
            .map(found -> found.group(1) + "-" + found.group(2) + ".jar")
            .toList();
    assertThat(jars).isNotEmpty();
    assertThat(System.getProperty("java.class.path")).contains(jars);
  }
}
