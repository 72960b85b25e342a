package dev.lichen.internal.experiments.plugins;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.lichen.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that a user's plugin paths stand for, each once. */
final class PluginFiles {
  private final List<Path> sources = new ArrayList<>();
  private final List<Jar> jars = new ArrayList<>();
  private final Set<HashCode> contents = new HashSet<>();

  private PluginFiles() {}

  static PluginFiles of(List<Path> paths) {
    PluginFiles files = new PluginFiles();
    for (Path path : paths) {
      try {
        files.add(path);
      } catch (IOException e) {
        throw unreadable(path, e);
      }
    }
    return files;
  }

  static InputException unreadable(Path path, IOException cause) {
    return new InputException("cannot read the plugin " + path + ": " + cause, cause);
  }

  List<Path> sources() {
    return sources;
  }

  List<Jar> jars() {
    return jars;
  }

  private void add(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      for (Path jar : jarsIn(path)) {
        addJar(jar);
      }
    } else if (!Files.exists(path)) {
      throw new InputException(
          "there is no plugin " + path + ". Give a .java file, a jar or a folder of jars.");
    } else if (hasExtension(path, "jar")) {
      addJar(path);
    } else if (!hasExtension(path, "java")) {
      throw new InputException(
          path + " cannot be a plugin. Give a .java file, a jar or a folder of jars.");
    } else if (isNew(path)) {
      sources.add(path);
    }
  }

  private void addJar(Path path) throws IOException {
    if (isNew(path)) {
      Jar jar = Jar.read(path);
      jars.add(jar);
      // Java would load these unasked, and a change in them would then go unnoticed.
      for (Path library : jar.libraries()) {
        addJar(library);
      }
    }
  }

  private boolean isNew(Path file) throws IOException {
    return contents.add(MoreFiles.asByteSource(file).hash(Hashing.sha256()));
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    // macOS leaves a hidden ._NAME.jar beside each jar that it copies to another system.
    List<Path> found =
        MoreFiles.listFiles(folder).stream()
            .filter(file -> hasExtension(file, "jar") && Files.isRegularFile(file))
            .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
            .sorted()
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "the folder "
              + folder
              + " has no jars. "
              + (Files.exists(folder.resolve("pom.xml"))
                  ? "Build it with `mvn package`, and give the jar in " + folder.resolve("target")
                  : "Give a folder of jars, or each .java file by its name")
              + ".");
    }
    return found;
  }

  private static boolean hasExtension(Path file, String extension) {
    return MoreFiles.getFileExtension(file).equalsIgnoreCase(extension);
  }
}
