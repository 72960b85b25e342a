package dev.lichen.internal.equations.check;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.equations.syntax.Source;
import dev.lichen.internal.equations.syntax.Statement;
import dev.lichen.internal.equations.syntax.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A text that is right for one use, with what each of its terms means. Only the checker fills it.
 */
public final class CheckedText {
  private final Source source;
  private final List<Statement> statements;
  private final Use use;

  final IdentityHashMap<Term, Type> types = new IdentityHashMap<>();
  final IdentityHashMap<Term, Variable> variableOf = new IdentityHashMap<>();
  final IdentityHashMap<Term, Word> wordOf = new IdentityHashMap<>();
  final List<Variable> variables = new ArrayList<>();
  final Set<Word> words = new LinkedHashSet<>();
  int mostExcluded;
  int donors;

  CheckedText(Source source, List<Statement> statements, Use use) {
    this.source = source;
    this.statements = statements;
    this.use = use;
  }

  public Source source() {
    return source;
  }

  public List<Statement> statements() {
    return statements;
  }

  public Use use() {
    return use;
  }

  public Type typeOf(Term term) {
    return requireNonNull(types.get(term));
  }

  /** Empty unless the term is one of the text's own names. */
  public Optional<Variable> variableOf(Term term) {
    return Optional.ofNullable(variableOf.get(term));
  }

  /** For a name, an index or a call that is no variable. */
  public Word wordOf(Term term) {
    return requireNonNull(wordOf.get(term));
  }

  /** By slot, without the parameters. */
  public List<Variable> variables() {
    return List.copyOf(variables);
  }

  /** The words in use, in the order of their first use. */
  public List<Word> words() {
    return List.copyOf(words);
  }

  public boolean uses(String spelling) {
    return words.stream().anyMatch(word -> word.spelling().equals(spelling));
  }

  /** The most members that one draw leaves out. */
  public int mostExcluded() {
    return mostExcluded;
  }

  /** The most members that a mutation draws. */
  public int donors() {
    return donors;
  }
}
