package dev.lichen.internal.equations.check;

import dev.lichen.error.InputException;
import dev.lichen.internal.equations.syntax.Source;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks a text's statements for one use. */
public final class TextChecker {
  private final CheckedText text;
  private final Scope scope;
  private final TermChecker terms;
  private Optional<Statement.Sweep> sweep = Optional.empty();

  private TextChecker(CheckedText text, Set<Integer> widened) {
    this.text = text;
    this.scope = new Scope(text, widened);
    this.terms = new TermChecker(text, scope);
  }

  /** Returns the checked text, or throws the first complaint. */
  public static CheckedText check(Source source, List<Statement> statements, Use use) {
    Set<Integer> widened = new HashSet<>();
    while (true) {
      try {
        TextChecker checker = new TextChecker(new CheckedText(source, statements, use), widened);
        CheckedText text = checker.whole();
        if (!checker.terms.unlessWidened.isEmpty()) {
          throw checker.terms.unlessWidened.get(0);
        }
        return text;
      } catch (Scope.Widened again) {
        // Each round has one more vector, so this ends.
      }
    }
  }

  private CheckedText whole() {
    List<Statement> statements = text.statements();
    Statement last = statements.get(statements.size() - 1);
    if (text.use() != Use.LOOP) {
      scope.assigned.add(Variable.SELF);
    }
    if (text.use() == Use.CONTROL) {
      if (!(last instanceof Statement.Bare result)) {
        throw fault(
            last.at(),
            "this text is used as a number, so it must end with the expression for that number");
      }
      block(statements.subList(0, statements.size() - 1));
      terms.number(result.term(), "a parameter", "");
      return text;
    }
    block(statements);
    if (text.use() == Use.MUTATION) {
      Variable mutant =
          scope
              .find(Variable.MUTANT)
              .filter(
                  found ->
                      scope.assigned.contains(found.name()) && found.kind() == Variable.Kind.LOCAL)
              .orElseThrow(() -> fault(last.at(), "DE's mutation must set mutant on every path"));
      scope.assign(mutant, Type.VECTOR, mutant.at());
    } else if (text.wordOf.keySet().stream().noneMatch(Words::isEffect)) {
      throw fault(
          last.at(),
          "the text never evaluates a point. Give one to challenge(i, ...), move(i, ...) or pool(...). If it is DE's mutation, it must set mutant.");
    }
    return text;
  }

  private boolean block(List<Statement> statements) {
    statements.forEach(this::statement);
    return true;
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Parameter parameter) {
      scope.declare(parameter.name(), Variable.Kind.PARAMETER, Type.NUMBER, parameter.at());
    } else if (statement instanceof Statement.State state) {
      state(state);
    } else if (statement instanceof Statement.Assignment assignment) {
      assignment(assignment);
    } else if (statement instanceof Statement.If choice) {
      choice(choice);
    } else if (statement instanceof Statement.Repeat repeat) {
      terms.number(repeat.count(), "repeat", "");
      repeated(Optional.of(repeat.count()), () -> scope.inLoop(() -> block(repeat.body())));
    } else if (statement instanceof Statement.For loop) {
      terms.top(loop.members());
      repeated(
          loop.members().top(),
          () -> scope.inLoop(loop.members().variable(), () -> block(loop.body())));
    } else if (statement instanceof Statement.Sweep inner) {
      sweep(inner);
    } else if (statement instanceof Statement.Bare bare) {
      terms.check(bare.term());
      if (bare.term().all().noneMatch(Words::isEffect)) {
        throw fault(
            bare.at(),
            "nothing is done with this value. Give it a name, or give it to challenge(i, ...) or move(i, ...).");
      }
    }
    requireNoResult(statement);
  }

  private void state(Statement.State state) {
    Set<String> before = new HashSet<>(scope.assigned);
    if (state.perMember()) {
      scope.assigned.add(Variable.SELF);
    } else {
      scope.assigned.remove(Variable.SELF);
    }
    Type type = terms.value(state.value());
    scope.assigned = before;
    Term.Name name = state.variable();
    text.variableOf.put(
        name,
        scope.declare(
            name.name(),
            state.perMember() ? Variable.Kind.KEEP : Variable.Kind.CARRY,
            type,
            name.at()));
  }

  private void assignment(Statement.Assignment assignment) {
    Term target = assignment.target();
    if (target instanceof Term.Name name) {
      Type type = terms.value(assignment.value());
      Variable variable =
          scope
              .find(name.name())
              .orElseGet(() -> scope.declare(name.name(), Variable.Kind.LOCAL, type, name.at()));
      if (variable.kind() == Variable.Kind.PARAMETER || variable.kind() == Variable.Kind.KEEP) {
        throw fault(
            name.at(),
            (variable.kind() == Variable.Kind.KEEP
                    ? "each member has its own %s. Write %<s[i]."
                    : "%s is a param, so the recipe sets it. Choose another name.")
                .formatted(name.name()));
      }
      scope.assign(variable, type, name.at());
      text.variableOf.put(name, variable);
      return;
    }
    terms.check(target);
    Variable kept =
        text.variableOf(target)
            .orElseThrow(
                () ->
                    fault(
                        target.at(),
                        target instanceof Term.Index index && index.name().equals("x")
                            ? "a member moves only to a point that is evaluated. Write move(i, ...), or challenge(i, ...) to move it only if that is better."
                            : "only a name, or a keep such as v[i], can be given a value"));
    scope.assign(kept, terms.value(assignment.value()), target.at());
  }

  private void choice(Statement.If choice) {
    terms.number(
        choice.condition(), "if", " To choose in each coordinate, write where(condition, a, b).");
    Set<String> before = new HashSet<>(scope.assigned);
    block(choice.then());
    Set<String> inThen = scope.assigned;
    scope.assigned = before;
    block(choice.otherwise());
    scope.assigned.retainAll(inThen);
  }

  /** What a block sets counts afterwards only if it surely runs. No count means all members. */
  private void repeated(Optional<Term> count, Runnable body) {
    Set<String> before = new HashSet<>(scope.assigned);
    body.run();
    if (count.isPresent()
        && !(count.get() instanceof Term.Literal literal && literal.value() >= 1)) {
      scope.assigned = before;
    }
  }

  private void sweep(Statement.Sweep inner) {
    if (text.use() != Use.LOOP) {
      throw fault(
          inner.at(),
          "only a loop gives the members their turns, and this text is used as %s. Leave this line out, or use the text as the loop."
              .formatted(text.use()));
    }
    if (sweep.isPresent() || scope.find(Variable.SELF).orElseThrow().slot() != 0) {
      throw fault(
          inner.at(),
          "a member has its turn here already. To go over the members again, write 'for k in all:'.");
    }
    sweep = Optional.of(inner);
    scope.assigned.add(Variable.SELF);
    scope.isInSweep = true;
    scope.inLoop(() -> block(inner.body()));
    scope.isInSweep = false;
    scope.assigned.remove(Variable.SELF);
    sweep = Optional.empty();
  }

  private void requireNoResult(Statement statement) {
    boolean declares = statement instanceof Statement.State;
    if (!declares && sweep.filter(Statement.Sweep::together).isEmpty()) {
      return;
    }
    Optional<Term> used =
        statement.terms().stream()
            .filter(term -> !(statement instanceof Statement.Bare && Words.isEffect(term)))
            .flatMap(Term::all)
            .filter(Words::isEffect)
            .findFirst();
    if (used.isPresent()) {
      throw fault(
          used.get().at(),
          declares
              ? "a declaration cannot evaluate a point"
              : "under 'together:' an effect waits until all trials are built, so it has no result. Write 'each:' to use the result.");
    }
  }

  private InputException fault(int at, String complaint) {
    return text.source().fault(at, complaint);
  }
}
