package dev.lichen.internal.equations.syntax;

import java.util.List;
import java.util.stream.Stream;

/** A line of a text, with its block if it has one. */
public sealed interface Statement {
  /** Its position in the text. */
  int at();

  /** The expressions on its own line. */
  default List<Term> terms() {
    return List.of();
  }

  /** Every term that its own line reads, with those inside other terms. */
  default Stream<Term> reads() {
    return terms().stream().flatMap(Term::all);
  }

  /** The statements of its blocks. */
  default List<Statement> body() {
    return List.of();
  }

  /** This statement and all inside it. */
  default Stream<Statement> all() {
    return Stream.concat(Stream.of(this), body().stream().flatMap(Statement::all));
  }

  /** A {@code param}. Its limits are infinite if it states none. */
  record Parameter(int at, String name, double usual, double min, double max, String help)
      implements Statement {}

  /** A {@code keep}, which is one for each member, or else a {@code carry}. */
  record State(int at, boolean perMember, Term.Name variable, Term value) implements Statement {
    @Override
    public List<Term> terms() {
      return List.of(value);
    }
  }

  /** Its target is a name, or an index for a {@code keep}. */
  record Assignment(int at, Term target, Term value) implements Statement {
    @Override
    public List<Term> terms() {
      return List.of(target, value);
    }

    @Override
    public Stream<Term> reads() {
      return Stream.concat(target.arguments().stream(), Stream.of(value)).flatMap(Term::all);
    }
  }

  /** An expression alone: an effect, or a control's value. */
  record Bare(int at, Term term) implements Statement {
    @Override
    public List<Term> terms() {
      return List.of(term);
    }
  }

  /** An {@code elif} is an {@code if} that is alone in {@code otherwise}. */
  record If(int at, Term condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {
    @Override
    public List<Term> terms() {
      return List.of(condition);
    }

    @Override
    public List<Statement> body() {
      return Stream.concat(then.stream(), otherwise.stream()).toList();
    }
  }

  /** A block that runs a number of times. */
  record Repeat(int at, Term count, @Override List<Statement> body) implements Statement {
    @Override
    public List<Term> terms() {
      return List.of(count);
    }
  }

  /** A block that runs for each of some members. */
  record For(int at, Term.Members members, @Override List<Statement> body) implements Statement {
    @Override
    public List<Term> terms() {
      return members.top().stream().toList();
    }
  }

  /** A {@code together}, or else an {@code each}. */
  record Sweep(int at, boolean together, @Override List<Statement> body) implements Statement {}
}
