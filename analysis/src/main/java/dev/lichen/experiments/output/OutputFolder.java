package dev.lichen.experiments.output;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A folder of generated files. A list of them and their digests lets the next writer remove those
 * that it no longer writes, and leave alone whatever a user has added or edited.
 */
public final class OutputFolder {
  private static final Pattern ENTRY =
      Pattern.compile("([0-9a-f]{64}) ((?:[\\w+][\\w.+-]*/)*[\\w+][\\w.+-]*)");

  private final Path folder;
  private final Path list;
  private final Set<String> written = new TreeSet<>();

  /** Opens a folder, in which the file {@code listName} keeps the list. */
  public OutputFolder(Path folder, String listName) {
    this.folder = folder;
    this.list = folder.resolve(listName);
  }

  /** Returns the place for a file that is about to be written, from its relative path. */
  public Path file(String name) {
    written.add(name);
    return folder.resolve(name);
  }

  /** Removes the files that were written last time but not this time, and renews the list. */
  public void removeStale() {
    try {
      List<String> earlier =
          Files.exists(list) ? Files.readAllLines(list, StandardCharsets.ISO_8859_1) : List.of();
      for (String line : earlier) {
        Matcher entry = ENTRY.matcher(line);
        if (entry.matches() && !written.contains(entry.group(2))) {
          removeIfUnchanged(folder.resolve(entry.group(2)), entry.group(1));
        }
      }
      StringBuilder entries = new StringBuilder();
      for (String name : written) {
        entries.append(digest(folder.resolve(name))).append(' ').append(name).append('\n');
      }
      AtomicFile.write(list, entries.toString());
    } catch (IOException e) {
      throw AtomicFile.failure(folder.toString(), e);
    }
  }

  private void removeIfUnchanged(Path file, String digest) throws IOException {
    if (!Files.isRegularFile(file) || !digest(file).equals(digest) || isWrittenAsAnother(file)) {
      return;
    }
    Files.delete(file);
    Path parent = file.getParent();
    while (parent != null && !parent.equals(folder) && MoreFiles.listFiles(parent).isEmpty()) {
      Files.delete(parent);
      parent = parent.getParent();
    }
  }

  /** Where letter case is ignored, an old name may now be that of a new file. */
  private boolean isWrittenAsAnother(Path file) throws IOException {
    for (String name : written) {
      Path current = folder.resolve(name);
      if (current.toString().equalsIgnoreCase(file.toString()) && Files.isSameFile(current, file)) {
        return true;
      }
    }
    return false;
  }

  private static String digest(Path file) throws IOException {
    return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
  }
}
