package dev.lichen.internal.core.markers;

import java.util.regex.Pattern;

/** Tells Lichen's own parts and problems from its users'. */
public final class BuiltIn {
  private static final Pattern CLASSES =
      Pattern.compile("dev\\.lichen\\.(parts|sos|soma|gso|de|baselines|functions)\\..*");

  private BuiltIn() {}

  public static boolean hasClass(String name) {
    return CLASSES.matcher(name).matches();
  }
}
