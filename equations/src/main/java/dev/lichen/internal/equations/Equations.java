package dev.lichen.internal.equations;

import com.google.common.base.Suppliers;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.Range;
import dev.lichen.internal.core.catalogue.SlotType;
import dev.lichen.internal.core.engine.RunState;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.equations.check.Cautions;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.TextChecker;
import dev.lichen.internal.equations.check.Use;
import dev.lichen.internal.equations.compile.TextCompiler;
import dev.lichen.internal.equations.grammar.JavaCompiler;
import dev.lichen.internal.equations.runtime.CompiledText;
import dev.lichen.internal.equations.syntax.Source;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.TextParser;
import dev.lichen.internal.equations.syntax.TextPrinter;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A text. It is parsed, checked and compiled when a use first needs it. */
public final class Equations implements Definition {
  private final Source source;
  private final Supplier<List<Statement>> statements;
  private final Supplier<String> canonical;
  private final Map<Use, CheckedText> checked = new ConcurrentHashMap<>();
  private final Map<Use, Boolean> fitting = new ConcurrentHashMap<>();
  private final Map<Use, TextCompiler.Result> compiled = new ConcurrentHashMap<>();
  private final Set<String> told = ConcurrentHashMap.newKeySet();

  public Equations(String text, TextOrigin origin) {
    this.source = new Source(text, origin);
    this.statements = Suppliers.memoize(() -> TextParser.parse(source));
    this.canonical = Suppliers.memoize(() -> TextPrinter.of(statements.get()));
  }

  public CheckedText checkedAs(Use use) {
    return checked.computeIfAbsent(use, any -> TextChecker.check(source, statements.get(), use));
  }

  public CheckedText checkedFor(SlotType slot) {
    return checkedAs(EquationLanguage.useIn(slot).orElseThrow());
  }

  /** Checks it for its likely use, unless it fits only another. */
  public CheckedText checkedAsMeant() {
    Use likely = Use.likelyOf(statements.get());
    return checkedAs(likely == Use.TURN && !fits(likely) && fits(Use.LOOP) ? Use.LOOP : likely);
  }

  @Override
  public String text() {
    return source.text();
  }

  @Override
  public String canonical() {
    return canonical.get();
  }

  /** The comment on its first line, if that line holds nothing else. */
  @Override
  public String help() {
    String first = text().strip().lines().findFirst().orElse("");
    return first.startsWith("#") ? first.replaceFirst("#+", "").strip() : "written as equations";
  }

  @Override
  public List<ParameterType> parameters() {
    return statements.get().stream()
        .filter(Statement.Parameter.class::isInstance)
        .map(Statement.Parameter.class::cast)
        .map(p -> ParameterType.ofControl(p.name(), p.usual(), p.min(), p.max(), p.help()))
        .toList();
  }

  @Override
  public List<String> cautions() {
    return Cautions.of(checkedAsMeant());
  }

  @Override
  public boolean readsValues(SlotType slot) {
    return checkedFor(slot).uses("f[m]");
  }

  @Override
  public boolean fits(SlotType slot) {
    return EquationLanguage.useIn(slot).filter(this::fits).isPresent();
  }

  @Override
  public void check(SlotType slot) {
    checkedFor(slot);
  }

  @Override
  public Object create(SlotType slot, Run run, List<Control> parameters, Optional<Range> limits) {
    CheckedText text = checkedFor(slot);
    TextCompiler.Result code =
        compiled.computeIfAbsent(text.use(), any -> TextCompiler.compile(text));
    return JavaCompiler.create(
        code.constructor(),
        new CompiledText.Setup(
            text, code.sites(), code.lines(), (RunState) run, parameters, limits, told));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Equations that && canonical().equals(that.canonical());
  }

  @Override
  public int hashCode() {
    return canonical().hashCode();
  }

  private boolean fits(Use use) {
    return fitting.computeIfAbsent(
        use,
        any -> {
          try {
            checkedAs(use);
            return true;
          } catch (InputException misfit) {
            return false;
          }
        });
  }
}
