package dev.lichen.functions.custom;

import dev.lichen.internal.equations.grammar.Binary;
import dev.lichen.internal.equations.grammar.Unary;
import java.util.List;

/** A node of a formula's tree. It holds none of the user's text, so none can reach the compiler. */
sealed interface Node {
  record Constant(double value) implements Node {}

  /** The number of variables, n. */
  record Dimension() implements Node {}

  /** The counter of an enclosing loop; the outermost has depth 0. */
  record Counter(int depth) implements Node {}

  /** A coordinate, counted from 1. {@code at} is its place in the text. */
  record Variable(Node index, int at) implements Node {}

  /** 1 if a variable, counted from 0, has the label with this place, and else 0. */
  record HasLabel(int variable, int label) implements Node {}

  record Call(Unary function, Node argument) implements Node {}

  /** Operands combined from left to right. A list, so that a long sum makes no deep tree. */
  record Chain(Node first, List<Link> links) implements Node {}

  /** A sum or a product of the body, for each counter from {@code from} to {@code to}. */
  record Loop(boolean isSum, Node from, Node to, Node body, int at) implements Node {}

  record Link(Binary operation, Node operand) {}

  static Node of(Node left, Binary operation, Node right) {
    return new Chain(left, List.of(new Link(operation, right)));
  }
}
