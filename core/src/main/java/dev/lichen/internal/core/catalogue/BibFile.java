package dev.lichen.internal.core.catalogue;

import dev.lichen.internal.core.text.Bundled;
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
    String text = Bundled.find(plugin, plugin.getSimpleName() + ".bib").orElse("");
    return ENTRY
        .matcher(text.replace("\r", ""))
        .results()
        .collect(Collectors.toMap(entry -> entry.group(1), entry -> entry.group(2)));
  }
}
