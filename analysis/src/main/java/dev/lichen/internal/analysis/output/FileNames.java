package dev.lichen.internal.analysis.output;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns users' names into file names that are safe and distinct on any system. */
public final class FileNames {
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9._+-]+|^[.-]|\\.$");
  private static final int LONGEST = 100;

  private final Set<String> taken = new HashSet<>();

  /** Returns a regular expression that matches just these names. */
  public static String anyOf(Stream<String> names) {
    return names.map(Pattern::quote).collect(Collectors.joining("|", "(", ")"));
  }

  /** Returns a name that no earlier call has returned, even if letter case is ignored. */
  public String claim(String text) {
    String safe = UNSAFE.matcher(text).replaceAll("_");
    String stem = safe.isEmpty() ? "_" : safe.substring(0, Math.min(safe.length(), LONGEST));
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }
}
