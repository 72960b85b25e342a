package dev.lichen.internal.equations.compile;

import com.google.errorprone.annotations.FormatMethod;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the Java of a class: its fields, its methods, and the lines of the one being written.
 */
final class ClassWriter {
  private final StringBuilder members = new StringBuilder();
  private final List<Integer> sites = new ArrayList<>();
  private final Map<Integer, Term> effects = new HashMap<>();
  private StringBuilder method = new StringBuilder();
  private int names;
  private int arrays;
  private int arraysInUse;

  String name() {
    return "v" + names++;
  }

  @FormatMethod
  void line(String template, Object... arguments) {
    method.append(template.formatted(arguments)).append('\n');
  }

  /** Computes something now, into a local variable. For a vector it is an array. */
  Value local(Type type, String expression) {
    return Value.of(
        type,
        declared(
            type == Type.VECTOR ? "double[]" : type == Type.MEMBER ? "Member" : "double",
            expression));
  }

  String declared(String javaType, String expression) {
    String name = name();
    line("%s %s = %s;", javaType, name, expression);
    return name;
  }

  String field(String javaType, String value) {
    String name = name();
    members.append("private final %s %s = %s;\n".formatted(javaType, name, value));
    return name;
  }

  /** An array that nothing else in this method uses. */
  String scratch() {
    if (arraysInUse == arrays) {
      members.append(
          "private final double[] scratch%s = new double[lower.length];\n".formatted(arrays++));
    }
    return "scratch" + arraysInUse++;
  }

  /** Writes a loop over the coordinates. The template takes the array and the value's code. */
  void byCoordinate(String template, String array, Value value) {
    line(
        "for (int d = 0; d < %s.length; d++) {\n%s\n%s\n}",
        array, String.join("\n", value.lines()), template.formatted(array, value.code()));
  }

  void store(String array, Value value) {
    value
        .array()
        .ifPresentOrElse(
            from -> line("System.arraycopy(%s, 0, %s, 0, %<s.length);", from, array),
            () -> byCoordinate("%s[d] = %s;", array, value));
  }

  /** The number by which the running code names a position in the text. */
  int site(int position) {
    sites.add(position);
    return sites.size() - 1;
  }

  /** Writes a method. Methods share the scratch arrays, so none may hold one over a call. */
  void method(String head, Runnable body) {
    StringBuilder outer = method;
    method = new StringBuilder();
    arraysInUse = 0;
    body.run();
    members.append(head).append(" {\n").append(method).append("}\n");
    method = outer;
  }

  int site(Term effect) {
    int site = site(effect.at());
    effects.put(site, effect);
    return site;
  }

  /** By their sites. */
  Map<Integer, Term> effects() {
    return effects;
  }

  int[] sites() {
    return sites.stream().mapToInt(Integer::intValue).toArray();
  }

  String java() {
    return members.toString();
  }
}
