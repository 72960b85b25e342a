package dev.lichen.internal.equations.dissect;

import dev.lichen.internal.equations.check.Variable;
import dev.lichen.internal.equations.check.Words;
import dev.lichen.internal.equations.syntax.Operator;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import dev.lichen.internal.equations.syntax.TextPrinter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A text without what cannot run or is never read. Texts with the same normal form are one
 * algorithm, though they may use up different random numbers. It is for comparing, not for running.
 */
final class NormalForm {
  private NormalForm() {}

  static String of(List<Statement> text) {
    Set<String> read = new HashSet<>(Set.of(Variable.SELF, Variable.MUTANT));
    text.stream()
        .flatMap(Statement::all)
        .flatMap(Statement::reads)
        .forEach(term -> read.add(nameOf(term)));
    List<Statement> simpler =
        new Rewriter((old, term) -> folded(term), (old, line) -> kept(line, read)).of(text);
    return simpler.equals(text) ? TextPrinter.of(text) : of(simpler);
  }

  private static Term folded(Term term) {
    return term instanceof Term.Call call
            && call.name().equals("where")
            && call.arguments().get(0) instanceof Term.Literal condition
        ? call.arguments().get(condition.value() != 0 ? 1 : 2)
        : term;
  }

  private static List<Statement> kept(Statement line, Set<String> read) {
    if (line instanceof Statement.If choice
        && choice.condition() instanceof Term.Literal condition) {
      return condition.value() != 0 ? choice.then() : choice.otherwise();
    }
    if (line instanceof Statement.If choice && choice.condition().all().anyMatch(Words::isEffect)) {
      // A test that decides nothing is still carried out, for its effect.
      if (choice.condition() instanceof Term.Operation test
          && test.arguments().size() == 2
          && test.arguments().get(1) instanceof Term.Literal fixed
          && test.operator() == (fixed.value() != 0 ? Operator.OR : Operator.AND)) {
        return Stream.concat(
                Stream.of(new Statement.Bare(line.at(), test.arguments().get(0))),
                (fixed.value() != 0 ? choice.then() : choice.otherwise()).stream())
            .toList();
      }
      return List.of(
          choice.body().isEmpty() ? new Statement.Bare(line.at(), choice.condition()) : line);
    }
    boolean isIdle =
        line instanceof Statement.Assignment set
            ? !read.contains(nameOf(set.target()))
            : line instanceof Statement.State state
                ? !read.contains(state.variable().name())
                : !(line instanceof Statement.Bare) && line.body().isEmpty();
    return isIdle && line.terms().stream().flatMap(Term::all).noneMatch(Words::isEffect)
        ? List.of()
        : List.of(line);
  }

  private static String nameOf(Term term) {
    return term instanceof Term.Name name
        ? name.name()
        : term instanceof Term.Index index ? index.name() : "";
  }
}
