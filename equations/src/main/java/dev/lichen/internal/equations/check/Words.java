package dev.lichen.internal.equations.check;

import static dev.lichen.internal.equations.check.Type.MEMBER;
import static dev.lichen.internal.equations.check.Type.NOTHING;
import static dev.lichen.internal.equations.check.Type.NUMBER;
import static dev.lichen.internal.equations.check.Type.VECTOR;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import dev.lichen.internal.equations.grammar.Binary;
import dev.lichen.internal.equations.grammar.Unary;
import dev.lichen.internal.equations.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Every word, defined once for the checker, the compiler and the paper. */
public final class Words {
  static final Set<String> AGGREGATES = Set.of("sum", "min", "max", "argmin", "argmax", "roulette");
  static final Set<String> OF_MUTATIONS = Set.of("F", "target", "elite", "donor", "archived");

  private static final Set<String> EFFECTS = Set.of("challenge", "move", "pool", "probe");
  private static final List<Word> TABLE = new ArrayList<>();

  static {
    members();
    vectors();
    numbers();
    draws();
    functions();
    effects();
    ofMutations();
  }

  private static final ImmutableListMultimap<String, Word> BY_NAME =
      Multimaps.index(TABLE, Word::name);

  private Words() {}

  public static List<Word> all() {
    return List.copyOf(TABLE);
  }

  public static boolean isEffect(Term term) {
    return term instanceof Term.Call call && EFFECTS.contains(call.name());
  }

  static List<Word> named(String name) {
    return BY_NAME.get(name);
  }

  private static void add(
      String spelling, String takes, Type gives, String java, String latex, String meaning) {
    TABLE.add(new Word(spelling, takes, gives, java, latex, meaning));
  }

  private static void members() {
    add("best", "", MEMBER, "members.best()", "\\mathrm{best}", "the best member");
    add("worst", "", MEMBER, "members.worst()", "\\mathrm{worst}", "the worst member");
    add(
        "ranked(k)",
        "n",
        MEMBER,
        "members.ranked(%s)",
        "",
        "the member whose rank is $k$, where 1 is the best");
    add("other()", "", MEMBER, "members.other()", "", "a uniformly drawn member");
    add("other(m, ...)", "m*", MEMBER, "", "", "a member drawn uniformly from those not listed");
    add(
        "permuted()",
        "",
        MEMBER,
        "",
        "",
        "the member that a permutation gives to $i$, where each place in the text has its own uniform permutation in each sweep");
    add(
        "partner()",
        "",
        MEMBER,
        "run.partnerOf(values.members[0])",
        "",
        "another member, drawn by the recipe's rule for partners");
    add(
        "better(m, n)",
        "mm",
        NUMBER,
        "run.isBetter(%s, %s) ? 1.0 : 0.0",
        "",
        "true if $m$ is better than $n$");
    add("x[m]", "m", VECTOR, "%s.position()", "\\mathbf{x}_{%s}", "the position of member $m$");
    add("f[m]", "m", NUMBER, "%s.value()", "f_{%s}", "the value of member $m$, which is minimised");
    add(
        "rank[m]",
        "m",
        NUMBER,
        "members.rank(%s)",
        "\\mathrm{rank}_{%s}",
        "the rank of member $m$, from 1");
    add(
        "pbest[m]",
        "m",
        VECTOR,
        "members.personalBest(%s)",
        "\\mathbf{pbest}_{%s}",
        "the best point on which member $m$ has stood");
  }

  private static void vectors() {
    add(
        "leader",
        "",
        VECTOR,
        "leader()",
        "\\mathbf{leader}",
        "the position of the loop's leader, or else of the best member");
    add(
        "record",
        "",
        VECTOR,
        "members.record()",
        "\\mathbf{x}^{*}",
        "the best point evaluated so far");
    add(
        "record(k)",
        "n",
        VECTOR,
        "members.record(%s)",
        "\\mathbf{x}^{*}_{(%s)}",
        "the point that ranks $k$ among all evaluated so far");
    add(
        "mean",
        "",
        VECTOR,
        "members.mean()",
        "\\bar{\\mathbf{x}}",
        "the mean position of the members");
    add("lower", "", VECTOR, "lower", "\\mathbf{lower}", "the lower bound");
    add("upper", "", VECTOR, "upper", "\\mathbf{upper}", "the upper bound");
    add(
        "mixed()",
        "",
        VECTOR,
        "members.mixed(TEMP)",
        "\\mathbf{mixed}()",
        "a point that takes each coordinate from a uniformly drawn member");
  }

  private static void numbers() {
    add(
        "progress",
        "",
        NUMBER,
        "run.progress()",
        "\\mathrm{progress}",
        "the share of the evaluations that is spent");
    add("t", "", NUMBER, "run.generation()", "t", "the generation, from 1");
    add("N", "", NUMBER, "population.size()", "N", "the number of members");
    add("D", "", NUMBER, "lower.length", "D", "the dimension");
    add("pi", "", NUMBER, "Math.PI", "\\pi", "");
    add("e", "", NUMBER, "Math.E", "\\mathrm{e}", "");
  }

  private static void draws() {
    draw("r()", "", "", "a uniform number from 0 to 1");
    draw("r(a, b)", "aa", "", "a uniform number from $a$ to $b$");
    draw("gauss()", "", "gaussian", "a standard normal number");
    draw("cauchy()", "", "cauchy", "a standard Cauchy number");
    draw(
        "levy(beta)",
        "n",
        "levy",
        "a L\\'evy step with the exponent $\\beta$, by Mantegna's method");
    draw("pick(a, ...)", "?*", "", "one of the values listed, drawn uniformly");
    add(
        "some(k)",
        "n",
        VECTOR,
        "",
        "\\mathbf{some}(%s)",
        "1 in $k$ uniformly drawn coordinates, and 0 in the rest");
  }

  /** A small letter draws a number, and a capital one for each coordinate. */
  private static void draw(String spelling, String takes, String method, String meaning) {
    String capital = spelling.substring(0, 1).toUpperCase(Locale.ROOT) + spelling.substring(1);
    String call =
        method.isEmpty() ? "" : "draws." + method + (takes.isEmpty() ? "(%s)" : "(%%s%s)");
    add(spelling, takes, NUMBER, call.formatted(""), "", meaning);
    add(
        capital,
        takes.replace('?', 'a'),
        VECTOR,
        call.formatted(takes.isEmpty() ? "TEMP" : ", TEMP"),
        "",
        "a vector in which each coordinate is " + meaning);
  }

  private static void functions() {
    Map<Unary, String> signs =
        Map.of(
            Unary.ABS, "\\left|%s\\right|",
            Unary.SQRT, "\\sqrt{%s}",
            Unary.FLOOR, "\\left\\lfloor %s\\right\\rfloor",
            Unary.CEIL, "\\left\\lceil %s\\right\\rceil",
            Unary.LOG, "\\ln\\left(%s\\right)");
    for (Unary function : Unary.NAMED) {
      add(
          function.name().toLowerCase(Locale.ROOT) + "(a)",
          "a",
          NUMBER,
          function.java,
          signs.getOrDefault(function, ""),
          "");
    }
    for (Binary function : Binary.NAMED) {
      boolean more = function.takesMoreThanTwo();
      add(
          function.name().toLowerCase(Locale.ROOT) + (more ? "(a, b, ...)" : "(a, b)"),
          more ? "aa*" : "aa",
          NUMBER,
          function.java,
          "",
          "");
    }
    add(
        "clip(v, a, b)",
        "aaa",
        NUMBER,
        "Math.min(Math.max(%s, %s), %s)",
        "",
        "$v$, kept between $a$ and $b$");
    add("where(c, a, b)", "a??", NUMBER, "", "", "$a$ where $c$ holds, and $b$ elsewhere");
    add("norm(v)", "v", NUMBER, "Numeric.norm(%s)", "\\left\\|%s\\right\\|", "");
    add("sum(v)", "v", NUMBER, "Numeric.sum(%s)", "", "the sum of the coordinates of $v$");
  }

  private static void effects() {
    add(
        "challenge(m, v)",
        "mt",
        NUMBER,
        "",
        "",
        "the step that repairs and evaluates $v$, and moves $m$ there if it is better. As a condition it holds if $m$ moved");
    add(
        "move(m, v)",
        "mt",
        NOTHING,
        "",
        "",
        "the step that repairs and evaluates $v$, and moves $m$ there, better or not");
    add(
        "probe(v)",
        "t",
        NOTHING,
        "",
        "",
        "the step that repairs and evaluates $v$, and moves no member");
    add(
        "pool(v)",
        "t",
        NOTHING,
        "",
        "",
        "the step that repairs and evaluates $v$. When the sweep ends, or else the text, $v$ replaces the worst member if it is better");
  }

  private static void ofMutations() {
    add("F", "", NUMBER, "weight", "F", "DE's weight of a difference");
    add(
        "target",
        "",
        VECTOR,
        "donors.target()",
        "\\mathbf{target}",
        "the position that the trial will challenge");
    add("elite()", "", VECTOR, "donors.elite(true)", "", "the position of one of the best members");
    add(
        "donor()",
        "",
        VECTOR,
        "donors.other()",
        "",
        "the position of a member that is neither the target nor drawn before");
    add(
        "archived()",
        "",
        VECTOR,
        "donors.otherOrArchived()",
        "",
        "a point drawn from the archive and the other members");
  }
}
