package dev.lichen.internal.equations.check;

import dev.lichen.internal.equations.syntax.Operator;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Guesses how far each vector moves when the problem is translated by 1: a point has the weight 1,
 * a step 0, and what scales a point by more than a plain number has NaN. It only guides dissection
 * and hints; whether a line is biased is always found by running it.
 */
public final class OriginWeights {
  private static final Set<String> POINTS =
      Set.of(
          "x",
          "pbest",
          "leader",
          "record",
          "mean",
          "lower",
          "upper",
          "mixed",
          "target",
          "elite",
          "donor",
          "archived");
  private static final Set<String> CHOICES =
      Set.of("where", "pick", "Pick", "clip", "min", "max", "r", "R");

  private record Setting(Variable variable, Term value, int at) {}

  private final CheckedText text;
  private final List<Setting> settings;
  private final Set<Variable> points = new HashSet<>();

  public OriginWeights(CheckedText text) {
    this.text = text;
    this.settings =
        text.statements().stream()
            .flatMap(Statement::all)
            .<Setting>mapMulti(
                (line, found) -> {
                  if (line instanceof Statement.Assignment set) {
                    found.accept(
                        new Setting(
                            text.variableOf(set.target()).orElseThrow(), set.value(), set.at()));
                  } else if (line instanceof Statement.State state) {
                    found.accept(
                        new Setting(
                            text.variableOf(state.variable()).orElseThrow(),
                            state.value(),
                            state.at()));
                  }
                })
            .toList();
    for (Setting setting : settings) {
      if (of(setting.value()) != 0) {
        points.add(setting.variable());
      }
    }
  }

  public double of(Term term) {
    if (text.typeOf(term) != Type.VECTOR) {
      return 0;
    } else if (text.variableOf(term).isPresent()) {
      return points.contains(text.variableOf(term).get()) ? 1 : 0;
    } else if (term instanceof Term.Operation operation) {
      return of(operation);
    } else if (term instanceof Term.Aggregate aggregate) {
      return of(aggregate.body())
          * (aggregate.name().equals("sum") && of(aggregate.body()) != 0 ? Double.NaN : 1);
    }
    String name = text.wordOf(term).name();
    double[] weights =
        term.arguments().stream()
            .skip(name.equals("where") ? 1 : 0)
            .mapToDouble(this::of)
            .distinct()
            .toArray();
    if (POINTS.contains(name)) {
      return 1;
    }
    return weights.length == 0 || (weights.length == 1 && weights[0] == 0)
        ? 0
        : weights.length == 1 && CHOICES.contains(name) ? weights[0] : Double.NaN;
  }

  /** The lines that feed a term, and whose vector is neither a point nor a step. */
  public List<Integer> suspectsOf(Term term) {
    Set<Setting> feeding = new HashSet<>();
    addFeeders(term, feeding);
    Set<Integer> lines = new TreeSet<>();
    for (Setting setting : feeding) {
      double weight = of(setting.value());
      if (weight != 0 && weight != 1) {
        lines.add(text.source().lineOf(setting.at()));
      }
    }
    lines.remove(text.source().lineOf(term.at()));
    return List.copyOf(lines);
  }

  private void addFeeders(Term term, Set<Setting> feeding) {
    Set<Variable> read = new HashSet<>();
    term.all().forEach(inner -> text.variableOf(inner).ifPresent(read::add));
    for (Setting setting : settings) {
      if (read.contains(setting.variable()) && feeding.add(setting)) {
        addFeeders(setting.value(), feeding);
      }
    }
  }

  private double of(Term.Operation term) {
    Operator operator = term.operator();
    Term left = term.arguments().get(0), right = term.arguments().get(term.arguments().size() - 1);
    double a = of(left), b = term.arguments().size() == 1 ? a : of(right);
    if (operator.isCondition() || (a == 0 && b == 0)) {
      return 0;
    }
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case NEGATE -> -a;
      case MULTIPLY ->
          left instanceof Term.Literal factor ? factor.value() * b : a * literal(right);
      case DIVIDE -> a / literal(right);
      default -> Double.NaN;
    };
  }

  private static double literal(Term term) {
    return term instanceof Term.Literal literal ? literal.value() : Double.NaN;
  }
}
