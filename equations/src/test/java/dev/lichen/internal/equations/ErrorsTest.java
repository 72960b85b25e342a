package dev.lichen.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.Lichen;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.TextOrigin;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
  private static void read(String text) {
    new EquationLanguage().read(text, new TextOrigin("my.yaml", 11, 5));
  }

  /**
   * In a text, the mark stands before the place that the complaint must show, and ` ends a line.
   */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
      move(i, @rand * x[i]) -> r() for one random number, or R()
      move(i, @rand(1, D)) -> r() for one random number, or R()
      move(i, @np.random.rand()) -> with no prefix
      move(i, R() @.* x[i]) -> leave out the dot
      move(i, @X(i,:)) -> write x[i]
      move(i, @x(i)) -> write x[m]
      move(i, x[i]@[d]) -> a vector is not taken apart
      move(i, x[i@, d]) -> a vector is not taken apart
      a = 2 - 2 * t/@T`move(i, a) -> progress in place of t / T
      if r() < 1:`  move(i, 0)`@end -> a block needs no end
      @for i = 1:N`  move(i, 0) -> 'each:'
      @while t < 9:`  move(i, 0) -> there is no while
      if r() < 1@`  move(i, 0) -> needs a colon
      if t @= 1: move(i, 0) -> write == to compare
      if t < 2 @&& t > 0: move(i, 0) -> write 'and'
      if 0 < t @< 2: move(i, 0) -> join two comparisons
      if t: move(i, 0)`@else if t: move(i, 1) -> write elif
      move(i, 0)@; -> leave out the semicolon
      move(i, 0)`@% so -> a comment starts with #
      a = 1`a @+= 1 -> a = a + b
      move(i, @|x[i]|) -> abs(v)
      move(i, 1 @if t else 2) -> where(condition, a, b)
      @\u03b1 = 1 -> as in alpha
      move(i, 2@x[i]) -> write * to multiply
      move@(i, (x[i]) -> never closed
      each:`    a = 1`\t@move(i, a) -> has tabs
      a = 1`  @move(i, a) -> indented like no block above it
      each@:`move(i, 1) -> indented lines must follow
      if R() @< 0.5: move(i, 0) -> write where(condition, a, b)
      move(i, @best - x[i]) -> Write x[best] for its position
      move(@x[i], x[i]) -> needs a member
      move(i, x[@1]) -> ranked(2)
      move(i, @maen) -> Did you mean 'mean'?
      move(i, @r) -> write r() or r(a, b)
      move(i, @gauss(0, 1)) -> m + s * gauss()
      move(i, @argmin(x[i])) -> goes over members
      @x[i] = 0 -> move(i, ...)
      @v[i] = 0`move(i, v[i]) -> keep v = 0
      keep v = 0`move(i, @v) -> Write v[i]
      z = @z + 1`move(i, z) -> carry z = 0
      if t > 1: y = 1`move(i, @y) -> may have no value
      j = other(i)`@j = 2`move(j, 0) -> cannot become a number
      each:`  @mean = mean / 2`  move(i, mean) -> reads the word mean
      a = x[@i]`each: move(i, a) -> under 'each:' or 'together:'
      together: if @challenge(i, 0): move(i, 1) -> has no result
      y = @move(i, 0) -> must stand alone
      move(i, x[i] * @challenge(i, 0)) -> Give its result a name
      each: @each: move(i, 0) -> has its turn here already
      a = 1`@param b = 2 in 0..3 -> belongs at the top
      param b @= 5 in 0..3`move(i, b) -> lie in its range
      param b @= N / 2`move(i, b) -> a plain number
      move(i, @F * x[i]) -> belongs to DE's mutation
      @y = x[i] -> never evaluates a point
      if t > 1: mutant = target`@y = 1 -> must set mutant on every path
      repeat 2: mutant = @donor() -> cannot be repeated
      @v = target + F * donor() -> must set mutant
      move(i, Levy(@2)) -> below 2
      s = 1`move(i, sum(@s)) -> needs a vector
      move(i, 0)`@set: {loop: a} -> a key of the recipe
      """)
  void showsThePlaceAndTheMend(String marked, String advice) {
    String text = marked.replace('`', '\n');
    String before = text.substring(0, text.indexOf('@'));
    int line = 11 + (int) before.chars().filter(c -> c == '\n').count();
    int column = 5 + before.length() - before.lastIndexOf('\n') - 1;
    assertThatThrownBy(() -> read(text.replace("@", "")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("my.yaml, line %s, column %s: ", line, column)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
"""
a = 2`each: move(i, a)`a = a * 0.9 -> line 3: this value of a is never read
y = 1`if t > 1: Y = 2`move(i, y) -> line 2: this value of Y is never read
param a = 1`move(i, 0) -> line 1: the param a is never read
move(i, R(1, D)) -> line 1: this draws numbers between 1 and D
move(i, r(lower, upper)) -> line 1: r draws one number
mutant = donor() -> line 1: this mutation does not read F
a = 2`each:`  move(i, a)`  a = a * 0.9 -> ''
s = 1`c = sum(s)`s = R()`move(i, c * s) -> ''
""")
  void cautionsAgainstWhatIsHardlyMeant(String text, String caution) {
    List<String> cautions =
        new EquationLanguage().read(text.replace('`', '\n'), TextOrigin.of("a")).cautions();
    assertThat(cautions).hasSize(caution.isEmpty() ? 0 : 1).allMatch(one -> one.contains(caution));
  }

  @Test
  void quotesTheLineWithAMark() {
    assertThatThrownBy(() -> read("each:\n  move(i, rand)"))
        .hasMessageEndingWith("\n    move(i, rand)\n            ^");
  }

  @Test
  void statesItsLimits() {
    assertThatThrownBy(() -> read("#".repeat(10_001))).hasMessageContaining("10,000 characters");
    assertThatThrownBy(() -> read("pool(1)\n".repeat(301))).hasMessageContaining("300 lines");
    assertThatThrownBy(() -> read("pool(1" + "+1".repeat(200) + ")"))
        .hasMessageContaining("400 names");
    assertThatThrownBy(() -> read("pool(" + "-".repeat(60) + "1)"))
        .hasMessageContaining("nested 50 deep");
    assertThatThrownBy(() -> read("if 1: ".repeat(40) + "pool(1)"))
        .hasMessageContaining("nested 30 deep");
  }

  @Test
  void aTextThatDoesNotFitIsNeverPassedOverForTheBuiltInPart() {
    assertThatThrownBy(
            () ->
                Texts.trials(
                    Lichen.recipe("sos")
                        .define("classic", "each: move(i, 0)")
                        .with("mutualism", "classic"),
                    1))
        .hasMessageContaining("only a loop gives the members their turns");
  }

  @Test
  void refusesAPopulationThatIsTooSmall() {
    assertThatThrownBy(() -> Texts.trials("move(other(best, worst, ranked(2), ranked(3)), 0)", 1))
        .hasMessageContaining("the population must be at least 5");
  }
}
