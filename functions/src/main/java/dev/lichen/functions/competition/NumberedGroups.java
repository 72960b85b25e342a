package dev.lichen.functions.competition;

import dev.lichen.plugin.Registry;
import java.util.List;
import java.util.Map;

/** The groups of a suite whose functions are numbered from 1. */
final class NumberedGroups {
  private NumberedGroups() {}

  /** Each group is given by the number of its first function. */
  static void offer(Registry registry, String suite, int functions, Map<Integer, String> groups) {
    String title = "";
    for (int number = 1; number <= functions; number++) {
      title = groups.getOrDefault(number, title);
      registry.group(suite, title, List.of(suite + "-f" + number));
    }
  }
}
