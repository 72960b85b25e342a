package dev.lichen.internal.equations.dissect;

import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/**
 * Copies a tree with changes. Each function is given a node as it was, and its copy with the
 * changes inside it, and returns what stands in its place.
 */
record Rewriter(
    BinaryOperator<Term> terms, BiFunction<Statement, Statement, List<Statement>> lines) {
  List<Statement> of(List<Statement> block) {
    return block.stream().flatMap(line -> lines.apply(line, copy(line)).stream()).toList();
  }

  private Statement copy(Statement line) {
    if (line instanceof Statement.State state) {
      return new Statement.State(line.at(), state.perMember(), state.variable(), of(state.value()));
    } else if (line instanceof Statement.Assignment set) {
      return new Statement.Assignment(line.at(), of(set.target()), of(set.value()));
    } else if (line instanceof Statement.Bare bare) {
      return new Statement.Bare(line.at(), of(bare.term()));
    } else if (line instanceof Statement.If choice) {
      return new Statement.If(
          line.at(), of(choice.condition()), of(choice.then()), of(choice.otherwise()));
    } else if (line instanceof Statement.Repeat repeat) {
      return new Statement.Repeat(line.at(), of(repeat.count()), of(repeat.body()));
    } else if (line instanceof Statement.For loop) {
      return new Statement.For(line.at(), of(loop.members()), of(loop.body()));
    }
    return line instanceof Statement.Sweep sweep
        ? new Statement.Sweep(line.at(), sweep.together(), of(sweep.body()))
        : line;
  }

  private Term of(Term term) {
    Term copy = term;
    if (term instanceof Term.Index index) {
      copy = new Term.Index(term.at(), index.name(), of(index.member()));
    } else if (term instanceof Term.Call call) {
      copy =
          new Term.Call(term.at(), call.name(), call.arguments().stream().map(this::of).toList());
    } else if (term instanceof Term.Operation operation) {
      copy =
          new Term.Operation(
              term.at(),
              operation.operator(),
              operation.arguments().stream().map(this::of).toList());
    } else if (term instanceof Term.Aggregate aggregate) {
      copy =
          new Term.Aggregate(
              term.at(), aggregate.name(), of(aggregate.body()), of(aggregate.members()));
    }
    return terms.apply(term, copy);
  }

  private Term.Members of(Term.Members members) {
    return new Term.Members(members.variable(), members.top().map(this::of));
  }
}
