package dev.lichen.internal.equations.syntax;

import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Prints a text in its one spelling, which parses to the same tree. Stored runs are found by that
 * spelling, so it must never change.
 */
public final class TextPrinter {
  private TextPrinter() {}

  public static String of(List<Statement> statements) {
    return statements.stream().map(TextPrinter::of).collect(Collectors.joining("\n"));
  }

  public static String of(Statement statement) {
    if (statement instanceof Statement.Parameter p) {
      String range =
          Double.isInfinite(p.min())
              ? ""
              : " in " + Numbers.exact(p.min()) + ".." + Numbers.exact(p.max());
      return "param " + p.name() + " = " + Numbers.exact(p.usual()) + range;
    } else if (statement instanceof Statement.State state) {
      return (state.perMember() ? "keep " : "carry ")
          + of(state.variable())
          + " = "
          + of(state.value());
    } else if (statement instanceof Statement.Assignment assignment) {
      return of(assignment.target()) + " = " + of(assignment.value());
    } else if (statement instanceof Statement.If choice) {
      return block("if " + of(choice.condition()), choice.then()) + otherwise(choice.otherwise());
    } else if (statement instanceof Statement.Repeat repeat) {
      return block("repeat " + of(repeat.count()), repeat.body());
    } else if (statement instanceof Statement.For loop) {
      return block(of(loop.members()), loop.body());
    } else if (statement instanceof Statement.Sweep sweep) {
      return block(sweep.together() ? "together" : "each", sweep.body());
    }
    return of(((Statement.Bare) statement).term());
  }

  public static String of(Term term) {
    if (term instanceof Term.Literal literal) {
      return Numbers.exact(literal.value());
    } else if (term instanceof Term.Index index) {
      return index.name() + "[" + of(index.member()) + "]";
    } else if (term instanceof Term.Call call) {
      return call.arguments().stream()
          .map(TextPrinter::of)
          .collect(Collectors.joining(", ", call.name() + "(", ")"));
    } else if (term instanceof Term.Aggregate aggregate) {
      return aggregate.name() + "(" + of(aggregate.body()) + " " + of(aggregate.members()) + ")";
    } else if (term instanceof Term.Operation operation) {
      String sign = operation.operator().sign;
      return operation.arguments().size() == 2
          ? operand(operation, 0) + " " + sign + " " + operand(operation, 1)
          : sign + (operation.operator() == Operator.NOT ? " " : "") + operand(operation, 0);
    }
    return ((Term.Name) term).name();
  }

  private static String of(Term.Members members) {
    return "for "
        + of(members.variable())
        + " in "
        + members.top().map(top -> "top(" + of(top) + ")").orElse("all");
  }

  private static String operand(Term.Operation operation, int place) {
    Term operand = operation.arguments().get(place);
    return operation.operator().brackets(operand, place) ? "(" + of(operand) + ")" : of(operand);
  }

  private static String otherwise(List<Statement> body) {
    if (body.size() == 1 && body.get(0) instanceof Statement.If) {
      return "\nel" + of(body);
    }
    return body.isEmpty() ? "" : "\n" + block("else", body);
  }

  private static String block(String head, List<Statement> body) {
    return head + ":\n" + of(body).indent(2).stripTrailing();
  }
}
