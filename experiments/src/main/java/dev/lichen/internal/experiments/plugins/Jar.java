package dev.lichen.internal.experiments.plugins;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.plugin.Plugin;
import dev.lichen.slot.Part;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * What a jar holds.
 *
 * @param path as the user gave it
 * @param classes the checksum of each class file, by its name in the jar
 * @param libraries the jars that its manifest's Class-Path names
 */
record Jar(Path path, boolean hasServiceFile, Map<String, Long> classes, List<Path> libraries) {
  static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();

  private static final Pattern CLASS_FILE =
      Pattern.compile("(?!META-INF/).*(?<!module-info|package-info)\\.class");
  private static final Splitter BLANKS = Splitter.on(' ').omitEmptyStrings();

  static Jar read(Path path) throws IOException {
    try (JarFile jar = new JarFile(path.toFile())) {
      Map<String, Long> classes = new TreeMap<>();
      jar.stream()
          .filter(entry -> CLASS_FILE.matcher(entry.getName()).matches())
          .forEach(entry -> classes.put(entry.getName(), entry.getCrc()));
      return new Jar(
          path, jar.getEntry(SERVICE_FILE) != null, classes, librariesOf(path, jar.getManifest()));
    } catch (ZipException e) {
      throw new InputException(
          path + " is not a jar, or is damaged (" + e.getMessage() + "). Build or copy it again.",
          e);
    }
  }

  /** Whether a class in it mentions {@link Plugin} or {@link Part}, which no mere library does. */
  boolean looksLikeAPlugin() {
    List<String> marks =
        Stream.of(Plugin.class, Part.class).map(type -> type.getName().replace('.', '/')).toList();
    try (JarFile jar = new JarFile(path.toFile())) {
      for (String name : classes.keySet()) {
        JarEntry entry = jar.getJarEntry(name);
        String bytes =
            new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        if (marks.stream().anyMatch(bytes::contains)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw PluginFiles.unreadable(path, e);
    }
  }

  private static List<Path> librariesOf(Path jar, @Nullable Manifest manifest) throws IOException {
    String listed =
        manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    List<Path> libraries = new ArrayList<>();
    for (String entry : BLANKS.split(Objects.requireNonNullElse(listed, ""))) {
      Path library;
      try {
        library = Path.of(jar.toRealPath().toUri().resolve(entry));
      } catch (IllegalArgumentException | FileSystemNotFoundException e) {
        throw new InputException(
            jar + ": '" + entry + "' in its manifest's Class-Path is not a file. Remove it.", e);
      }
      if (Files.isDirectory(library)) {
        throw new InputException(
            jar
                + ": its manifest's Class-Path names the folder '"
                + entry
                + "'. Name only jars there, so that Lichen can tell when the code changes.");
      }
      if (Files.exists(library)) {
        libraries.add(library);
      }
    }
    return libraries;
  }
}
