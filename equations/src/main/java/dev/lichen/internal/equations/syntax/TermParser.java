package dev.lichen.internal.equations.syntax;

import dev.lichen.internal.equations.grammar.Binary;
import dev.lichen.internal.equations.grammar.ExpressionParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads the expressions of one line: arithmetic, with comparisons, logic, members and calls. */
final class TermParser extends ExpressionParser<Term> {
  private static final Set<String> RESERVED =
      Set.of("if", "elif", "else", "for", "in", "and", "or", "not");

  TermParser(Line line) {
    super(line);
  }

  @Override
  protected Term expression() {
    return joined(Operator.OR, () -> joined(Operator.AND, this::negation));
  }

  /** Reads what follows {@code for}. */
  Term.Members members() {
    Term.Name variable = name();
    if (!text.takeIf("in") || !(text.peek().equals("all") || text.peek().equals("top"))) {
      throw text.unexpected("'in all' or 'in top(K)'", "");
    }
    if (text.take().equals("all")) {
      return new Term.Members(variable, Optional.empty());
    }
    text.expect("(");
    return new Term.Members(variable, Optional.of(before(")", expression())));
  }

  Term.Name name() {
    if (!text.atName() || RESERVED.contains(text.peek())) {
      throw text.unexpected("a name", "");
    }
    return new Term.Name(text.position(), text.take());
  }

  @Override
  protected Term number(double value, int at) {
    return new Term.Literal(at, value);
  }

  @Override
  protected Term negated(Term operand, int at) {
    return new Term.Operation(at, Operator.NEGATE, List.of(operand));
  }

  @Override
  protected Term combined(Term left, Binary operator, Term right, int at) {
    return new Term.Operation(at, Operator.valueOf(operator.name()), List.of(left, right));
  }

  @Override
  protected Term named(String name, int at) {
    if (RESERVED.contains(name)) {
      throw text.fault(at, "expected a number, a name or '(', but found '" + name + "'");
    }
    if (text.takeIf("[")) {
      return new Term.Index(at, name, before("]", expression()));
    }
    if (!text.takeIf("(")) {
      return new Term.Name(at, name);
    }
    List<Term> arguments = new ArrayList<>();
    if (!text.peek().equals(")")) {
      do {
        arguments.add(expression());
      } while (text.takeIf(","));
    }
    return before(
        ")",
        arguments.size() == 1 && text.takeIf("for")
            ? new Term.Aggregate(at, name, arguments.get(0), members())
            : new Term.Call(at, name, List.copyOf(arguments)));
  }

  private Term joined(Operator operator, Supplier<Term> operand) {
    Term left = operand.get();
    for (int at = text.position(); text.takeIf(operator.sign); at = text.position()) {
      left = new Term.Operation(at, operator, List.of(left, operand.get()));
    }
    return left;
  }

  private Term negation() {
    int at = text.position();
    return text.takeIf("not")
        ? new Term.Operation(at, Operator.NOT, List.of(negation()))
        : comparison();
  }

  private Term comparison() {
    Term left = sum();
    Optional<Operator> operator = comparator();
    if (operator.isEmpty()) {
      return left;
    }
    int at = text.position();
    text.take();
    Term both = new Term.Operation(at, operator.get(), List.of(left, sum()));
    if (comparator().isPresent()) {
      throw text.fault(text.position(), "join two comparisons with 'and', as in 0 < a and a < 1");
    }
    return both;
  }

  private Optional<Operator> comparator() {
    return Arrays.stream(Operator.values())
        .filter(operator -> operator.isComparison() && operator.sign.equals(text.peek()))
        .findFirst();
  }
}
