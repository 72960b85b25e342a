package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides for each entry how its files count the functions of 2017. The organisers' code has F1 and
 * F3 to F30, and their later reports call these 1 to 29.
 */
final class CecNumbering {
  private static final String REPORT = "report";
  private static final List<String> CHOICES = List.of("code", REPORT);
  private static final String EVERY_ENTRY = "";
  private static final int LAST_IN_REPORT = 29;

  /**
   * What is known of an entry's files.
   *
   * @param exported whether Lichen wrote them
   * @param recent whether they have the rows used since 2024
   */
  record Entry(Set<Integer> functions, boolean exported, boolean recent) {
    boolean followsCode() {
      return exported
          || functions.contains(LAST_IN_REPORT + 1)
          || (functions.containsAll(Set.of(1, 3)) && !functions.contains(2))
          || functions.equals(Set.of(1));
    }

    boolean mayFollowReport() {
      return !followsCode() && functions.contains(2);
    }
  }

  private final Map<String, String> stated = new HashMap<>();
  private final Map<String, Entry> entries;

  /** Each option is "code" or "report", perhaps after "ALGORITHM=". */
  CecNumbering(List<String> options, Map<String, Entry> entries) {
    this.entries = entries;
    for (String option : options) {
      int equals = option.lastIndexOf('=');
      String algorithm = option.substring(0, Math.max(0, equals));
      String choice = Choices.oneOf("numbering", option.substring(equals + 1), CHOICES);
      if (!algorithm.equals(EVERY_ENTRY) && !entries.containsKey(algorithm)) {
        throw Choices.unknown("algorithm", algorithm, entries.keySet()).at("--numbering");
      }
      if (!stated.getOrDefault(algorithm, choice).equals(choice)) {
        throw new InputException("--numbering says both code and report");
      }
      stated.put(algorithm, choice);
    }
  }

  /** Returns whether an entry's file 2 is the code's F3, and so on. */
  boolean followsReport(String algorithm, Entry entry) {
    if (stated.containsKey(algorithm)) {
      boolean report = REPORT.equals(stated.get(algorithm));
      if (report && entry.functions().contains(LAST_IN_REPORT + 1)) {
        throw new InputException(algorithm + " has a file 30, so it does not count from 1 to 29");
      }
      return report;
    }
    String general = stated.get(EVERY_ENTRY);
    if (general == null
        && entry.mayFollowReport()
        && (entry.recent() || entry.functions().contains(LAST_IN_REPORT))) {
      throw new InputException(
          "%s has a file 2 and no 30, as if it counted from 1 to 29. If its file 2 is the organisers' F3, and so on, add --numbering report; if F30 is only missing, --numbering code."
              .formatted(algorithm));
    }
    if (!REPORT.equals(general) || entry.followsCode()) {
      return false;
    }
    // The option may have been meant for that other entry alone.
    if (!entry.mayFollowReport() && entries.values().stream().anyMatch(Entry::mayFollowReport)) {
      throw new InputException(
          "%s has no file 2 and no 30, so its files do not show how they count. Add --numbering %<s=code or --numbering %<s=report."
              .formatted(algorithm));
    }
    return true;
  }

  /** Says what was done to an entry's numbers, unless they are in no doubt. */
  Optional<String> notice(String algorithm, Entry entry) {
    if (followsReport(algorithm, entry)) {
      return Optional.of(
          "The files of "
              + algorithm
              + " are renumbered: 2 is F3, and so on up to 29, which is F30.");
    }
    boolean unstated = !stated.containsKey(algorithm) && !stated.containsKey(EVERY_ENTRY);
    return unstated && !entry.followsCode() && (entry.recent() || entry.mayFollowReport())
        ? Optional.of(
            "The files of %s are taken to count as the organisers' code does. If their 2 is F3, and so on, add --numbering %<s=report."
                .formatted(algorithm))
        : Optional.empty();
  }
}
