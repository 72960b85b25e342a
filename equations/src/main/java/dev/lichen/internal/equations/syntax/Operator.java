package dev.lichen.internal.equations.syntax;

/** The operators, with their signs, and how tightly each binds. */
public enum Operator {
  OR("or", 1),
  AND("and", 2),
  NOT("not", 3),
  LESS("<", 4),
  AT_MOST("<=", 4),
  GREATER(">", 4),
  AT_LEAST(">=", 4),
  EQUAL("==", 4),
  UNEQUAL("!=", 4),
  ADD("+", 5),
  SUBTRACT("-", 5),
  MULTIPLY("*", 6),
  DIVIDE("/", 6),
  NEGATE("-", 7),
  POW("^", 8);

  public final String sign;
  private final int precedence;

  Operator(String sign, int precedence) {
    this.sign = sign;
    this.precedence = precedence;
  }

  /** Whether it gives true or false. */
  public boolean isCondition() {
    return precedence <= LESS.precedence;
  }

  public boolean isComparison() {
    return precedence == LESS.precedence;
  }

  /** Whether its operand at this place must be in brackets. */
  public boolean brackets(Term operand, int place) {
    if (!(operand instanceof Term.Operation inner)) {
      return false;
    }
    boolean groupsThisWay = !isComparison() && place == (this == POW ? 1 : 0);
    return inner.operator().precedence < precedence + (groupsThisWay ? 0 : 1);
  }
}
