package dev.lichen.internal.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;

/** Reads the UTF-8 files that ship beside Lichen's classes. */
public final class Bundled {
  private Bundled() {}

  /** The text of a file that must be there. */
  public static String text(Class<?> neighbour, String file) {
    return find(neighbour, file).orElseThrow(() -> new IllegalStateException(file + " is missing"));
  }

  public static Optional<String> find(Class<?> neighbour, String file) {
    try (InputStream in = neighbour.getResourceAsStream(file)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses the text of a properties file. */
  public static Properties properties(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
