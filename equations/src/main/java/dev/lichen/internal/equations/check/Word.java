package dev.lichen.internal.equations.check;

/**
 * A word of the language, with one number of arguments. The templates take the arguments in order.
 *
 * @param spelling as a text has it, such as {@code better(m, n)}
 * @param takes a letter for each argument: m a member, n a number, v a vector, t a trial (a vector
 *     or a number), a a number or a vector that is taken coordinate by coordinate, and ? anything.
 *     After the letters, * allows more like the last.
 * @param gives a vector instead, if an argument that is taken by coordinate is one
 * @param java TEMP stands for an array of its own; empty if the compiler has its own rule
 * @param meaning for the paper; empty if any reader knows it
 */
public record Word(
    String spelling, String takes, Type gives, String java, String latex, String meaning) {
  /** How a word is written. A text's own name hides only the word that is written like it. */
  enum Form {
    NAME,
    INDEX,
    CALL
  }

  public String name() {
    return spelling.replaceFirst("[(\\[].*", "");
  }

  public boolean goesByCoordinate() {
    return takes.contains("a");
  }

  /** The letter for an argument. */
  public char takes(int place) {
    return takes.charAt(Math.min(place, letters() - 1));
  }

  Form form() {
    return spelling.contains("(") ? Form.CALL : spelling.contains("[") ? Form.INDEX : Form.NAME;
  }

  boolean accepts(int count) {
    return takes.endsWith("*") ? count >= letters() : count == letters();
  }

  private int letters() {
    return takes.replace("*", "").length();
  }
}
