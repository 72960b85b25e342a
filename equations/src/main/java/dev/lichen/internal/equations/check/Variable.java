package dev.lichen.internal.equations.check;

/**
 * A name that a text gives to something.
 *
 * @param slot its number among the text's variables; for a parameter, among the parameters
 * @param at where it is first given a value
 */
public record Variable(String name, Kind kind, Type type, int slot, int at) {
  /** The member whose turn it is, which has the first slot. */
  public static final String SELF = "i";

  public static final String MUTANT = "mutant";

  /** How long it holds its value, and for whom. */
  public enum Kind {
    LOCAL,
    CARRY,
    KEEP,
    PARAMETER
  }
}
