package dev.lichen.internal.equations.compile;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.lichen.internal.core.engine.SourceLine;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.OriginWeights;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.check.Use;
import dev.lichen.internal.equations.grammar.JavaCompiler;
import dev.lichen.internal.equations.runtime.CompiledControl;
import dev.lichen.internal.equations.runtime.CompiledLoop;
import dev.lichen.internal.equations.runtime.CompiledMutation;
import dev.lichen.internal.equations.runtime.CompiledText;
import dev.lichen.internal.equations.runtime.CompiledTurn;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a checked text as Java, and compiles it. The Java holds fixed templates and numbers, and
 * none of the text's own names, so a text can do nothing but arithmetic.
 */
public final class TextCompiler {
  private static final int MOST_KEPT = 1_000;
  private static final String IMPORTS =
      "import dev.lichen.internal.equations.runtime.*; import dev.lichen.run.Member;\n";

  /**
   * A compiled text.
   *
   * @param sites see {@link CompiledText.Setup}
   */
  public record Result(
      Constructor<? extends CompiledText> constructor,
      int[] sites,
      Map<Integer, SourceLine> lines) {}

  private record Java(Class<? extends CompiledText> base, String body) {}

  // The recipes of a study share their classes, so each text is compiled, and warmed up, once.
  private static final LoadingCache<Java, Constructor<? extends CompiledText>> CLASSES =
      CacheBuilder.newBuilder()
          .maximumSize(MOST_KEPT)
          .build(
              CacheLoader.from(
                  java ->
                      JavaCompiler.compile(
                          java.base(), IMPORTS, java.body(), CompiledText.Setup.class)));

  private final CheckedText text;
  private final ClassWriter out = new ClassWriter();
  private final TermWriter terms;

  private TextCompiler(CheckedText text) {
    this.text = text;
    this.terms = new TermWriter(text, out);
  }

  public static Result compile(CheckedText text) {
    TextCompiler compiler = new TextCompiler(text);
    compiler.whole();
    return new Result(
        CLASSES.getUnchecked(new Java(baseOf(text.use()), compiler.out.java())),
        compiler.out.sites(),
        compiler.lines());
  }

  private Map<Integer, SourceLine> lines() {
    OriginWeights weights = new OriginWeights(text);
    Map<Integer, SourceLine> lines = new HashMap<>();
    out.effects()
        .forEach(
            (site, effect) ->
                lines.put(
                    site,
                    new SourceLine(
                        text.source().lineOf(effect.at()),
                        text.source().codeAt(effect.at()),
                        weights.suspectsOf(effect))));
    return lines;
  }

  private static Class<? extends CompiledText> baseOf(Use use) {
    return switch (use) {
      case TURN -> CompiledTurn.class;
      case LOOP -> CompiledLoop.class;
      case MUTATION -> CompiledMutation.class;
      case CONTROL -> CompiledControl.class;
    };
  }

  private void whole() {
    List<Statement> all = text.statements();
    int last = out.site(all.get(all.size() - 1).at());
    out.method(
        "protected void declare(boolean isFirst)",
        () ->
            all.stream()
                .filter(Statement.State.class::isInstance)
                .map(Statement.State.class::cast)
                .forEach(this::declaration));
    out.method("protected void execute()", () -> repeated(all, last));
  }

  private void declaration(Statement.State state) {
    String name = out.name();
    out.method("private void " + name + "()", () -> assign(state.variable(), state.value()));
    if (state.perMember()) {
      out.line("for (int k = 0; k < population.size(); k++) {\nbeginTurn(population.get(k));");
      out.line("if (kept(self()).isNew) { %s(); }\n}\nendTurns();", name);
    } else {
      out.line("if (isFirst) { %s(); }", name);
    }
  }

  /** A method for each statement keeps them small enough for the JIT compiler. */
  private void block(List<Statement> statements) {
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.Parameter || statement instanceof Statement.State)) {
        String name = out.name();
        out.method("private void " + name + "()", () -> statement(statement));
        out.line("%s();", name);
      }
    }
  }

  private void repeated(List<Statement> body, int site) {
    out.line("step(%s, %s);", workOf(body), site);
    block(body);
  }

  private static int workOf(List<Statement> body) {
    return 1
        + (int)
            body.stream()
                .flatMap(Statement::all)
                .flatMap(line -> line.terms().stream())
                .flatMap(Term::all)
                .count();
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      assign(assignment.target(), assignment.value());
    } else if (statement instanceof Statement.Bare bare) {
      Value value = terms.write(bare.term());
      if (text.use() == Use.CONTROL) {
        out.line("result = %s;", value.code());
      }
    } else if (statement instanceof Statement.If choice) {
      out.line("if (%s) {", terms.write(choice.condition()).asCondition());
      block(choice.then());
      out.line("} else {");
      block(choice.otherwise());
      out.line("}");
    } else if (statement instanceof Statement.Repeat repeat) {
      out.line(
          "for (long left = Numeric.times(%s); left > 0; left--) {",
          terms.write(repeat.count()).code());
      repeated(repeat.body(), out.site(repeat.at()));
      out.line("}");
    } else if (statement instanceof Statement.For loop) {
      terms.open(loop.members(), 0, workOf(loop.body()));
      block(loop.body());
      out.line("}");
    } else if (statement instanceof Statement.Sweep sweep) {
      out.line(
          "beginSweep(%s);\nfor (int k = 0; k < population.size(); k++) {\nbeginTurn(population.get(k));",
          sweep.together());
      repeated(sweep.body(), out.site(sweep.at()));
      out.line("}\nendSweep();");
    }
  }

  private void assign(Term target, Term term) {
    String place = terms.placeOf(target);
    Value value = terms.write(term);
    if (text.variableOf(target).orElseThrow().type() == Type.VECTOR) {
      out.store(out.declared("double[]", place), value);
    } else {
      out.line("%s = %s;", place, value.code());
    }
  }
}
