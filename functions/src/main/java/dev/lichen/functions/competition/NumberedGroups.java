package dev.lichen.functions.competition;

import dev.lichen.plugin.Registry;
import java.util.stream.IntStream;

/** The groups of a suite whose functions are numbered from 1. */
final class NumberedGroups {
  private NumberedGroups() {}

  /** Puts the functions from {@code first} to {@code last} in a group. */
  static void offer(Registry registry, String suite, int first, int last, String title) {
    registry.group(
        suite, title, IntStream.rangeClosed(first, last).mapToObj(f -> suite + "-f" + f).toList());
  }
}
