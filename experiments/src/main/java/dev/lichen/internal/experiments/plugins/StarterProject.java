package dev.lichen.internal.experiments.plugins;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.Version;
import dev.lichen.internal.core.text.Bundled;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;

/** A new Maven project with a part, a recipe, a test and a study. */
public final class StarterProject {
  private static final String USUAL_NAME = "my-plugin";

  private final Path folder;
  private final String name;
  private final String javaPackage;

  /** Names the project after its folder. */
  public StarterProject(Path folder) {
    this.folder = folder;
    String words =
        String.valueOf(folder.toAbsolutePath().normalize().getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", " ")
            .strip();
    this.name = words.isEmpty() ? USUAL_NAME : words.replace(' ', '-');
    String joined = name.replace("-", "");
    this.javaPackage = "org.example." + (SourceVersion.isName(joined) ? joined : "_" + joined);
  }

  /** The jar that {@code mvn package} will build. */
  public Path jar() {
    return folder.resolve("target").resolve(name + ".jar");
  }

  public Path study() {
    return folder.resolve("study.yaml");
  }

  /**
   * Writes the project, and returns its files.
   *
   * @throws InputException if one of them exists, in which case nothing is written
   */
  public List<Path> write() {
    String packagePath = javaPackage.replace('.', '/');
    Map<Path, byte[]> files = new LinkedHashMap<>();
    try {
      files.put(folder.resolve("pom.xml"), filled("pom.xml"));
      files.put(folder.resolve("README.md"), filled("README.md"));
      files.put(folder.resolve(".gitignore"), filled("gitignore"));
      files.put(study(), filled("study.yaml"));
      for (String source : List.of("MyCommensalism.java", "MyPlugin.java")) {
        files.put(folder.resolve("src/main/java/" + packagePath).resolve(source), filled(source));
      }
      files.put(folder.resolve("src/main/resources/" + Jar.SERVICE_FILE), filled("services"));
      files.put(
          folder.resolve("src/test/java/" + packagePath).resolve("MyPluginTest.java"),
          filled("MyPluginTest.java"));
      files.put(folder.resolve("lib/lichen.jar"), LibraryJar.bytes());

      files.keySet().forEach(StarterProject::requireRoomFor);
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Path parent = requireNonNull(file.getKey().toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      throw new RunException("cannot write the project in " + folder + ": " + e, e);
    }
    return List.copyOf(files.keySet());
  }

  private static void requireRoomFor(Path file) {
    for (Path path = file; path != null; path = path.getParent()) {
      boolean usable = !path.equals(file) && Files.isDirectory(path);
      if (!usable && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(path + " exists, so nothing was written. Give a new folder.");
      }
    }
  }

  private byte[] filled(String template) {
    return Bundled.text(StarterProject.class, "starter/" + template)
        .replace("@name@", name)
        .replace("@package@", javaPackage)
        .replace("@version@", Version.NUMBER)
        .getBytes(StandardCharsets.UTF_8);
  }
}
