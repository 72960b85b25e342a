package dev.lichen.internal.equations.check;

import dev.lichen.internal.equations.syntax.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The text's own names at one point of the check, and which of them surely have a value. */
final class Scope {
  private final CheckedText text;
  private final Set<Integer> widened;
  private final Map<String, Variable> names = new HashMap<>();
  private final Set<String> wordsReadInLoop = new HashSet<>();
  private int parameters;
  private int loops;
  Set<String> assigned = new HashSet<>();
  boolean isInSweep;

  /** Thrown when a number turns out to be a vector, so that the check must start again. */
  static final class Widened extends RuntimeException {}

  /** The variables that were first set at the widened positions are vectors. */
  Scope(CheckedText text, Set<Integer> widened) {
    this.text = text;
    this.widened = widened;
    add(Variable.SELF, Variable.Kind.LOCAL, Type.MEMBER, -1);
    assigned.clear();
  }

  Optional<Variable> find(String name) {
    return Optional.ofNullable(names.get(name));
  }

  Set<String> names() {
    return names.keySet();
  }

  boolean isInLoop() {
    return loops > 0;
  }

  void readWord(String name) {
    if (isInLoop()) {
      wordsReadInLoop.add(name);
    }
  }

  Variable declare(String name, Variable.Kind kind, Type type, int at) {
    if (names.containsKey(name)) {
      throw text.source()
          .fault(
              at,
              name.equals(Variable.SELF)
                  ? "i is the member whose turn it is. Choose another name."
                  : name + " is declared twice");
    }
    if (wordsReadInLoop.contains(name)) {
      throw text.source()
          .fault(
              at,
              "this repeated block reads the word %s, and then gives that name a value. Choose another name."
                  .formatted(name));
    }
    return add(name, kind, type, at);
  }

  /** Checks that a variable can take a value. A number spreads over a vector. */
  void assign(Variable variable, Type type, int at) {
    if (variable.type() == Type.NUMBER && type == Type.VECTOR) {
      widened.add(variable.at());
      throw new Widened();
    }
    if ((variable.type() == Type.MEMBER) != (type == Type.MEMBER)) {
      throw text.source()
          .fault(
              at,
              "%s is %s, so it cannot become %s. Choose another name."
                  .formatted(variable.name(), variable.type().withArticle(), type.withArticle()));
    }
    assigned.add(variable.name());
  }

  /** Checks what runs again and again. */
  <T> T inLoop(Supplier<T> body) {
    loops++;
    T result = body.get();
    if (--loops == 0) {
      wordsReadInLoop.clear();
    }
    return result;
  }

  /** Likewise, with a name that stands for a member only there. */
  <T> T inLoop(Term.Name member, Supplier<T> body) {
    String name = member.name();
    Variable outer = names.get(name);
    boolean wasAssigned = assigned.contains(name);
    text.variableOf.put(member, add(name, Variable.Kind.LOCAL, Type.MEMBER, member.at()));
    T result = inLoop(body);
    names.compute(name, (same, inner) -> outer);
    if (!wasAssigned) {
      assigned.remove(name);
    }
    return result;
  }

  private Variable add(String name, Variable.Kind kind, Type type, int at) {
    boolean isParameter = kind == Variable.Kind.PARAMETER;
    Variable variable =
        new Variable(
            name,
            kind,
            widened.contains(at) ? Type.VECTOR : type,
            isParameter ? parameters++ : text.variables.size(),
            at);
    if (!isParameter) {
      text.variables.add(variable);
    }
    names.put(name, variable);
    assigned.add(name);
    return variable;
  }
}
