package dev.lichen.internal.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.plugin.Plugin;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Writes and builds plugins in a folder, as a stranger would. */
record PluginKit(Path folder) {
  static final Path EXAMPLES = Path.of(System.getProperty("lichen.root"), "examples");

  private static final String IMPORTS =
      Stream.of("error", "plugin", "problem", "recipe", "run", "slot")
          .map(name -> "import dev.lichen." + name + ".*; ")
          .collect(Collectors.joining());

  /** A loop named "probe" whose only proposal is x = {@code expression}, and a recipe for it. */
  static String probe(String expression) {
    return """
        public class Probe implements Plugin {
          @Part(name = "probe")
          record Fixed(Run run) implements Loop {
            public void generation() {
              run.move(run.population().get(0), new double[] {%s});
            }
          }
          public void register(Registry registry) {
            registry.parts(Fixed.class);
            registry.recipe(Recipe.ofLoop("probe").with("population", 2), "", "");
          }
        }
        """
        .formatted(expression);
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Writes a source file, with the public API imported on its first line. */
  Path source(String name, String code) throws IOException {
    return write(name, IMPORTS + code);
  }

  /**
   * Builds a jar from one public class.
   *
   * @param services the text of its service file, or null for none
   * @param libraries the jars to compile against
   */
  Path jar(String name, String className, String code, String services, Path... libraries)
      throws IOException {
    Path classes = Files.createTempDirectory(Files.createDirectories(folder), "classes");
    Path source = source(classes.getFileName() + "-source/" + className + ".java", code);
    StringJoiner path = new StringJoiner(File.pathSeparator);
    path.add(FoundPlugin.locationOf(Plugin.class).orElseThrow().toString());
    Arrays.stream(libraries).forEach(library -> path.add(library.toString()));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                "-parameters",
                "-proc:none",
                "-cp",
                path.toString(),
                "-d",
                classes.toString(),
                source.toString());
    assertThat(status).as(said.toString(StandardCharsets.UTF_8)).isZero();

    Path jar = folder.resolve(name);
    Files.createDirectories(jar.getParent());
    Files.deleteIfExists(jar);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(classes)) {
      for (Path file : files.toList()) {
        out.putNextEntry(new JarEntry(file.getFileName().toString()));
        Files.copy(file, out);
      }
      if (services != null) {
        out.putNextEntry(new JarEntry(Jar.SERVICE_FILE));
        out.write(services.getBytes(StandardCharsets.UTF_8));
      }
    }
    return jar;
  }

  /** Builds a jar that holds only a manifest with a Class-Path. */
  Path pointer(String name, String classPath) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    Path jar = folder.resolve(name);
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }
}
