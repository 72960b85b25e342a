package dev.lichen.internal.equations.check;

import java.util.Locale;

/** What an expression gives. */
public enum Type {
  NUMBER,
  VECTOR,
  MEMBER,
  /** Of an effect that has no result. */
  NOTHING;

  /** Such as "a number". */
  String withArticle() {
    return this == NOTHING ? "nothing" : "a " + name().toLowerCase(Locale.ROOT);
  }
}
