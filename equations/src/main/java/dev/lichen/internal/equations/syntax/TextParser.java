package dev.lichen.internal.equations.syntax;

import dev.lichen.error.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a text's lines into statements and their blocks. */
public final class TextParser {
  static final int MOST_LEVELS = 30;

  private static final String NUMBER =
      "([-+]?(?:\\d++(?:\\.(?!\\.)\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?)";

  // Not read by tokens, in which 0..4 would be the two numbers 0. and .4
  private static final Pattern PARAMETER =
      Pattern.compile("=\\s*+%s(?:\\s++in\\s++%1$s\\s*+\\.\\.\\s*+%1$s)?".formatted(NUMBER));

  // A word such as repeat starts a statement, unless the line gives it a value as a name.
  private static final Pattern ASSIGNS = Pattern.compile("\\w++\\s*+(=(?!=)|\\[)");
  private static final Pattern DECLARES = Pattern.compile("(param|keep|carry)\\s++[a-zA-Z_]");

  private final Source source;
  private final List<Line> lines;
  private int next;

  private TextParser(Source source) {
    this.source = source;
    this.lines = Line.of(source);
  }

  public static List<Statement> parse(Source source) {
    TextParser parser = new TextParser(source);
    if (parser.lines.isEmpty()) {
      throw source.fault(0, "the text is empty. Its lines must be indented further than its name.");
    }
    List<Statement> statements = parser.block(0);
    if (parser.next < parser.lines.size()) {
      throw parser.misaligned();
    }
    return statements;
  }

  private List<Statement> block(int level) {
    String indent = lines.get(next).indent;
    List<Statement> statements = new ArrayList<>();
    while (next < lines.size() && lines.get(next).indent.equals(indent)) {
      Line line = lines.get(next++);
      boolean declares = DECLARES.matcher(line.rest()).lookingAt();
      if (declares && (level > 0 || !statements.stream().allMatch(TextParser::isDeclaration))) {
        throw source.fault(
            line.position(),
            "a " + line.peek() + " belongs at the top of the text, before the other lines");
      }
      statements.add(declares ? declaration(line) : statement(line, level));
    }
    if (next < lines.size() && !indent.startsWith(lines.get(next).indent)) {
      throw misaligned();
    }
    return List.copyOf(statements);
  }

  private InputException misaligned() {
    Line line = lines.get(next);
    boolean hasTabs = lines.stream().anyMatch(one -> one.indent.contains("\t"));
    return source.fault(
        line.position(),
        hasTabs
            ? "this line is indented like no block above it. The text has tabs: indent it with spaces alone."
            : "this line is indented like no block above it. Indent further only after a line that ends with a colon. To go on with a long line, put it in brackets.");
  }

  private static boolean isDeclaration(Statement statement) {
    return statement instanceof Statement.Parameter || statement instanceof Statement.State;
  }

  private Statement declaration(Line line) {
    int at = line.position();
    String kind = line.take();
    TermParser terms = new TermParser(line);
    Term.Name name = terms.name();
    if (kind.equals("param")) {
      return parameter(at, name.name(), line);
    }
    line.expect("=");
    Statement state = new Statement.State(at, kind.equals("keep"), name, terms.expression());
    line.expect("");
    return state;
  }

  private Statement parameter(int at, String name, Line line) {
    Matcher numbers = PARAMETER.matcher(line.rest().replace('\u2212', '-'));
    if (!numbers.matches()) {
      throw source.fault(
          line.position(),
          "a param has a plain number and a range, as in param %s = 2 in 0..4".formatted(name));
    }
    boolean hasRange = numbers.group(2) != null;
    double usual = Double.parseDouble(numbers.group(1));
    double min = hasRange ? Double.parseDouble(numbers.group(2)) : Double.NEGATIVE_INFINITY;
    double max = hasRange ? Double.parseDouble(numbers.group(3)) : Double.POSITIVE_INFINITY;
    if (!(min <= usual && usual <= max) || Double.isInfinite(hasRange ? max - min : usual)) {
      throw source.fault(
          line.position(), "the value of " + name + " must be finite, and lie in its range");
    }
    return new Statement.Parameter(at, name, usual, min, max, line.comment());
  }

  private Statement statement(Line line, int level) {
    int at = line.position();
    if (level > MOST_LEVELS) {
      throw source.fault(
          at, "blocks may be nested " + MOST_LEVELS + " deep, where an elif counts as one");
    }
    TermParser terms = new TermParser(line);
    String word = ASSIGNS.matcher(line.rest()).lookingAt() ? "" : line.peek();
    switch (word) {
      case "if", "repeat", "for", "each", "together" -> line.take();
      case "elif", "else" ->
          throw source.fault(
              at, "this " + word + " has no if. It must be indented exactly as its if is.");
      case "end", "endif", "endfor" -> throw line.unexpected("a statement", "");
      default -> {}
    }
    return switch (word) {
      case "if" -> choice(at, line, level);
      case "repeat" -> new Statement.Repeat(at, terms.expression(), body(line, level));
      case "for" -> new Statement.For(at, terms.members(), body(line, level));
      case "each", "together" ->
          new Statement.Sweep(at, word.equals("together"), body(line, level));
      default -> simple(at, line, terms);
    };
  }

  private Statement simple(int at, Line line, TermParser terms) {
    Term first = terms.expression();
    Statement statement =
        line.takeIf("=")
            ? new Statement.Assignment(at, first, terms.expression())
            : new Statement.Bare(at, first);
    line.expect("");
    return statement;
  }

  private Statement choice(int at, Line line, int level) {
    Term condition = new TermParser(line).expression();
    List<Statement> then = body(line, level);
    Line after = next < lines.size() ? lines.get(next) : line;
    if (!after.indent.equals(line.indent) || !after.peek().matches("elif|else")) {
      return new Statement.If(at, condition, then, List.of());
    }
    next++;
    int otherAt = after.position();
    return new Statement.If(
        at,
        condition,
        then,
        after.take().equals("else")
            ? body(after, level)
            : List.of(choice(otherAt, after, level + 1)));
  }

  /** Reads from the colon on: the rest of its line, or else the lines that are indented further. */
  private List<Statement> body(Line line, int level) {
    if (!line.takeIf(":")) {
      throw line.unexpected("':'", line.peek().equals("=") ? " (write == to compare)" : "");
    }
    if (!line.peek().isEmpty()) {
      return List.of(statement(line, level + 1));
    }
    String indent = next < lines.size() ? lines.get(next).indent : line.indent;
    if (line.indent.startsWith(indent)) {
      throw source.fault(line.end - 1, "indented lines must follow this colon");
    }
    if (!indent.startsWith(line.indent)) {
      throw misaligned();
    }
    return block(level + 1);
  }
}
