package dev.lichen.internal.analysis.compare;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Competition;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the name of a competition file says: ALGORITHM_F_D.txt, read from the right.
 *
 * @param marked whether letters tell the function from the dimension, as in D10_F5
 */
record CecName(Path file, String algorithm, int function, int dimension, boolean marked) {
  private static final String F = "(?:f|fn|fun|func|function)[_#=]?(?<f>\\d{1,3})";
  private static final String D =
      "(?:(?:d|dim|dimension)[_#=]?(?<d>\\d{1,3})d?|(?<e>\\d{1,3})(?:d|dim))";
  private static final String ANY_NAME = "(?:(?<name>[^.].*?)[_ -])?";
  private static final String NAME = "(?<name>[^.].*?)_";
  private static final Pattern UNMARKED = form(NAME + "(?<f>\\d{1,3})_(?<d>\\d{1,3})");

  // With both marks first: in SADE_F_5_D_10, the algorithm is not SADE_F.
  private static final Pattern[] FORMS = {
    form(ANY_NAME + F + "[_ -]?" + D),
    form(ANY_NAME + D + "[_ -]?" + F),
    form(NAME + F.replace("[_#=]?", "") + "_(?<d>\\d{1,3})"),
    form(NAME + "(?<d>\\d{1,3})_" + F),
    form(NAME + "(?<f>\\d{1,3})_" + D),
    form(NAME + D.replace("[_#=]?", "") + "_(?<f>\\d{1,3})"),
    UNMARKED
  };

  private static Pattern form(String stem) {
    return Pattern.compile("(?i)" + stem + "\\.(?:txt|dat|csv|tsv)");
  }

  /** A name such as F5_D10.txt takes its algorithm from its folder. */
  static Optional<CecName> of(Path file) {
    return Stream.of(FORMS)
        .map(form -> form.matcher(String.valueOf(file.getFileName())))
        .filter(Matcher::matches)
        .findFirst()
        .map(
            name ->
                new CecName(
                    file,
                    name.group("name") == null ? folderOf(file) : name.group("name"),
                    Integer.parseInt(name.group("f")),
                    Integer.parseInt(name.group(name.group("d") == null ? "e" : "d")),
                    !name.pattern().equals(UNMARKED)));
  }

  private static String folderOf(Path file) {
    return String.valueOf(
        requireNonNull(file.toAbsolutePath().normalize().getParent()).getFileName());
  }

  /** Settles the names of one algorithm's files, since some entries put D before F. */
  static List<CecName> ordered(List<CecName> given, Competition competition) {
    Optional<CecName> reversed =
        given.stream()
            .filter(name -> !name.fits(competition) && name.swapped().fits(competition))
            .findFirst();
    Optional<CecName> usual =
        given.stream()
            .filter(name -> name.fits(competition) && !name.swapped().fits(competition))
            .findFirst();
    if (reversed.isPresent() && usual.isPresent()) {
      throw new InputException(
          "%s seems to have the function before the dimension, and %s after it. Mark them, as in %s_F5_D10.txt."
              .formatted(usual.get().file, reversed.get().file, usual.get().algorithm));
    }
    return reversed.isPresent() ? given.stream().map(CecName::swapped).toList() : given;
  }

  private CecName swapped() {
    return marked ? this : new CecName(file, algorithm, dimension, function, false);
  }

  CecName withFunction(int number) {
    return new CecName(file, algorithm, number, dimension, marked);
  }

  boolean fits(Competition competition) {
    return competition.hasFunction(function) && competition.dimensions().contains(dimension);
  }
}
