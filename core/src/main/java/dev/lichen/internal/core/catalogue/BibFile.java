package dev.lichen.internal.core.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The citations of a built-in plugin, in a .bib resource named after its class. A comment before
 * each entry gives the source as parts spell it, such as "% Deb 2000".
 */
final class BibFile {
  private static final Pattern ENTRY = Pattern.compile("(?ms)^% ([^\\n]+)\\n(@.*?^})");

  private BibFile() {}

  /** Returns the entries by source; none if the plugin has no such file. */
  static Map<String, String> of(Class<?> plugin) {
    try (InputStream file = plugin.getResourceAsStream(plugin.getSimpleName() + ".bib")) {
      String text = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
      return ENTRY
          .matcher(text.replace("\r", ""))
          .results()
          .collect(Collectors.toMap(entry -> entry.group(1), entry -> entry.group(2)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
