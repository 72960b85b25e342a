package dev.lichen.internal.equations.check;

import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import dev.lichen.internal.equations.syntax.TextPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a text may do, but its writer hardly meant. */
public final class Cautions {
  private final CheckedText text;
  private final List<Statement> lines;
  private final List<String> found = new ArrayList<>();

  private Cautions(CheckedText text) {
    this.text = text;
    this.lines = text.statements().stream().flatMap(Statement::all).toList();
  }

  public static List<String> of(CheckedText text) {
    Cautions cautions = new Cautions(text);
    for (Statement line : cautions.lines) {
      cautions.unread(line);
      line.terms().stream().flatMap(Term::all).forEach(cautions::draw);
    }
    if (text.use() == Use.MUTATION && !text.uses("F")) {
      cautions.add(
          cautions.lines.get(0).at(),
          "this mutation does not read F, so its loop's key f has no effect.");
    }
    return cautions.found;
  }

  private void unread(Statement line) {
    if (line instanceof Statement.Parameter parameter
        && !isRead(parameter.name(), lines.stream())) {
      add(line.at(), "the param %s is never read.".formatted(parameter.name()));
    }
    Optional<Variable> set =
        line instanceof Statement.Assignment assignment
            ? text.variableOf(assignment.target())
            : Optional.empty();
    if (set.filter(
            variable ->
                variable.kind() == Variable.Kind.LOCAL
                    && variable.slot() > 0
                    && !variable.name().equals(Variable.MUTANT))
        .isEmpty()) {
      return;
    }
    String name = set.get().name();
    // What can run after it: the later lines, and all of a block that repeats it.
    Stream<Statement> after =
        lines.stream()
            .flatMap(
                other ->
                    other.at() > line.at()
                        ? Stream.of(other)
                        : other instanceof Statement.If
                                || other.body().stream()
                                    .flatMap(Statement::all)
                                    .noneMatch(line::equals)
                            ? Stream.empty()
                            : other.all());
    if (!isRead(name, after)) {
      add(
          line.at(),
          "this value of %s is never read. If it should last until the next time, declare it at the top: carry %<s = ..."
              .formatted(name));
    }
  }

  private boolean isRead(String name, Stream<Statement> where) {
    return where
        .flatMap(Statement::reads)
        .anyMatch(
            term ->
                text.variableOf(term).filter(variable -> variable.name().equals(name)).isPresent());
  }

  private void draw(Term term) {
    if (TextPrinter.of(term).matches("R\\((1, D|D, 1)\\)")) {
      add(term.at(), "this draws numbers between 1 and D. For MATLAB's rand(1, D), write R().");
    } else if (term instanceof Term.Call call
        && call.name().equals("r")
        && text.typeOf(call) == Type.VECTOR) {
      add(
          term.at(),
          "r draws one number, so this point lies on a line. For a random point in a box, write R.");
    }
  }

  private void add(int at, String caution) {
    found.add(text.source().place(at) + ": " + caution);
  }
}
