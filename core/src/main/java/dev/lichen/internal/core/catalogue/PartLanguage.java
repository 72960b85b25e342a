package dev.lichen.internal.core.catalogue;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.TextOrigin;
import java.util.ServiceLoader;

/** Reads {@link Definition}s. The module {@code equations} provides it. */
public interface PartLanguage {
  /** Whether a text could be a part of this slot. */
  boolean serves(SlotType slot);

  /** Reads a text, and refuses one that could be a part of no slot. */
  Definition read(String text, TextOrigin origin);

  /** Reads one of Lichen's own texts, but not before it is needed, so that every start is quick. */
  Definition readLater(String text, TextOrigin origin);

  /** Reads an expression that stands in place of a number. */
  Definition readControl(String text, TextOrigin origin);

  static PartLanguage installed() {
    return ServiceLoader.load(PartLanguage.class, PartLanguage.class.getClassLoader())
        .findFirst()
        .orElseThrow(() -> new InputException("equations need lichen-equations on the class path"));
  }
}
