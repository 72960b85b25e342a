package dev.lichen.internal.experiments.identity;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.lichen.Lichen;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Digests a plugin's code, so that editing it never shows the old numbers. */
final class PluginDigests {
  // Build dates and coordinates, which change when the code does not.
  private static final Pattern PACKAGING = Pattern.compile("META-INF/(MANIFEST\\.MF|maven/.*)");

  private static final Pattern OUTPUT = Pattern.compile("study\\.db|\\.[a-z]+-files");
  private static final Pattern RESOURCES =
      Pattern.compile("getResource|getSystemResource|ResourceBundle|ServiceLoader");

  /** The code that a class refers to, and whether that may read files from the class path. */
  private record Reach(String digest, boolean readsResources) {}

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
      Reach reach = reachOf(type);
      digests.add(reach.digest());
      Optional<Path> home =
          FoundPlugin.locationOf(type)
              .filter(at -> Files.isDirectory(at) || at.toString().endsWith(".jar"));
      // With -cp . the folder also holds logs and notes, which change with every run.
      if (home.filter(PluginDigests::isWorkingFolder).isPresent() && !reach.readsResources()) {
        digests.add(digest(home.get(), name -> name.endsWith(".class")));
      } else {
        home.ifPresent(locations::add);
      }
    }
    for (Path location : locations) {
      digests.add(
          digestOfLocation.computeIfAbsent(
              location, at -> digest(at, PACKAGING.asMatchPredicate().negate())));
    }
    return digests;
  }

  private static boolean isWorkingFolder(Path folder) {
    try {
      return Path.of("").toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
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
  private static Reach reachOf(Class<?> type) {
    boolean readsResources = false;
    Hasher hasher = Hashing.sha256().newHasher();
    Deque<String> open = new ArrayDeque<>(List.of(type.getName().replace('.', '/')));
    Set<String> seen = new HashSet<>(open);
    for (boolean first = true; !open.isEmpty(); first = false) {
      Optional<byte[]> file = classFile(type, open.remove());
      Optional<Bytecode> code = file.flatMap(Bytecode::of);
      if (code.isPresent()) {
        hasher.putBytes(code.get().bytes());
        readsResources |=
            RESOURCES.matcher(new String(code.get().bytes(), StandardCharsets.ISO_8859_1)).find();
        code.get().mentions().stream()
            .filter(name -> seen.add(name) && isUsers(name))
            .forEach(open::add);
      } else if (first || file.isPresent()) {
        // Code that cannot be read is taken to be new each time.
        return new Reach(UUID.randomUUID().toString(), false);
      }
    }
    return new Reach(hasher.hash().toString(), readsResources);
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

  private static String digest(Path location, Predicate<String> counts) {
    try (FileSystem jar =
        Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
      return digestTree(jar == null ? location : jar.getPath("/"), counts);
    } catch (IOException e) {
      throw new RunException("cannot read " + location + ": " + e, e);
    }
  }

  private static String digestTree(Path root, Predicate<String> counts) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    addFiles(root, root, files);
    files.keySet().removeIf(counts.negate());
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

  /** Leaves out the folders that Lichen writes to, or a study would change its own identity. */
  private static void addFiles(Path root, Path folder, Map<String, Path> files) throws IOException {
    List<Path> entries = Files.isReadable(folder) ? MoreFiles.listFiles(folder) : List.of();
    if (!folder.equals(root)
        && entries.stream()
            .anyMatch(entry -> OUTPUT.matcher(String.valueOf(entry.getFileName())).matches())) {
      return;
    }
    for (Path entry : entries) {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        addFiles(root, entry, files);
      } else if (Files.isRegularFile(entry)) {
        files.put(root.relativize(entry).toString().replace('\\', '/'), entry);
      }
    }
  }
}
