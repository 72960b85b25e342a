package dev.lichen.internal.equations.compile;

import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.check.Variable;
import dev.lichen.internal.equations.check.Word;
import dev.lichen.internal.equations.check.Words;
import dev.lichen.internal.equations.grammar.Binary;
import dev.lichen.internal.equations.grammar.Unary;
import dev.lichen.internal.equations.syntax.Operator;
import dev.lichen.internal.equations.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the Java of expressions. It fixes the order of draws, which the manual states, and on
 * which released bits depend.
 */
final class TermWriter {
  private final CheckedText text;
  private final ClassWriter out;

  TermWriter(CheckedText text, ClassWriter out) {
    this.text = text;
    this.out = out;
  }

  Value write(Term term) {
    if (term instanceof Term.Literal literal) {
      // By its bits, since Java's versions print and read some numbers differently.
      return out.local(
          Type.NUMBER,
          "Double.longBitsToDouble(" + Double.doubleToLongBits(literal.value()) + "L)");
    } else if (term instanceof Term.Operation operation) {
      return operation(operation);
    } else if (term instanceof Term.Aggregate aggregate) {
      return aggregate(aggregate);
    }
    return text.variableOf(term)
        .map(variable -> out.local(variable.type(), placeOf(term)))
        .orElseGet(() -> word(term));
  }

  /** The Java that names a variable's value. For a keep, this computes its member. */
  String placeOf(Term term) {
    Variable variable = text.variableOf(term).orElseThrow();
    if (variable.kind() == Variable.Kind.PARAMETER) {
      return "parameter(" + variable.slot() + ")";
    }
    String holder =
        term instanceof Term.Index index
            ? "kept(" + write(index.member()).code() + ")"
            : variable.kind() == Variable.Kind.KEEP ? "kept(self())" : "values";
    return "%s.%ss[%s]"
        .formatted(holder, variable.type().name().toLowerCase(Locale.ROOT), variable.slot());
  }

  /** Writes the head of a loop over members, and returns its selection and its counter. */
  List<String> open(Term.Members members, int least, int work) {
    String selection = out.field("Selection", "newSelection()"), counter = out.name();
    members
        .top()
        .ifPresentOrElse(
            top -> out.line("%s.takeTop(%s, %s);", selection, write(top).code(), least),
            () -> out.line("%s.takeAll();", selection));
    out.line("for (int %s = 0; %<s < %s.size; %1$s++) {", counter, selection);
    out.line("step(%s, %s);", work, out.site(members.variable().at()));
    out.line("%s = %s.members[%s];", placeOf(members.variable()), selection, counter);
    return List.of(selection, counter);
  }

  private Value word(Term term) {
    Word word = text.wordOf(term);
    Type type = text.typeOf(term);
    List<Value> given = term.arguments().stream().map(this::write).toList();
    if (Words.isEffect(term)) {
      return effect(term, word, given);
    }
    if (word.java().isEmpty()) {
      return byOwnRule(word, type, given);
    }
    if (word.takes().endsWith("*")) {
      return given.stream().reduce((a, b) -> combine(word.java(), a, b)).orElseThrow();
    }
    if (word.goesByCoordinate()) {
      return combine(word.java(), given.toArray(Value[]::new));
    }
    String java =
        word.java().contains("TEMP") ? word.java().replace("TEMP", out.scratch()) : word.java();
    return out.local(
        type,
        java.formatted(
            given.stream()
                .map(
                    one ->
                        one.type() == Type.VECTOR
                            ? one.array().orElseGet(() -> stored(one))
                            : one.code())
                .toArray()));
  }

  private Value byOwnRule(Word word, Type type, List<Value> given) {
    return switch (word.name()) {
      case "other" -> {
        String drawn = out.name();
        out.line(
            "Member %s;\ndo { %<s = members.other(); } while (%s);",
            drawn,
            given.stream()
                .map(member -> drawn + " == " + member.code())
                .collect(Collectors.joining(" || ")));
        yield Value.of(type, drawn);
      }
      case "permuted" ->
          out.local(type, out.field("Permutation", "new Permutation(run)") + ".of(self(), sweeps)");
      case "r", "R" -> {
        Value share =
            word.gives() == Type.VECTOR
                ? inLoop("random.uniform()")
                : out.local(Type.NUMBER, "random.uniform()");
        yield given.isEmpty()
            ? share
            : combine("%1$s + (%2$s - %1$s) * %3$s", given.get(0), given.get(1), share);
      }
      case "pick", "Pick" -> {
        String scratch = word.gives() == Type.VECTOR ? out.scratch() : "";
        Value place =
            out.local(
                word.gives(),
                "draws.place(" + given.size() + (scratch.isEmpty() ? "" : ", ") + scratch + ")");
        Value picked = given.get(0);
        for (int k = 1; k < given.size(); k++) {
          picked = combine("%s == " + k + " ? %s : %s", place, given.get(k), picked);
        }
        // One choice alone must still spread over a vector.
        yield picked.type() == type ? picked : combine("%2$s", place, picked);
      }
      case "some" -> ofMask("%s.some(%s, random)".formatted(newMask(), given.get(0).code()));
      case "where" -> {
        Value condition = given.get(0);
        if (!condition.bits().isEmpty()) {
          String chosen = stored(given.get(1));
          out.line(
              "%s.restore(%s, %s);",
              condition.bits(), chosen, given.get(2).array().orElseGet(() -> stored(given.get(2))));
          yield Value.of(type, chosen);
        }
        String template =
            condition.type() == Type.VECTOR
                ? "Numeric.where(" + condition.asMask() + ", %2$s, %3$s)"
                : condition.asCondition() + " ? %2$s : %3$s";
        yield combine(template, given.toArray(Value[]::new));
      }
      default -> throw new IllegalStateException(word.spelling());
    };
  }

  private Value effect(Term term, Word word, List<Value> given) {
    out.store(out.declared("double[]", "effects.nextTrial()"), given.get(given.size() - 1));
    return out.local(
        Type.NUMBER,
        "effects.make(Effects.%s, %s, %s) ? 1.0 : 0.0"
            .formatted(
                word.name().toUpperCase(Locale.ROOT),
                given.size() == 1 ? "self()" : given.get(0).code(),
                out.site(term)));
  }

  private Value operation(Term.Operation term) {
    Operator operator = term.operator();
    if (isToss(term)) {
      String limit = write(term.arguments().get(1)).code();
      return ofMask(
          "%s.toss(%s%s, random)"
              .formatted(newMask(), operator.sign.startsWith("<") ? "" : "1 - ", limit));
    }
    Value a = write(term.arguments().get(0));
    boolean onNumbers = text.typeOf(term) == Type.NUMBER;
    if (operator == Operator.NEGATE) {
      return combine(Unary.NEGATE.java, a);
    } else if (operator == Operator.NOT) {
      return onNumbers ? combine(a.asCondition() + " ? 0.0 : 1.0") : condition("~" + a.asMask(), a);
    }
    Term second = term.arguments().get(1);
    if (operator == Operator.POW
        && second instanceof Term.Literal exponent
        && exponent.value() == 2) {
      return combine(Unary.SQUARE.java, a);
    } else if (onNumbers && (operator == Operator.AND || operator == Operator.OR)) {
      String result = combine(a.asCondition() + " ? 1.0 : 0.0").code();
      out.line("if (%s == %s) {", result, operator == Operator.AND ? 1 : 0);
      out.line("%s = %s ? 1.0 : 0.0;\n}", result, write(second).asCondition());
      return Value.of(Type.NUMBER, result);
    }
    Value b = write(second);
    if (!a.bits().isEmpty()
        && !b.bits().isEmpty()
        && (operator == Operator.AND || operator == Operator.OR)) {
      return ofMask("%s.%s(%s)".formatted(a.bits(), operator.sign, b.bits()));
    }
    if (onNumbers && operator.isComparison()) {
      return out.local(
          Type.NUMBER, "%s %s %s ? 1.0 : 0.0".formatted(a.code(), operator.sign, b.code()));
    }
    if (operator.isComparison()
        && term.all()
            .noneMatch(inner -> inner instanceof Term.Call call && call.name().equals("R"))) {
      // Without a draw in it, the processor can usually predict it.
      return condition("%s " + operator.sign + " %s ? -1L : 0L", a, b);
    }
    return switch (operator) {
      case AND -> condition(a.asMask() + " & " + b.asMask(), a, b);
      case OR -> condition(a.asMask() + " | " + b.asMask(), a, b);
      case LESS -> condition("Numeric.less(%s, %s)", a, b);
      case GREATER -> condition("Numeric.less(%s, %s)", b, a);
      case AT_MOST -> condition("Numeric.less(%1$s, %2$s) | Numeric.equal(%1$s, %2$s)", a, b);
      case AT_LEAST -> condition("Numeric.less(%1$s, %2$s) | Numeric.equal(%1$s, %2$s)", b, a);
      case EQUAL -> condition("Numeric.equal(%s, %s)", a, b);
      case UNEQUAL -> condition("~Numeric.equal(%s, %s)", a, b);
      default -> combine(Binary.valueOf(operator.name()).java, a, b);
    };
  }

  /** Such as {@code R() < 0.9}, with which most crossovers choose their coordinates. */
  private boolean isToss(Term.Operation term) {
    return term.operator().sign.matches("[<>]=?")
        && term.arguments().get(0) instanceof Term.Call call
        && call.name().equals("R")
        && call.arguments().isEmpty()
        && text.typeOf(term.arguments().get(1)) == Type.NUMBER;
  }

  private Value aggregate(Term.Aggregate term) {
    Type type = text.typeOf(term);
    int work = (int) term.body().all().count();
    if (type == Type.MEMBER) {
      List<String> loop = open(term.members(), 1, work);
      out.line("%s.scores[%s] = %s;\n}", loop.get(0), loop.get(1), write(term.body()).code());
      return out.local(
          type,
          loop.get(0)
              + (term.name().equals("roulette")
                  ? ".roulette(" + out.site(term.at()) + ")"
                  : term.name().equals("argmin") ? ".lowest(1)" : ".lowest(-1)"));
    }
    boolean isSum = term.name().equals("sum");
    Binary fold = isSum ? Binary.ADD : Binary.valueOf(term.name().toUpperCase(Locale.ROOT));
    String start =
        isSum
            ? "0.0"
            : fold == Binary.MIN ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
    String total =
        type == Type.VECTOR
            ? out.declared("double[]", out.scratch())
            : out.declared("double", start);
    if (type == Type.VECTOR) {
      out.line("java.util.Arrays.fill(%s, %s);", total, start);
    }
    open(term.members(), isSum ? 0 : 1, work);
    Value body = write(term.body());
    if (type == Type.VECTOR) {
      out.byCoordinate("%1$s[d] = " + fold.java.formatted("%1$s[d]", "%2$s") + ";", total, body);
    } else {
      out.line("%s = %s;", total, fold.java.formatted(total, body.code()));
    }
    out.line("}");
    return Value.of(type, total);
  }

  /** Applies a template to values: now, or for each coordinate if one of them is a vector. */
  private Value combine(String template, Value... values) {
    String java = template.formatted(Stream.of(values).map(Value::code).toArray());
    if (Stream.of(values).noneMatch(value -> value.type() == Type.VECTOR)) {
      return out.local(values.length == 0 ? Type.NUMBER : values[values.length - 1].type(), java);
    }
    return inLoop(java, values);
  }

  private Value inLoop(String java, Value... needed) {
    String name = out.name();
    return new Value(Type.VECTOR, after(needed, "double " + name + " = " + java + ";"), name, "");
  }

  private Value condition(String template, Value... values) {
    String mask = out.name(), name = out.name();
    String java = template.formatted(Stream.of(values).map(Value::code).toArray());
    return new Value(
        Type.VECTOR,
        after(
            values,
            "long %s = %s; double %s = Numeric.where(%1$s, 1.0, 0.0);".formatted(mask, java, name)),
        name,
        mask);
  }

  private static List<String> after(Value[] values, String line) {
    List<String> lines = new ArrayList<>();
    Stream.of(values).forEach(value -> lines.addAll(value.lines()));
    lines.add(line);
    return lines;
  }

  /** Computes a value now, into an array of its own. */
  private String stored(Value value) {
    String array = out.declared("double[]", out.scratch());
    out.store(array, value);
    return array;
  }

  private String newMask() {
    return out.field("Mask", "new Mask(lower.length)");
  }

  private Value ofMask(String java) {
    String bits = out.declared("Mask", java);
    Value each = condition(bits + ".at(d)");
    return new Value(Type.VECTOR, each.lines(), each.code(), each.mask(), bits);
  }
}
