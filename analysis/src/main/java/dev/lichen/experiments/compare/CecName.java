package dev.lichen.experiments.compare;

import dev.lichen.error.InputException;
import dev.lichen.experiments.results.Competition;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the name of a competition file says: ALGORITHM_F_D.txt, read from the right. */
record CecName(Path file, String algorithm, int function, int dimension) {
  private static final Pattern FORM =
      Pattern.compile("(?i)([^.].*?)_f?(\\d{1,3})_d?(\\d{1,3})d?\\.(txt|dat|csv)");
  private static final int FUNCTIONS_2017 = 29;

  static Optional<CecName> of(Path file) {
    Matcher name = FORM.matcher(String.valueOf(file.getFileName()));
    return name.matches()
        ? Optional.of(
            new CecName(
                file,
                name.group(1),
                Integer.parseInt(name.group(2)),
                Integer.parseInt(name.group(3))))
        : Optional.empty();
  }

  /**
   * Settles one algorithm's names: some entries put D before F, and some count the 29 functions of
   * 2017 from 1 to 29.
   *
   * @param numbering "code", "report", or empty if the user has not said
   */
  static List<CecName> settled(List<CecName> given, Competition competition, String numbering) {
    List<CecName> swapped =
        given.stream()
            .map(name -> new CecName(name.file, name.algorithm, name.dimension, name.function))
            .toList();
    List<CecName> names =
        given.stream().allMatch(name -> name.fits(competition))
                || !swapped.stream().allMatch(name -> name.fits(competition))
            ? given
            : swapped;
    if (numbering.equals("report")) {
      return names.stream()
          .map(
              name ->
                  new CecName(
                      name.file,
                      name.algorithm,
                      name.function + (name.function > 1 ? 1 : 0),
                      name.dimension))
          .toList();
    }
    Set<Integer> functions = names.stream().map(CecName::function).collect(Collectors.toSet());
    if (numbering.isEmpty()
        && functions.size() == FUNCTIONS_2017
        && !functions.contains(FUNCTIONS_2017 + 1)) {
      throw new InputException(
          "%s has files 1 to 29 and no 30. If its file 2 is the organisers' F3, and so on, add --numbering report; if F30 is only missing, --numbering code."
              .formatted(names.get(0).algorithm));
    }
    return names;
  }

  boolean fits(Competition competition) {
    return competition.hasFunction(function) && competition.dimensions().contains(dimension);
  }
}
