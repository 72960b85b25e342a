package dev.lichen.internal.equations.check;

import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import dev.lichen.internal.equations.syntax.TextPrinter;
import java.util.List;

/** What a text is used as. */
public enum Use {
  TURN("one member's turn"),
  LOOP("a loop"),
  MUTATION("DE's mutation"),
  CONTROL("a number");

  private final String meaning;

  Use(String meaning) {
    this.meaning = meaning;
  }

  /** The use that a text's writer most likely had in mind. */
  public static Use likelyOf(List<Statement> text) {
    List<Statement> all = text.stream().flatMap(Statement::all).toList();
    if (all.stream().anyMatch(Statement.Sweep.class::isInstance)) {
      return LOOP;
    }
    if (all.stream()
        .flatMap(line -> line.terms().stream())
        .flatMap(Term::all)
        .anyMatch(Words::isEffect)) {
      return TURN;
    }
    if (all.stream()
        .anyMatch(
            line ->
                line instanceof Statement.Assignment set
                    && set.target() instanceof Term.Name name
                    && name.name().equals(Variable.MUTANT))) {
      return MUTATION;
    }
    if (text.get(text.size() - 1) instanceof Statement.Bare) {
      return CONTROL;
    }
    return all.stream()
            .flatMap(line -> line.terms().stream())
            .flatMap(Term::all)
            .anyMatch(term -> Words.OF_MUTATIONS.contains(TextPrinter.of(term).replace("()", "")))
        ? MUTATION
        : TURN;
  }

  boolean evaluates() {
    return this == TURN || this == LOOP;
  }

  @Override
  public String toString() {
    return meaning;
  }
}
