package dev.lichen.internal.analysis.results;

import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Spells a {@link Results#definition} so that it fits a cell of a table. */
public final class Definitions {
  private static final int LONGEST_VALUE = 60;
  private static final Pattern ENTRY = Pattern.compile("([^=;]+)=([^;]*)");

  private Definitions() {}

  /** Returns a value as it is or, if it is long or would need quoting, a digest of it. */
  public static String brief(String value) {
    return value.length() <= LONGEST_VALUE && !CharMatcher.anyOf(";\n").matchesAnyOf(value)
        ? value.strip()
        : "#"
            + Hashing.sha256()
                .hashString(value, StandardCharsets.UTF_8)
                .toString()
                .substring(0, 12);
  }

  public static String text(Map<String, String> definition) {
    return Joiner.on("; ").withKeyValueSeparator("=").join(new TreeMap<>(definition));
  }

  public static Map<String, String> parse(String text) {
    Map<String, String> definition = new TreeMap<>();
    ENTRY
        .matcher(text)
        .results()
        .forEach(entry -> definition.put(entry.group(1).strip(), entry.group(2).strip()));
    return definition;
  }
}
