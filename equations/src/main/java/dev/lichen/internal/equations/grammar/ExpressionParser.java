package dev.lichen.internal.equations.grammar;

import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads arithmetic by recursive descent, one method for each level of precedence. A language adds
 * its names, and says what nodes to build.
 *
 * @param <N> its nodes
 */
public abstract class ExpressionParser<N> {
  public static final int MAX_NESTING = 50;

  protected final Tokens text;
  private int nesting;

  protected ExpressionParser(Tokens text) {
    this.text = text;
  }

  protected abstract N number(double value, int at);

  /** Reads on from a name that has just been taken. */
  protected abstract N named(String name, int at);

  protected abstract N negated(N operand, int at);

  protected abstract N combined(N left, Binary operator, N right, int at);

  /** Reads what may stand in brackets. */
  protected N expression() {
    return sum();
  }

  protected final N sum() {
    return chain(this::product, Map.of("+", Binary.ADD, "-", Binary.SUBTRACT));
  }

  /** Returns a node that has just been read, having checked the token that must follow it. */
  protected final N before(String closer, N node) {
    text.expect(closer);
    return node;
  }

  private N product() {
    return chain(this::signed, Map.of("*", Binary.MULTIPLY, "/", Binary.DIVIDE));
  }

  private N chain(Supplier<N> operand, Map<String, Binary> operators) {
    N left = operand.get();
    for (Binary next = operators.get(text.peek());
        next != null;
        next = operators.get(text.peek())) {
      int at = text.position();
      text.take();
      left = combined(left, next, operand.get(), at);
    }
    return left;
  }

  /** Every cycle of the grammar passes through here, so this is where nesting is counted. */
  private N signed() {
    int at = text.position();
    if (nesting++ > MAX_NESTING) {
      throw text.fault(at, "a " + text.noun() + " may be nested " + MAX_NESTING + " deep");
    }
    N node = text.takeIf("-") ? negated(signed(), at) : text.takeIf("+") ? signed() : power();
    nesting--;
    return node;
  }

  private N power() {
    N base = atom();
    int at = text.position();
    return text.takeIf("^") ? combined(base, Binary.POW, signed(), at) : base;
  }

  private N atom() {
    int at = text.position();
    if (text.atNumber()) {
      double value = Double.parseDouble(text.take());
      if (Double.isInfinite(value)) {
        throw text.fault(at, "the number is too large for a double");
      }
      return number(value, at);
    }
    if (text.atName()) {
      return named(text.take(), at);
    }
    if (!text.takeIf("(")) {
      throw text.unexpected("a number, a name or '('", "");
    }
    return before(")", expression());
  }
}
