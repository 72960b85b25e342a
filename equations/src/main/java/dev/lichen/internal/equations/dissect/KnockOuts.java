package dev.lichen.internal.equations.dissect;

import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.OriginWeights;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.check.Words;
import dev.lichen.internal.equations.syntax.Operator;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import dev.lichen.internal.equations.syntax.TextPrinter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds a text's pieces, and the text as it is without each. */
public final class KnockOuts {
  private static final int LONGEST_QUOTE = 36;
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth");
  private static final Set<String> DRAWS = Set.of("r", "gauss", "cauchy", "levy", "pick");

  /**
   * One piece.
   *
   * @param line counted within the text
   * @param text the text without it, which may be refused
   * @param normalForm equal for texts that are one algorithm
   */
  public record KnockOut(int line, String piece, String text, String normalForm) {}

  private final CheckedText text;
  private final OriginWeights weights;
  private final List<KnockOut> found = new ArrayList<>();

  private KnockOuts(CheckedText text) {
    this.text = text;
    this.weights = new OriginWeights(text);
  }

  /** In the order of their lines. */
  public static List<KnockOut> of(CheckedText text) {
    KnockOuts search = new KnockOuts(text);
    text.statements().stream().flatMap(Statement::all).forEach(search::visit);
    return search.found.stream()
        .map(search::toldApart)
        .sorted(Comparator.comparingInt(KnockOut::line))
        .toList();
  }

  /** Numbers the pieces of a line that read alike. */
  private KnockOut toldApart(KnockOut one) {
    List<KnockOut> alike =
        found.stream()
            .filter(other -> other.line() == one.line() && other.piece().equals(one.piece()))
            .toList();
    int place = alike.indexOf(one);
    String ordinal =
        alike.size() == 1
            ? ""
            : place < ORDINALS.size() ? ORDINALS.get(place) + " " : (place + 1) + ". ";
    return new KnockOut(
        one.line(),
        one.piece().replaceFirst("the ", "the " + ordinal),
        one.text(),
        one.normalForm());
  }

  public static String normalFormOf(CheckedText text) {
    return NormalForm.of(text.statements());
  }

  private void visit(Statement line) {
    if (line instanceof Statement.If choice) {
      condition(choice.condition());
    } else if (line instanceof Statement.Bare bare && Words.isEffect(bare.term())) {
      // Under a false condition, so that its block and its text stay valid without it.
      Statement never =
          new Statement.If(line.at(), new Term.Literal(line.at(), 0), List.of(line), List.of());
      add(
          line.at(),
          effect(bare.term()),
          new Rewriter(
              (old, copy) -> copy, (old, copy) -> List.of(old.equals(line) ? never : copy)));
    }
    line.terms().forEach(term -> visit(term, Optional.empty(), line));
  }

  private void visit(Term term, Optional<Term> parent, Statement line) {
    if (Words.isEffect(term) && !(line instanceof Statement.Bare && parent.isEmpty())) {
      replace(term, effect(term), new Term.Literal(term.at(), 0));
    } else if (isWhere(term)) {
      condition(term.arguments().get(0));
    } else if (isCondition(term)
        && parent
            .filter(
                whole ->
                    !isCondition(whole)
                        && !(isWhere(whole) && whole.arguments().get(0).equals(term)))
            .isPresent()) {
      condition(term);
    } else if (VectorSum.isOne(term)
        && parent
            .filter(whole -> VectorSum.isOne(whole) && whole.arguments().get(0).equals(term))
            .isEmpty()) {
      VectorSum sum = VectorSum.of(term);
      for (VectorSum piece :
          sum.droppable(
              text,
              weights,
              parent.filter(whole -> !Words.isEffect(whole) && !isWhere(whole)).isPresent())) {
        Term first = piece.addends().get(0).term();
        add(
            first.at(),
            "the term " + quoted(piece.addends().size() == 1 ? first : piece.asTerm()),
            replacing(term, sum.without(piece).asTerm()));
      }
    } else if (term instanceof Term.Call call && text.typeOf(call) != Type.MEMBER) {
      draw(call);
    }
    term.arguments().forEach(inner -> visit(inner, Optional.of(term), line));
  }

  private void condition(Term test) {
    boolean evaluates = test.all().anyMatch(Words::isEffect);
    for (Map.Entry<String, Operator> always :
        List.of(Map.entry("true", Operator.OR), Map.entry("false", Operator.AND))) {
      Term constant = new Term.Literal(test.at(), always.getValue() == Operator.OR ? 1 : 0);
      replace(
          test,
          "the test %s (against always %s)".formatted(quoted(test), always.getKey()),
          evaluates
              ? new Term.Operation(test.at(), always.getValue(), List.of(test, constant))
              : constant);
    }
  }

  private void draw(Term.Call call) {
    char first = call.name().charAt(0);
    String small = Character.toLowerCase(first) + call.name().substring(1);
    if (DRAWS.contains(small)) {
      String other =
          call.name().equals(small) ? Character.toUpperCase(first) + small.substring(1) : small;
      replace(
          call,
          "the draw %s (against %s)".formatted(quoted(call), other),
          new Term.Call(call.at(), other, call.arguments()));
    }
  }

  private void replace(Term piece, String description, Term substitute) {
    add(piece.at(), description, replacing(piece, substitute));
  }

  // Terms are equal only at the same position.
  private static Rewriter replacing(Term piece, Term substitute) {
    return new Rewriter(
        (old, copy) -> old.equals(piece) ? substitute : copy, (old, copy) -> List.of(copy));
  }

  private void add(int at, String piece, Rewriter change) {
    List<Statement> changed = change.of(text.statements());
    found.add(
        new KnockOut(
            text.source().lineOf(at), piece, TextPrinter.of(changed), NormalForm.of(changed)));
  }

  private static boolean isWhere(Term term) {
    return term instanceof Term.Call call && call.name().equals("where");
  }

  private static boolean isCondition(Term term) {
    return term instanceof Term.Operation operation && operation.operator().isCondition();
  }

  private static String effect(Term effect) {
    return "the " + ((Term.Call) effect).name();
  }

  private static String quoted(Term term) {
    String printed = TextPrinter.of(term);
    return printed.length() <= LONGEST_QUOTE
        ? printed
        : printed.substring(0, LONGEST_QUOTE - 3).replaceFirst(" [^ ]*$", "") + " ...";
  }
}
