package dev.lichen.internal.experiments.yaml;

import dev.lichen.internal.tables.TextFile;
import java.nio.file.Path;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/**
 * Reads and writes YAML. Every value stays text, so that 3e5, 100_000 and no mean what their key
 * says.
 */
public final class Yaml {
  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_VALUES = 100_000;

  private Yaml() {}

  /** Reads the text of a user's file. */
  public static String textOf(Path file) {
    return TextFile.read(file, MOST_BYTES);
  }

  /** Reads a user's file. */
  public static Node read(Path file) {
    // Text copied from a web page has no-break spaces, which YAML does not take for blanks.
    return new TreeBuilder(file.toString(), MOST_VALUES).build(textOf(file).replace('\u00a0', ' '));
  }

  /** The file's name without its ending, which names what it holds unless it says otherwise. */
  public static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
  }

  /** Reads text that Lichen wrote, which may be of any size. */
  public static Node readOwn(String text, String name) {
    return new TreeBuilder(name, Integer.MAX_VALUE).build(text);
  }

  public static String write(Node node) {
    DumpSettings settings =
        DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setSplitLines(false)
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .build();
    return new Dump(settings).dumpToString(node.plain());
  }
}
