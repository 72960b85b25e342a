package dev.lichen.internal.equations.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An expression of a text. */
public sealed interface Term {
  /** Its position in the text. */
  int at();

  /** The terms directly inside it, in the order in which they are computed. */
  default List<Term> arguments() {
    return List.of();
  }

  /** This term and all inside it. */
  default Stream<Term> all() {
    return Stream.concat(Stream.of(this), arguments().stream().flatMap(Term::all));
  }

  /** A number that is written out. */
  record Literal(int at, double value) implements Term {}

  /** A variable, or a word such as {@code best}. */
  record Name(int at, String name) implements Term {}

  /** Such as {@code x[i]}. */
  record Index(int at, String name, Term member) implements Term {
    @Override
    public List<Term> arguments() {
      return List.of(member);
    }
  }

  /** A function with its arguments. */
  record Call(int at, String name, @Override List<Term> arguments) implements Term {}

  /** An operator with its one or two operands. */
  record Operation(int at, Operator operator, @Override List<Term> arguments) implements Term {}

  /** Such as {@code sum(f[k] for k in all)}. */
  record Aggregate(int at, String name, Term body, Members members) implements Term {
    @Override
    public List<Term> arguments() {
      return Stream.concat(members.top().stream(), Stream.of(body)).toList();
    }
  }

  /**
   * What follows {@code for}.
   *
   * @param top how many of the best; empty for all
   */
  record Members(Name variable, Optional<Term> top) {}
}
