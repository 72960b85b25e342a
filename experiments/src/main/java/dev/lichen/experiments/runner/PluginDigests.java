package dev.lichen.experiments.runner;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.lichen.Lichen;
import dev.lichen.error.RunException;
import dev.lichen.internal.catalogue.FoundPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Digests a plugin's code, so that editing it never shows the old numbers. */
final class PluginDigests {
  // Build dates and coordinates, which change when the code does not.
  private static final Pattern PACKAGING = Pattern.compile("META-INF/(MANIFEST\\.MF|maven/.*)");

  private final Map<Class<?>, Set<String>> digestsOfClass = new HashMap<>();
  private final Map<Path, String> digestOfLocation = new HashMap<>();

  /** Covers a class's own jar or folder, and whatever else it may call. */
  Set<String> of(Class<?> type) {
    return digestsOfClass.computeIfAbsent(type, this::digests);
  }

  private Set<String> digests(Class<?> type) {
    List<Path> locations = loadedWith(type);
    Set<String> digests = new HashSet<>();
    if (locations.isEmpty()) {
      digests.add(digestOfMentioned(type));
      FoundPlugin.locationOf(type)
          .filter(home -> Files.isDirectory(home) || home.toString().endsWith(".jar"))
          .ifPresent(locations::add);
    }
    locations.forEach(
        at -> digests.add(digestOfLocation.computeIfAbsent(at, PluginDigests::digest)));
    return digests;
  }

  /** All that was loaded with a plugin's file; nothing for a class on the class path. */
  private static List<Path> loadedWith(Class<?> type) {
    List<Path> locations = new ArrayList<>();
    for (ClassLoader loader = type.getClassLoader();
        loader instanceof URLClassLoader plugins && !loader.equals(Lichen.class.getClassLoader());
        loader = loader.getParent()) {
      Arrays.stream(plugins.getURLs())
          .map(url -> Path.of(URI.create(url.toString())))
          .forEach(locations::add);
    }
    return locations;
  }

  /** A class path holds far more than one class can reach, so this follows its references. */
  private static String digestOfMentioned(Class<?> type) {
    Hasher hasher = Hashing.sha256().newHasher();
    Deque<String> open = new ArrayDeque<>(List.of(type.getName().replace('.', '/')));
    Set<String> seen = new HashSet<>(open);
    for (boolean first = true; !open.isEmpty(); first = false) {
      Optional<byte[]> file = classFile(type, open.remove());
      Optional<Bytecode> code = file.flatMap(Bytecode::of);
      if (code.isPresent()) {
        hasher.putBytes(code.get().bytes());
        code.get().mentions().stream()
            .filter(name -> seen.add(name) && isUsers(name))
            .forEach(open::add);
      } else if (first || file.isPresent()) {
        // Code that cannot be read is taken to be new each time.
        return UUID.randomUUID().toString();
      }
    }
    return hasher.hash().toString();
  }

  private static boolean isUsers(String name) {
    return !name.startsWith("dev/lichen/")
        && ClassLoader.getPlatformClassLoader().getResource(name + ".class") == null;
  }

  private static Optional<byte[]> classFile(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream("/" + name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new RunException("cannot read the class " + name + ": " + e, e);
    }
  }

  private static String digest(Path location) {
    try (FileSystem jar =
        Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
      return digestTree(jar == null ? location : jar.getPath("/"));
    } catch (IOException e) {
      throw new RunException("cannot read " + location + ": " + e, e);
    }
  }

  private static String digestTree(Path root) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(root)) {
      tree.filter(Files::isRegularFile)
          .forEach(file -> files.put(root.relativize(file).toString().replace('\\', '/'), file));
    }
    files.keySet().removeIf(PACKAGING.asMatchPredicate());
    Hasher hasher = Hashing.sha256().newHasher();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      byte[] content = Files.readAllBytes(file.getValue());
      if (file.getKey().endsWith(".class")) {
        content = Bytecode.of(content).map(Bytecode::bytes).orElse(content);
      }
      hasher
          .putString(file.getKey(), StandardCharsets.UTF_8)
          .putInt(content.length)
          .putBytes(content);
    }
    return hasher.hash().toString();
  }
}
