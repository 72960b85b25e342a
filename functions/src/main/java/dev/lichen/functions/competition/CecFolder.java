package dev.lichen.functions.competition;

import dev.lichen.error.InputException;
import dev.lichen.functions.competition.CecSuite.Entry;
import dev.lichen.internal.core.text.Bundled;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder of the organisers' data files. */
record CecFolder(CecSuite suite, Path path) {
  private static final int SHIFT_LENGTH = 100;
  private static final int MAX_BYTES = 16 << 20;
  private static final Properties OFFICIAL_DIGESTS =
      Bundled.properties(Bundled.text(CecFolder.class, "cec-digests.properties"));

  /** Finds the files in the folder given, or in one of the usual folders below it. */
  static CecFolder find(CecSuite suite, String folder) {
    Path given;
    try {
      given = Path.of(folder);
    } catch (InvalidPathException e) {
      throw new InputException("cec-data is not a path: " + e.getMessage(), e);
    }
    String complaint =
        Files.isDirectory(given)
            ? "there are no CEC " + suite.year() + " data files in "
            : "there is no folder ";
    return Stream.of(given.resolve(suite.name()), given)
        .flatMap(parent -> Stream.of(parent, parent.resolve("input_data")))
        .filter(
            path ->
                suite.functions().stream()
                    .anyMatch(function -> Files.exists(shiftFile(path, function))))
        .findFirst()
        .map(path -> new CecFolder(suite, path))
        .orElseThrow(() -> new InputException(complaint + given + "." + suite.advice()));
  }

  /** Reads a function's data and checks them: every year uses the same file names. */
  CecData readOfficial(Entry function, int dimension) {
    CecData data = read(function, dimension);
    String official = OFFICIAL_DIGESTS.getProperty(suite.nameOf(function) + "-d" + dimension);
    if (official == null) {
      // No digest is known for this dimension, so the smallest one vouches for the folder's year.
      readOfficial(function, suite.dimensions().get(0));
    } else if (!official.equals(data.digest())) {
      throw new InputException(
          "the files for F%s in %s are not those of CEC %s: they are another year's, or damaged.%s"
              .formatted(function.number(), path, suite.year(), suite.advice()));
    }
    return data;
  }

  CecData read(Entry function, int n) {
    int count = function.landscape().frames();
    String suffix = function.number() + "_D" + n + ".txt";
    try {
      double[][] shifts = blocks(shiftFile(path, function), SHIFT_LENGTH, count);
      double[][] matrices = blocks(path.resolve("M_" + suffix), n * n, count);
      int[][] permutations =
          function.landscape().isShuffled()
              ? permutations(path.resolve("shuffle_data_" + suffix), n, count)
              : new int[count][0];
      return new CecData(
          IntStream.range(0, count)
              .mapToObj(
                  k ->
                      new CecFrame(
                          Arrays.copyOf(shifts[k], n), fromRows(matrices[k], n), permutations[k]))
              .toList());
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + ". The CEC "
              + suite.year()
              + " data are incomplete, or another year's."
              + suite.advice(),
          e);
    }
  }

  private static Path shiftFile(Path folder, Entry function) {
    return folder.resolve("shift_data_" + function.number() + ".txt");
  }

  /** Returns the first blocks of a file that must consist of whole blocks. */
  private static double[][] blocks(Path file, int size, int count) {
    double[] numbers = Numbers.reals("every word of " + file, TextFile.read(file, MAX_BYTES));
    if (numbers.length < size * count || numbers.length % size != 0) {
      throw new InputException(
          "%s is cut short: it has %s numbers, and needs %s or more whole blocks of %s"
              .formatted(file, numbers.length, count, size));
    }
    return IntStream.range(0, count)
        .mapToObj(k -> Arrays.copyOfRange(numbers, k * size, (k + 1) * size))
        .toArray(double[][]::new);
  }

  private static int[][] permutations(Path file, int n, int count) {
    double[] ordered = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
    double[][] blocks = blocks(file, n, count);
    if (!Arrays.stream(blocks)
        .allMatch(block -> Arrays.equals(Arrays.stream(block).sorted().toArray(), ordered))) {
      throw new InputException(file + " does not hold permutations of 1 to " + n);
    }
    return Arrays.stream(blocks)
        .map(block -> Arrays.stream(block).mapToInt(place -> (int) place - 1).toArray())
        .toArray(int[][]::new);
  }

  private static Matrix fromRows(double[] entries, int n) {
    double[][] columns = new double[n][n];
    for (int k = 0; k < entries.length; k++) {
      columns[k % n][k / n] = entries[k];
    }
    return new Matrix(columns);
  }
}
