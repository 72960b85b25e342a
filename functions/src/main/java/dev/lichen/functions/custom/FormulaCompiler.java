package dev.lichen.functions.custom;

import dev.lichen.internal.equations.grammar.JavaCompiler;
import dev.lichen.problem.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a formula's tree as Java, from fixed templates and numbers alone, and compiles it. */
final class FormulaCompiler {
  // Longer expressions move to methods of their own, since the JIT leaves large methods alone.
  private static final int LONGEST_EXPRESSION = 400;
  private static final String LOOP =
      """
      double total = %2$s;
      for (int %1$s = (int) %3$s, last = (int) %4$s; %1$s <= last; %1$s++) { total %5$s %6$s; }
      return total;
      """;

  private final int dimension;
  private final List<String> methods = new ArrayList<>();

  private FormulaCompiler(int dimension) {
    this.dimension = dimension;
  }

  static Objective compile(Node root, int dimension) {
    FormulaCompiler compiler = new FormulaCompiler(dimension);
    String expression = compiler.java(root, 0);
    String body =
        "public double value(double[] x) { return "
            + expression
            + "; }"
            + String.join("\n", compiler.methods);
    return JavaCompiler.create(JavaCompiler.compile(Objective.class, "", body));
  }

  /** Returns an expression of type double, for a place inside {@code depth} loops. */
  private String java(Node node, int depth) {
    if (node instanceof Node.Constant constant) {
      return Double.toString(constant.value());
    } else if (node instanceof Node.Counter counter) {
      return "((double) i" + counter.depth() + ")";
    } else if (node instanceof Node.Variable variable) {
      return "x[" + whole(variable.index(), depth) + " - 1]";
    } else if (node instanceof Node.HasLabel test) {
      return "(x[%s] == %s ? 1.0 : 0.0)".formatted(test.variable(), test.label());
    } else if (node instanceof Node.Call call) {
      return shortened(call.function().java.formatted(java(call.argument(), depth)), depth);
    } else if (node instanceof Node.Chain chain) {
      String left = java(chain.first(), depth);
      for (Node.Link link : chain.links()) {
        left = shortened(link.operation().java.formatted(left, java(link.operand(), depth)), depth);
      }
      return left;
    }
    return node instanceof Node.Loop loop ? loop(loop, depth) : dimension + ".0";
  }

  private String whole(Node node, int depth) {
    return node instanceof Node.Counter counter
        ? "i" + counter.depth()
        : "(int) " + java(node, depth);
  }

  private String loop(Node.Loop loop, int depth) {
    return method(
        LOOP.formatted(
            "i" + depth,
            loop.isSum() ? "0.0" : "1.0",
            java(loop.from(), depth),
            java(loop.to(), depth),
            loop.isSum() ? "+=" : "*=",
            java(loop.body(), depth + 1)),
        depth);
  }

  private String shortened(String expression, int depth) {
    return expression.length() > LONGEST_EXPRESSION
        ? method("return " + expression + ";", depth)
        : expression;
  }

  /** Adds a method that sees the point and the counters, and returns a call of it. */
  private String method(String body, int depth) {
    String name = "m" + methods.size();
    String counters =
        IntStream.range(0, depth).mapToObj(d -> ", i" + d).collect(Collectors.joining());
    methods.add(
        "static double %s(double[] x%s) { %s }"
            .formatted(name, counters.replace(", ", ", int "), body));
    return name + "(x" + counters + ")";
  }
}
