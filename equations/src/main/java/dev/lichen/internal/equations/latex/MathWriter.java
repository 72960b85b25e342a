package dev.lichen.internal.equations.latex;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.check.Word;
import dev.lichen.internal.equations.syntax.Operator;
import dev.lichen.internal.equations.syntax.Term;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Sets expressions in LaTeX's mathematics, with no package. A name has only letters, digits and
 * underscores.
 */
final class MathWriter {
  private static final Pattern SUBSCRIPTED =
      Pattern.compile("([a-zA-Z]+)(?:(\\d+)|_([a-zA-Z\\d]+))");
  private static final List<String> GREEK =
      Numbers.words(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega");
  private static final Map<Operator, String> SIGNS =
      Map.of(
          Operator.OR,
          "\\;\\mathrm{or}\\;",
          Operator.AND,
          "\\;\\mathrm{and}\\;",
          Operator.NOT,
          "\\mathrm{not}\\;",
          Operator.AT_MOST,
          "\\le",
          Operator.AT_LEAST,
          "\\ge",
          Operator.EQUAL,
          "=",
          Operator.UNEQUAL,
          "\\ne",
          Operator.MULTIPLY,
          "\\cdot");

  /** Terms that have an equation of their own, and the symbol that stands for each. */
  final IdentityHashMap<Term, String> symbols = new IdentityHashMap<>();

  private final CheckedText text;
  private boolean isInFraction;

  MathWriter(CheckedText text) {
    this.text = text;
  }

  static String number(double value) {
    return Numbers.exact(value)
        .replaceFirst("e\\+?(.*)", "{\\\\times}10^{$1}")
        .replaceFirst("^1\\{\\\\times}", "");
  }

  static String name(String name, Type type) {
    Matcher parts = SUBSCRIPTED.matcher(name);
    if (parts.matches()) {
      return name(parts.group(1), type)
          + "_{\\mathrm{"
          + parts.group(parts.group(2) == null ? 3 : 2)
          + "}}";
    }
    if (GREEK.contains(name)) {
      return type == Type.VECTOR ? "\\mbox{\\boldmath$\\" + name + "$}" : "{\\" + name + "}";
    }
    return (type == Type.VECTOR ? "\\mathbf{" : "\\mathit{") + name.replace("_", "\\_") + "}";
  }

  /** A word as its explanation shows it. */
  static String of(Word word) {
    String inner = word.spelling().replaceFirst("^\\w+[(\\[]?", "").replaceFirst("[)\\]]$", "");
    return of(word, Numbers.words(inner.replace("...", "\\ldots").replace("beta", "\\beta")));
  }

  String of(Term term) {
    String symbol = symbols.get(term);
    if (symbol != null) {
      return symbol;
    } else if (term instanceof Term.Literal literal) {
      return number(literal.value());
    } else if (term instanceof Term.Operation operation) {
      return operation(operation);
    } else if (term instanceof Term.Aggregate aggregate) {
      String sign =
          aggregate.name().equals("sum") ? "\\sum" : "\\mathop{\\mathrm{" + aggregate.name() + "}}";
      return "%s_{%s}%s"
          .formatted(
              sign,
              of(aggregate.members()),
              bracketed(aggregate.body(), Operator.MULTIPLY.brackets(aggregate.body(), 0)));
    }
    List<String> arguments = term.arguments().stream().map(this::of).toList();
    return text.variableOf(term)
        .map(variable -> name(variable.name(), variable.type()))
        .map(name -> arguments.isEmpty() ? name : "{" + name + "}_{" + arguments.get(0) + "}")
        .orElseGet(() -> of(text.wordOf(term), arguments));
  }

  String of(Term.Members members) {
    return of(members.variable())
        + "\\in"
        + members.top().map(top -> "\\mathrm{top}(" + of(top) + ")").orElse("\\mathrm{all}");
  }

  private static String of(Word word, List<String> arguments) {
    if (!word.latex().isEmpty()) {
      return word.latex().formatted(arguments.toArray());
    }
    String name =
        (word.gives() == Type.VECTOR ? "\\mathbf{" : word.name().length() == 1 ? "{" : "\\mathrm{")
            + word.name()
            + "}";
    return arguments.isEmpty()
        ? name + "()"
        : arguments.stream().collect(Collectors.joining(",\\,", name + "\\!\\left(", "\\right)"));
  }

  private String operation(Term.Operation term) {
    Operator operator = term.operator();
    List<Term> operands = term.arguments();
    String sign = SIGNS.getOrDefault(operator, operator.sign);
    if (operands.size() == 1) {
      return sign + operand(term, 0);
    } else if (operator == Operator.POW) {
      return "{" + operand(term, 0) + "}^{" + of(operands.get(1)) + "}";
    } else if (operator == Operator.DIVIDE && !isInFraction) {
      isInFraction = true;
      String fraction = "\\frac{" + of(operands.get(0)) + "}{" + of(operands.get(1)) + "}";
      isInFraction = false;
      return fraction;
    }
    boolean byCoordinate =
        operator == Operator.MULTIPLY
            && operands.stream().allMatch(operand -> text.typeOf(operand) == Type.VECTOR);
    return operand(term, 0) + " " + (byCoordinate ? "\\odot" : sign) + " " + operand(term, 1);
  }

  private String operand(Term.Operation term, int place) {
    Term operand = term.arguments().get(place);
    boolean isOpenEnded = operand instanceof Term.Aggregate && !term.operator().isComparison();
    boolean hasOwnExponent =
        term.operator() == Operator.POW
            && operand instanceof Term.Literal literal
            && number(literal.value()).contains("^");
    boolean isSigned =
        place == 1
            && !term.operator().isComparison()
            && operand instanceof Term.Operation inner
            && inner.operator() == Operator.NEGATE;
    return bracketed(
        operand,
        term.operator().brackets(operand, place) || isOpenEnded || hasOwnExponent || isSigned);
  }

  private String bracketed(Term term, boolean needed) {
    return needed ? "\\left(" + of(term) + "\\right)" : of(term);
  }
}
