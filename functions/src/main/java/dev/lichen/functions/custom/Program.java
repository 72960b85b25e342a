package dev.lichen.functions.custom;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Problems;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.ProblemRequest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A user's program that is known to exist.
 *
 * @param words the command as it was given
 * @param executable the file that the first word names
 * @param directory its working directory
 * @param timeout the seconds allowed for one answer
 * @param equalities how many of an answer's last numbers are equalities
 */
record Program(
    List<String> words, Path executable, Path directory, double timeout, int equalities) {

  static Program of(String command, ProblemRequest request) {
    List<String> words = ShellWords.split(command);
    if (words.isEmpty() || command.contains("\0")) {
      throw new InputException("the command is empty, or has a NUL character");
    }
    double timeout = Problems.timeoutOf(request);
    if (timeout <= 0) {
      throw new InputException("timeout must be above 0 seconds, not " + Numbers.exact(timeout));
    }
    String folder = request.option("directory").orElse("");
    Path directory =
        resolve(Path.of("").toAbsolutePath(), folder)
            .filter(Files::isDirectory)
            .orElseThrow(() -> new InputException("there is no folder " + folder));
    return new Program(
        words,
        locate(words.get(0), directory),
        directory,
        timeout,
        request.whole("equalities", 0, Bounds.MAX_DIMENSION).orElse(0));
  }

  /** Looks for a program in the folders of PATH. */
  static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(
            folder -> Stream.of(name, name + ".exe").map(file -> folder + File.separator + file))
        .flatMap(file -> resolve(Path.of("").toAbsolutePath(), file).stream())
        .filter(Program::isRunnable)
        .findFirst();
  }

  /** Returns a digest of the words, and of the content of each that names a file. */
  String fingerprint() {
    Hasher hasher = Hashing.sha256().newHasher();
    for (String word : words) {
      hasher.putInt(word.length()).putUnencodedChars(word);
      resolve(directory, word)
          .filter(Files::isRegularFile)
          .ifPresent(file -> hasher.putBytes(digest(file)));
    }
    return hasher.hash().toString();
  }

  List<String> commandLine() {
    return Stream.concat(Stream.of(executable.toString()), words.stream().skip(1)).toList();
  }

  private static Path locate(String name, Path directory) {
    Optional<Path> local = resolve(directory, name).filter(Files::isRegularFile);
    boolean isPath = name.contains("/") || name.contains(File.separator);
    Optional<Path> found = isPath ? local.filter(Program::isRunnable) : onPath(name);
    if (found.isPresent()) {
      return found.get();
    }
    if (local.isEmpty()) {
      throw new InputException(
          "there is no program '" + name + "' " + (isPath ? "in " + directory : "on the PATH"));
    }
    throw new InputException(
        isRunnable(local.get())
            ? "'" + name + "' is not on the PATH: write ./" + name
            : "'" + name + "' is not executable: put its interpreter first, as in python3 " + name);
  }

  private static boolean isRunnable(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  private static byte[] digest(Path file) {
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).asBytes();
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ", which the command names", e);
    }
  }

  private static Optional<Path> resolve(Path directory, String word) {
    try {
      return Optional.of(directory.resolve(word));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
