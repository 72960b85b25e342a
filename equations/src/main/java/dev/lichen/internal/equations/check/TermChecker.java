package dev.lichen.internal.equations.check;

import dev.lichen.error.InputException;
import dev.lichen.internal.equations.syntax.Operator;
import dev.lichen.internal.equations.syntax.Term;
import dev.lichen.internal.equations.syntax.TextPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what each name of an expression means, and the expression's type. */
final class TermChecker {
  private final CheckedText text;
  private final Scope scope;

  /** Complaints that hold only if no later line makes a number a vector. */
  final List<InputException> unlessWidened = new ArrayList<>();

  TermChecker(CheckedText text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  /** Checks a term that must give something. */
  Type value(Term term) {
    Type type = check(term);
    if (type == Type.NOTHING) {
      throw fault(
          term, ((Term.Call) term).name() + " has no result, so it must stand alone on its line");
    }
    return type;
  }

  Type check(Term term) {
    Type type = typeOf(term);
    boolean mayHoldAnEffect = term instanceof Term.Operation && type == Type.NUMBER;
    for (Term argument : mayHoldAnEffect ? List.<Term>of() : term.arguments()) {
      Optional<Term> effect = argument.all().filter(Words::isEffect).findFirst();
      if (effect.isPresent()) {
        throw fault(
            effect.get(),
            "an effect cannot stand in here. Give its result a name first: moved = challenge(...)");
      }
    }
    text.types.put(term, type);
    return type;
  }

  /** Checks a term that must be one number. The advice is for a vector. */
  void number(Term term, String user, String advice) {
    Type type = value(term);
    if (type != Type.NUMBER) {
      throw fault(
          term,
          "%s needs a number, and this is %s.%s"
              .formatted(user, type.withArticle(), type == Type.VECTOR ? advice : mend(term)));
    }
  }

  void top(Term.Members members) {
    members.top().ifPresent(count -> number(count, "top", ""));
  }

  private Type typeOf(Term term) {
    if (term instanceof Term.Name name) {
      return name(name);
    } else if (term instanceof Term.Index index) {
      Optional<Variable> kept =
          scope.find(index.name()).filter(own -> own.kind() == Variable.Kind.KEEP);
      if (kept.isEmpty()) {
        return word(index, index.name(), Word.Form.INDEX);
      }
      argument(index.member(), 'm', index.name() + "[m]");
      text.variableOf.put(index, kept.get());
      return kept.get().type();
    } else if (term instanceof Term.Call call) {
      return word(call, call.name(), Word.Form.CALL);
    } else if (term instanceof Term.Operation operation) {
      return operation(operation);
    }
    return term instanceof Term.Aggregate aggregate ? aggregate(aggregate) : Type.NUMBER;
  }

  private Type name(Term.Name term) {
    Variable variable = scope.find(term.name()).orElse(null);
    if (variable == null) {
      scope.readWord(term.name());
      return word(term, term.name(), Word.Form.NAME);
    }
    if (variable.kind() == Variable.Kind.KEEP) {
      throw fault(term, "each member has its own %s. Write %<s[i].".formatted(term.name()));
    }
    requireValue(term.name(), term);
    text.variableOf.put(term, variable);
    return variable.type();
  }

  private void requireValue(String name, Term reader) {
    if (!scope.assigned.contains(name)) {
      throw fault(
          reader,
          name.equals(Variable.SELF)
              ? "no member has a turn here, so there is no i. In a loop, put such lines under 'each:' or 'together:'."
              : "%s may have no value here, since the lines that set it may not run. Give it one before them."
                  .formatted(name));
    }
  }

  private Type word(Term term, String name, Word.Form form) {
    List<Term> arguments = term.arguments();
    List<Word> written = Words.named(name).stream().filter(word -> word.form() == form).toList();
    if (written.isEmpty()) {
      throw fault(term, UnknownNames.explain(name, form, scope.names(), text.statements()));
    }
    Word word =
        written.stream()
            .filter(one -> one.accepts(arguments.size()))
            .findFirst()
            .orElseThrow(
                () ->
                    fault(
                        term,
                        "write "
                            + UnknownNames.spellings(written)
                            + (name.matches("[gG]auss")
                                ? ". For another mean and spread, write m + s * " + name + "()"
                                : "")));
    requireUse(term, word);
    Type type = word.gives();
    Type chosen = null;
    for (int place = 0; place < arguments.size(); place++) {
      char kind = word.takes(place);
      Type given = argument(arguments.get(place), kind, word.spelling());
      type = given == Type.VECTOR && (kind == 'a' || kind == '?') ? Type.VECTOR : type;
      chosen = kind == '?' && chosen == null ? given : chosen;
      if (kind == '?'
          && ((given == Type.MEMBER) != (chosen == Type.MEMBER)
              || (given == Type.MEMBER && type == Type.VECTOR))) {
        throw fault(
            arguments.get(place),
            name + " chooses among members, by one number, or else among numbers and vectors");
      }
    }
    text.wordOf.put(term, word);
    text.words.add(word);
    return chosen == Type.MEMBER ? chosen : type;
  }

  private void requireUse(Term term, Word word) {
    String name = word.name();
    if (Words.OF_MUTATIONS.contains(name) && text.use() != Use.MUTATION) {
      throw fault(
          term,
          "%s belongs to DE's mutation, and this text is used as %s.%s"
              .formatted(
                  word.spelling(),
                  text.use(),
                  name.equals("F") ? " Give it a value, as in param F = 0.5 in 0..2" : ""));
    }
    if (Words.isEffect(term) && !text.use().evaluates()) {
      throw fault(
          term, "this text is used as %s, so it cannot evaluate a point".formatted(text.use()));
    }
    switch (name) {
      case "partner" -> {
        requireValue(Variable.SELF, term);
        if (scope.find(Variable.SELF).orElseThrow().slot() != 0) {
          throw fault(term, "partner() is for the member whose turn it is. Here write other(i).");
        }
        text.mostExcluded = Math.max(text.mostExcluded, 1);
      }
      case "levy", "Levy" -> {
        if (term.arguments().get(0) instanceof Term.Literal beta
            && !(beta.value() > 0 && beta.value() < 2)) {
          throw fault(beta, "Mantegna's method needs an exponent above 0 and below 2");
        }
      }
      case "permuted" -> {
        if (!scope.isInSweep) {
          throw fault(
              term,
              "permuted() gives each member of a sweep its own, so it stands only under 'each:' or 'together:'");
        }
      }
      case "other" -> text.mostExcluded = Math.max(text.mostExcluded, term.arguments().size());
      case "donor", "archived" -> {
        if (scope.isInLoop()) {
          throw fault(
              term,
              word.spelling()
                  + " cannot be repeated, since DE must know how many members are drawn. Write each draw out.");
        }
        text.donors++;
      }
      default -> {}
    }
  }

  private Type argument(Term term, char kind, String user) {
    Type type = value(term);
    boolean fits =
        switch (kind) {
          case 'm' -> type == Type.MEMBER;
          case 'n' -> type == Type.NUMBER;
          case 'v' -> type == Type.VECTOR;
          default -> kind == '?' || type != Type.MEMBER;
        };
    if (fits) {
      return type;
    }
    String needed =
        switch (kind) {
          case 'm' -> "a member, such as i, best, other(i) or ranked(2)";
          case 'n' -> "a number";
          case 'v', 't' -> "a vector";
          default -> "a number or a vector";
        };
    InputException complaint =
        fault(
            term,
            "%s needs %s, and this is %s.%s"
                .formatted(
                    user, needed, type.withArticle(), type == Type.MEMBER ? mend(term) : ""));
    if (kind != 'v' || type != Type.NUMBER) {
      throw complaint;
    }
    unlessWidened.add(complaint);
    return type;
  }

  private Type operation(Term.Operation term) {
    Operator operator = term.operator();
    List<Term> operands = term.arguments();
    boolean onMembers = false;
    Type type = Type.NUMBER;
    for (int place = 0; place < operands.size(); place++) {
      boolean isEquality = operator == Operator.EQUAL || operator == Operator.UNEQUAL;
      Type given =
          argument(
              operands.get(place),
              !isEquality ? 'a' : place == 0 ? '?' : onMembers ? 'm' : 'a',
              "'" + operator.sign + "'");
      onMembers = given == Type.MEMBER;
      type = given == Type.VECTOR ? given : type;
    }
    return type;
  }

  private Type aggregate(Term.Aggregate term) {
    if (!Words.AGGREGATES.contains(term.name())) {
      throw fault(
          term,
          "only sum, min, max, argmin, argmax and roulette go over members."
              + (term.name().equals("mean") ? " Divide a sum by N." : ""));
    }
    top(term.members());
    boolean choosesAMember = !List.of("sum", "min", "max").contains(term.name());
    Type body =
        scope.inLoop(
            term.members().variable(),
            () -> argument(term.body(), choosesAMember ? 'n' : 'a', term.name()));
    return choosesAMember ? Type.MEMBER : body;
  }

  private static String mend(Term member) {
    return " Write x[%s] for its position, or f[%<s] for its value."
        .formatted(member instanceof Term.Name ? TextPrinter.of(member) : "...");
  }

  private InputException fault(Term term, String complaint) {
    return text.source().fault(term.at(), complaint);
  }
}
