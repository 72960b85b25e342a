package dev.lichen.internal.equations.latex;

import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.check.Use;
import dev.lichen.internal.equations.check.Word;
import dev.lichen.internal.equations.check.Words;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A text as a method section has it: numbered equations, and pseudocode that refers to them. */
public final class Typeset {
  private static final int MOST_TERMS_IN_A_STEP = 6;

  /** Mathematics, and the label by which steps refer to it. */
  public record Equation(String label, String math) {}

  /** A line of pseudocode. */
  public record Step(int depth, String latex) {}

  private final CheckedText text;
  private final String label;
  private final UnaryOperator<String> escape;
  private final MathWriter math;
  private final List<Equation> equations = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();
  private int referred;

  /**
   * Sets a text.
   *
   * @param label what its equations' labels start with
   * @param escape keeps the writer's own words as text
   */
  public Typeset(CheckedText text, String label, UnaryOperator<String> escape) {
    this.text = text;
    this.label = label;
    this.escape = escape;
    this.math = new MathWriter(text);
    block(text.statements(), 0);
  }

  public List<Equation> equations() {
    return equations;
  }

  /** Empty for a lone expression. */
  public List<Step> steps() {
    return steps.size() == 1 && text.use() == Use.CONTROL ? List.of() : steps;
  }

  /** A sentence for each of its parameters. */
  public List<String> parameters() {
    return parameters;
  }

  /** A sentence for each of its words that a reader may not know. */
  public List<String> notation() {
    return text.words().stream()
        .filter(word -> !word.meaning().isEmpty())
        .map((Word word) -> "$" + MathWriter.of(word) + "$ is " + word.meaning() + ".")
        .toList();
  }

  private void block(List<Statement> statements, int depth) {
    statements.forEach(statement -> statement(statement, depth));
  }

  private void statement(Statement statement, int depth) {
    if (statement instanceof Statement.Parameter parameter) {
      parameters.add(
          "$%s$ is a parameter%s."
              .formatted(
                  MathWriter.name(parameter.name(), Type.NUMBER),
                  parameter.help().isEmpty()
                      ? ""
                      : ": " + escape.apply(parameter.help().replaceFirst("\\.$", ""))));
    } else if (statement instanceof Statement.State state) {
      String variable = math.of(state.variable());
      step(
          depth,
          state.perMember()
              ? "for each new member $i$, " + set("{" + variable + "}_{i}", state.value())
              : "at the start, " + set(variable, state.value()));
    } else if (statement instanceof Statement.Assignment assignment) {
      step(depth, set(math.of(assignment.target()), assignment.value()));
    } else if (statement instanceof Statement.If choice) {
      choice("if", choice, depth);
    } else if (statement instanceof Statement.Repeat repeat) {
      head(depth, "\\textbf{repeat} " + inline(repeat.count()) + " times", repeat.body());
    } else if (statement instanceof Statement.For loop) {
      head(depth, "\\textbf{for} $" + math.of(loop.members()) + "$", loop.body());
    } else if (statement instanceof Statement.Sweep sweep) {
      head(
          depth,
          "\\textbf{for each} member $i$"
              + (sweep.together() ? ", with all trials built before any is evaluated" : " in turn"),
          sweep.body());
    } else if (statement instanceof Statement.Bare bare) {
      if (text.use() == Use.CONTROL) {
        number("\\mathrm{value} = " + math.of(bare.term()));
      }
      step(depth, text.use() == Use.CONTROL ? "give the value" : inline(bare.term()));
    }
  }

  private void choice(String word, Statement.If choice, int depth) {
    head(depth, "\\textbf{" + word + "} " + inline(choice.condition()), choice.then());
    if (choice.otherwise().size() == 1 && choice.otherwise().get(0) instanceof Statement.If next) {
      choice("else if", next, depth);
    } else if (!choice.otherwise().isEmpty()) {
      head(depth, "\\textbf{else}", choice.otherwise());
    }
  }

  private void head(int depth, String latex, List<Statement> body) {
    step(depth, latex);
    block(body, depth + 1);
  }

  private void step(int depth, String latex) {
    String references =
        equations.stream()
            .skip(referred)
            .map(equation -> "Eq.~(\\ref{" + equation.label() + "})")
            .collect(Collectors.joining(" and "));
    referred = equations.size();
    steps.add(new Step(depth, latex + (references.isEmpty() ? "" : ", by " + references)));
  }

  private String set(String target, Term value) {
    if (!isLong(value) || value.all().anyMatch(Words::isEffect)) {
      return "$" + target + " \\gets{}$" + inline(value);
    }
    String right = math.of(value);
    number(target + (right.contains(target) ? " \\gets " : " = ") + right);
    return "set $" + target + "$";
  }

  /** The long trials in it get equations of their own. */
  private String inline(Term term) {
    for (Term effect : term.all().filter(Words::isEffect).toList()) {
      Term trial = effect.arguments().get(effect.arguments().size() - 1);
      if (isLong(trial)) {
        String symbol = "\\mathbf{trial}^{(" + (math.symbols.size() + 1) + ")}";
        number(symbol + " = " + math.of(trial));
        math.symbols.put(trial, symbol);
      }
    }
    return "$" + math.of(term) + "$";
  }

  private void number(String equation) {
    equations.add(new Equation(label + "-" + (equations.size() + 1), equation));
  }

  private static boolean isLong(Term term) {
    return term.all().count() > MOST_TERMS_IN_A_STEP;
  }
}
