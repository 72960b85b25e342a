package dev.lichen.internal.analysis.output;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.lichen.error.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A folder of generated files, with a list of them and their digests. A file that is not on the
 * list is never replaced, and one that was edited is set aside first.
 */
public final class OutputFolder {
  private static final Logger LOG = LoggerFactory.getLogger(OutputFolder.class);
  private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64}) (.+)");
  // Stands for the digest of a file that is being written, which a killed process leaves on the
  // list.
  private static final String UNKNOWN = "0".repeat(64);

  private final Path folder;
  private final Path list;
  private final Map<String, String> earlier = new LinkedHashMap<>();
  private final Set<String> written = new TreeSet<>();
  private final Map<Path, Path> setAside = new LinkedHashMap<>();

  /** Opens a folder, in which the file {@code listName} keeps the list. */
  public OutputFolder(Path folder, String listName) {
    this.folder = folder;
    this.list = folder.resolve(listName);
    try {
      String text =
          Files.exists(list) ? new String(Files.readAllBytes(list), StandardCharsets.UTF_8) : "";
      text.lines()
          .map(ENTRY::matcher)
          .filter(Matcher::matches)
          .filter(entry -> isInside(entry.group(2)))
          .forEach(entry -> earlier.put(entry.group(2), entry.group(1)));
    } catch (IOException e) {
      throw AtomicFile.failure(list.toString(), e);
    }
  }

  /**
   * Takes an unlisted file for Lichen's own if it starts like this: the first release listed only
   * some.
   */
  public OutputFolder recognising(String name, String start) {
    byte[] expected = start.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      if (Arrays.equals(in.readNBytes(expected.length), expected)) {
        earlier.putIfAbsent(name, UNKNOWN);
      }
    } catch (IOException absent) {
      // Then there is nothing to recognise.
    }
    return this;
  }

  /**
   * Checks, before any work is done, that the files with such relative paths may be replaced.
   *
   * @throws InputException if one of them exists, and Lichen did not write it
   */
  public OutputFolder requireRoomFor(Pattern names, int depth) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file, and a folder is needed for the results");
    }
    List<String> foreign = new ArrayList<>();
    collectForeign(folder.toFile(), "", names, depth, foreign);
    if (!foreign.isEmpty()) {
      throw refusal(foreign);
    }
    return this;
  }

  /** Returns the place for a file that is about to be written, from its relative path. */
  public Path file(String name) {
    Path file = folder.resolve(name);
    if (!written.add(name)) {
      return file;
    }
    try {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        String listed = listedAs(name).orElseThrow(() -> refusal(List.of(name)));
        if (!Files.isRegularFile(file) || !digest(file).equals(earlier.get(listed))) {
          setAside.put(file, Files.move(file, freeNameBeside(file)));
        }
      }
      Files.createDirectories(folder);
      Files.writeString(
          list, UNKNOWN + " " + name + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw AtomicFile.failure(file.toString(), e);
    }
    return file;
  }

  /**
   * Likewise, for a name that people may have used before Lichen did. Their file stays, with a
   * warning.
   */
  public Optional<Path> fileUnlessTaken(String name) {
    if (!written.contains(name)
        && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
        && listedAs(name).isEmpty()) {
      LOG.warn(
          "{} is not Lichen's, so it stays as it is. Move it to get Lichen's.",
          folder.resolve(name));
      return Optional.empty();
    }
    return Optional.of(file(name));
  }

  /**
   * Renews the list, and removes the unedited files that were written last time but not this time.
   */
  public void finish() {
    try {
      for (Map.Entry<Path, Path> copy : setAside.entrySet()) {
        if (Files.isRegularFile(copy.getValue())
            && Files.mismatch(copy.getKey(), copy.getValue()) < 0) {
          Files.delete(copy.getValue());
        } else {
          LOG.warn(
              "{} may have been edited, so it is kept as {}",
              copy.getKey(),
              copy.getValue().getFileName());
        }
      }
      StringBuilder entries = new StringBuilder();
      for (Map.Entry<String, String> old : earlier.entrySet()) {
        if (!written.contains(old.getKey())
            && staysAfterCleaning(folder.resolve(old.getKey()), old.getValue())) {
          entries.append(old.getValue()).append(' ').append(old.getKey()).append('\n');
        }
      }
      for (String name : written) {
        entries.append(digest(folder.resolve(name))).append(' ').append(name).append('\n');
      }
      AtomicFile.write(list, entries.toString());
    } catch (IOException e) {
      throw AtomicFile.failure(folder.toString(), e);
    }
  }

  private void collectForeign(
      File parent, String prefix, Pattern names, int depth, List<String> foreign) {
    for (String child :
        new TreeSet<>(List.of(Objects.requireNonNullElse(parent.list(), new String[0])))) {
      String name = prefix + child;
      if (names.matcher(name).matches() && listedAs(name).isEmpty()) {
        foreign.add(name);
      } else if (depth > 1) {
        collectForeign(new File(parent, child), name + "/", names, depth - 1, foreign);
      }
    }
  }

  /** Where letter case is ignored, a file may be on the list in another spelling. */
  private Optional<String> listedAs(String name) {
    return earlier.containsKey(name)
        ? Optional.of(name)
        : earlier.keySet().stream().filter(other -> isSameFile(name, other)).findFirst();
  }

  private boolean isSameFile(String name, String other) {
    try {
      return name.equalsIgnoreCase(other)
          && Files.isSameFile(folder.resolve(name), folder.resolve(other));
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  private InputException refusal(List<String> names) {
    return new InputException(
        "%s holds %s, which Lichen did not write and will not replace. Move %s, or choose another folder."
            .formatted(
                folder.toString().isEmpty() ? "this folder" : folder,
                Prose.list(names),
                names.size() == 1 ? "it" : "them"));
  }

  private static boolean isInside(String name) {
    return Splitter.on('/')
        .splitToStream(name)
        .noneMatch(
            part ->
                part.isEmpty()
                    || part.equals("..")
                    || CharMatcher.anyOf("\\:\0").matchesAnyOf(part));
  }

  private static Path freeNameBeside(Path file) {
    return IntStream.iterate(1, copy -> copy + 1)
        .mapToObj(copy -> file.resolveSibling("edited-" + copy + "-" + file.getFileName()))
        .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }

  private boolean staysAfterCleaning(Path file, String digest) throws IOException {
    String name = folder.relativize(file).toString().replace('\\', '/');
    if (!Files.isRegularFile(file)
        || written.stream().anyMatch(current -> isSameFile(current, name))) {
      return false;
    }
    if (!digest(file).equals(digest)) {
      return true;
    }
    Files.delete(file);
    Path parent = file.getParent();
    while (parent != null && !parent.equals(folder) && MoreFiles.listFiles(parent).isEmpty()) {
      Files.delete(parent);
      parent = parent.getParent();
    }
    return false;
  }

  private static String digest(Path file) throws IOException {
    return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
  }
}
