package dev.lichen.functions.custom;

import dev.lichen.functions.custom.Node.Link;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.problem.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a formula by recursive descent, one method for each level of precedence. */
final class FormulaParser {
  static final int MAX_NESTING = 50;

  private static final Pattern NUMBERED = Pattern.compile("x_?(\\d{1,9})");
  private static final Map<String, Unary> UNARY = byName(Unary.NAMED);
  private static final Map<String, Binary> BINARY = byName(Binary.NAMED);
  private static final List<String> WORDS = List.of("x", "n", "pi", "e", "sum", "prod");

  private final FormulaText text;
  private final List<String> counters = new ArrayList<>();
  private int nesting;
  private boolean inIndex;
  private boolean scalable;
  private int highestVariable;

  private FormulaParser(String text) {
    this.text = new FormulaText(text);
  }

  static Formula objective(String text) {
    FormulaParser parser = new FormulaParser(text);
    return parser.finish(parser.sum());
  }

  /** Reads {@code a <= b}, {@code a >= b} or a bare g, as a formula that must not exceed 0. */
  static Formula constraint(String text) {
    FormulaParser parser = new FormulaParser(text);
    return parser.finish(parser.comparison());
  }

  private Formula finish(Node root) {
    text.expect("");
    boolean implied = !scalable && highestVariable > 0;
    return new Formula(text, root, implied ? Optional.of(highestVariable) : Optional.empty());
  }

  private Node comparison() {
    Node g = sum();
    if (text.takeIf("<=")) {
      g = Node.of(g, Binary.SUBTRACT, sum());
    } else if (text.takeIf(">=")) {
      g = Node.of(sum(), Binary.SUBTRACT, g);
    }
    if (text.peek().matches("[<>=!]=?")) {
      throw text.fault(
          text.position(),
          "a constraint has one <= or >=; write an equality as abs(a - b) <= 1e-4");
    }
    return g;
  }

  private Node sum() {
    return chain(this::product, Map.of("+", Binary.ADD, "-", Binary.SUBTRACT));
  }

  private Node product() {
    return chain(this::signed, Map.of("*", Binary.MULTIPLY, "/", Binary.DIVIDE));
  }

  private Node chain(Supplier<Node> operand, Map<String, Binary> operators) {
    Node first = operand.get();
    List<Link> links = new ArrayList<>();
    for (Binary next = operators.get(text.peek());
        next != null;
        next = operators.get(text.peek())) {
      text.take();
      links.add(new Link(next, operand.get()));
    }
    return links.isEmpty() ? first : new Node.Chain(first, links);
  }

  /** Every cycle of the grammar passes through here, so this is where nesting is counted. */
  private Node signed() {
    if (nesting++ > MAX_NESTING) {
      throw text.fault(text.position(), "a formula may be nested " + MAX_NESTING + " deep");
    }
    Node node =
        text.takeIf("-")
            ? new Node.Call(Unary.NEGATE, signed())
            : text.takeIf("+") ? signed() : power();
    nesting--;
    return node;
  }

  private Node power() {
    Node base = atom();
    if (!text.takeIf("^")) {
      return base;
    }
    Node exponent = signed();
    return exponent.equals(new Node.Constant(2))
        ? new Node.Call(Unary.SQUARE, base)
        : Node.of(base, Binary.POW, exponent);
  }

  private Node atom() {
    int at = text.position();
    if (text.atNumber()) {
      double value = Double.parseDouble(text.take());
      if (Double.isInfinite(value)) {
        throw text.fault(at, "the number is too large for a double");
      }
      return new Node.Constant(value);
    }
    if (text.atName()) {
      return named(text.take(), at);
    }
    if (!text.takeIf("(")) {
      throw text.unexpected("a number, a name or '('", "");
    }
    return before(")", sum());
  }

  private Node named(String name, int at) {
    if (counters.contains(name)) {
      return new Node.Counter(counters.indexOf(name));
    }
    Matcher numbered = NUMBERED.matcher(name);
    if (numbered.matches()) {
      int index = Integer.parseInt(numbered.group(1));
      highestVariable =
          Math.max(highestVariable, Math.min(Math.max(1, index), Bounds.MAX_DIMENSION));
      return variable(new Node.Constant(index), at);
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

  /** Returns a node that has just been read, having checked the token that must follow it. */
  private Node before(String closer, Node node) {
    text.expect(closer);
    return node;
  }

  private List<String> valueNames() {
    return Stream.concat(Stream.of("x1", "x2", "x[...]", "n", "pi", "e"), counters.stream())
        .toList();
  }

  private static List<String> functionNames() {
    return Stream.of(UNARY.keySet(), BINARY.keySet(), Set.of("sum", "prod"))
        .flatMap(Set::stream)
        .sorted()
        .toList();
  }

  private List<String> knownNames() {
    return Stream.of(WORDS, counters, functionNames()).flatMap(List::stream).toList();
  }

  private static <T extends Enum<T>> Map<String, T> byName(List<T> functions) {
    return functions.stream()
        .collect(Collectors.toMap(f -> f.name().toLowerCase(Locale.ROOT), f -> f));
  }
}
