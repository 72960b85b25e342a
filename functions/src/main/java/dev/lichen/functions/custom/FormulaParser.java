package dev.lichen.functions.custom;

import com.google.common.collect.ImmutableList;
import dev.lichen.functions.custom.Node.Link;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.equations.grammar.Binary;
import dev.lichen.internal.equations.grammar.ExpressionParser;
import dev.lichen.internal.equations.grammar.Unary;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a formula: arithmetic on the variables, with sums and products over a counter. */
final class FormulaParser extends ExpressionParser<Node> {

  private static final Pattern NUMBERED = Pattern.compile("x_?(\\d{1,9})");
  private static final Pattern LABEL = Pattern.compile("(['\"]?)([^\\s,()*^<>='\"]+)\\1");
  private static final Map<String, Unary> UNARY = byName(Unary.NAMED);
  private static final Map<String, Binary> BINARY = byName(Binary.NAMED);
  private static final List<String> WORDS = List.of("x", "n", "pi", "e", "sum", "prod");

  /**
   * A formula that must be at most 0, or must be 0.
   *
   * @param side one of the two sides whose difference it is
   */
  record Constraint(Formula formula, Formula side, boolean isEquality) {}

  private final String source;
  private final List<Variable> variables;
  private final List<String> names;
  private final List<String> counters = new ArrayList<>();

  private boolean inIndex;
  private boolean scalable;
  private int highestVariable;
  private @Nullable Node lastLabelTest;

  private FormulaParser(String text, List<Variable> variables) {
    super(new FormulaText(text));
    this.source = text;
    this.variables = variables;
    this.names = variables.stream().map(Variable::name).toList();
  }

  static Formula objective(String text, List<Variable> variables) {
    FormulaParser parser = new FormulaParser(text, variables);
    return parser.finish(parser.sum());
  }

  /** Reads {@code a <= b}, {@code a >= b}, {@code a == b}, a test of a label, or a bare g. */
  static Constraint constraint(String text, List<Variable> variables) {
    return new FormulaParser(text, variables).comparison();
  }

  private Formula finish(Node root) {
    text.expect("");
    boolean implied = !scalable && highestVariable > 0;
    return new Formula(
        text, root, variables, implied ? Optional.of(highestVariable) : Optional.empty());
  }

  private Constraint comparison() {
    Node g = sum(), side = g;
    boolean isEquality = text.takeIf("==");
    if (isEquality || text.takeIf("<=")) {
      g = Node.of(g, Binary.SUBTRACT, sum());
    } else if (text.takeIf(">=")) {
      g = Node.of(sum(), Binary.SUBTRACT, g);
    } else if (g.equals(lastLabelTest)) {
      g = Node.of(new Node.Constant(0.5), Binary.SUBTRACT, g);
    }
    if (text.peek().matches("[<>=!]=?")) {
      throw text.fault(text.position(), "a constraint has one <=, >= or ==");
    }
    return new Constraint(finish(g), finish(side), isEquality);
  }

  @Override
  protected Node number(double value, int at) {
    return new Node.Constant(value);
  }

  @Override
  protected Node negated(Node operand, int at) {
    return new Node.Call(Unary.NEGATE, operand);
  }

  @Override
  protected Node combined(Node left, Binary operator, Node right, int at) {
    if (operator == Binary.POW && right.equals(new Node.Constant(2))) {
      return new Node.Call(Unary.SQUARE, left);
    }
    // One chain, so that a long sum is not a deep tree.
    return left instanceof Node.Chain chain
        ? new Node.Chain(
            chain.first(),
            ImmutableList.<Link>builder()
                .addAll(chain.links())
                .add(new Link(operator, right))
                .build())
        : Node.of(left, operator, right);
  }

  @Override
  protected Node named(String name, int at) {
    if (counters.contains(name)) {
      return new Node.Counter(counters.indexOf(name));
    }
    // A user's name comes before a constant's. Brackets tell it from a function and from x[i].
    if (names.contains(name)
        && !text.peek().equals("[")
        && !(text.peek().equals("(") && functionNames().contains(name))) {
      return valueOf(names.indexOf(name) + 1, at);
    }
    Matcher numbered = NUMBERED.matcher(name);
    if (numbered.matches()) {
      int index = Integer.parseInt(numbered.group(1));
      highestVariable =
          Math.max(highestVariable, Math.min(Math.max(1, index), Bounds.MAX_DIMENSION));
      return valueOf(index, at);
    }
    return switch (name) {
      case "x" -> subscripted(at);
      case "n" -> {
        scalable = true;
        yield new Node.Dimension();
      }
      case "pi" -> new Node.Constant(Math.PI);
      case "e" -> new Node.Constant(Math.E);
      case "sum", "prod" -> loop(name.equals("sum"), at);
      default -> call(name, at);
    };
  }

  /** The variable with this number, from 1, or a test of its label. */
  private Node valueOf(int number, int at) {
    Node value = variable(new Node.Constant(number), at);
    List<String> labels =
        number >= 1 && number <= variables.size() ? variables.get(number - 1).labels() : List.of();
    if (labels.isEmpty() || !text.peek().matches("[=!]=")) {
      return value;
    }
    boolean isEqual = text.take().equals("==");
    Node has = new Node.HasLabel(number - 1, label(labels));
    // Or a * w == oak would read as a * (w == oak).
    String before = source.substring(0, at).strip();
    if (!(before.isEmpty() || before.endsWith("(") || before.endsWith(","))
        || !List.of("", ")", ",").contains(text.peek())) {
      throw text.fault(at, "put a test of a label in brackets of its own, as in 2 * (wood == oak)");
    }
    lastLabelTest = isEqual ? has : Node.of(new Node.Constant(1), Binary.SUBTRACT, has);
    return lastLabelTest;
  }

  /** Reads a label, which may be several tokens, as 6061-T6 is, and returns its place. */
  private int label(List<String> labels) {
    int at = text.position();
    Matcher word = LABEL.matcher(source).region(at, source.length());
    String label = word.lookingAt() ? word.group(2) : "";
    if (!labels.contains(label)) {
      throw text.fault(at, "unknown label '" + label + "'." + Choices.advice(label, labels));
    }
    while (text.position() < word.end()) {
      text.take();
    }
    return labels.indexOf(label);
  }

  private Node subscripted(int at) {
    if (!text.takeIf("[")) {
      throw text.fault(at, "write a variable as x1 or x[1]");
    }
    scalable = true;
    return variable(before("]", index()), at);
  }

  private Node variable(Node index, int at) {
    if (inIndex) {
      throw text.fault(at, "an index or a loop's limit cannot depend on x");
    }
    return new Node.Variable(index, at);
  }

  private Node index() {
    boolean outer = inIndex;
    inIndex = true;
    Node index = sum();
    inIndex = outer;
    return index;
  }

  private Node loop(boolean isSum, int at) {
    text.expect("(");
    String counter = text.peek();
    if (!text.atName() || knownNames().contains(counter) || NUMBERED.matcher(counter).matches()) {
      throw text.unexpected("a new name for the counter, as in sum(i, 1, n, x[i])", "");
    }
    text.take();
    text.expect(",");
    Node from = before(",", index());
    Node to = before(",", index());
    counters.add(counter);
    Node body = before(")", sum());
    counters.remove(counter);
    return new Node.Loop(isSum, from, to, body, at);
  }

  private Node call(String name, int at) {
    Unary unary = UNARY.get(name);
    if (unary != null) {
      text.expect("(");
      return new Node.Call(unary, before(")", sum()));
    }
    Binary binary = BINARY.get(name);
    if (binary == null) {
      List<String> choices = text.peek().equals("(") ? functionNames() : valueNames();
      throw text.fault(at, "unknown name '" + name + "'." + Choices.advice(name, choices));
    }
    text.expect("(");
    Node first = before(",", sum());
    List<Link> links = new ArrayList<>();
    do {
      links.add(new Link(binary, sum()));
    } while (binary.takesMoreThanTwo() && text.takeIf(","));
    return before(")", new Node.Chain(first, links));
  }

  private List<String> valueNames() {
    return Stream.of(names, List.of("x1", "x2", "x[...]", "n", "pi", "e"), counters)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static List<String> functionNames() {
    return Stream.of(UNARY.keySet(), BINARY.keySet(), Set.of("sum", "prod"))
        .flatMap(Set::stream)
        .sorted()
        .toList();
  }

  private List<String> knownNames() {
    return Stream.of(WORDS, names, counters, functionNames()).flatMap(List::stream).toList();
  }

  private static <T extends Enum<T>> Map<String, T> byName(List<T> functions) {
    return functions.stream()
        .collect(Collectors.toMap(f -> f.name().toLowerCase(Locale.ROOT), f -> f));
  }
}
