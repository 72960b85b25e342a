package dev.lichen.internal.experiments.reproduce;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Reads the files that ship beside these classes. */
final class Bundled {
  private Bundled() {}

  static String text(String file) {
    try {
      return Resources.toString(Resources.getResource(Bundled.class, file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
