package dev.lichen.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.equations.dissect.KnockOuts;
import dev.lichen.internal.equations.latex.Typeset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Makes texts from the grammar, damages some, and requires a result or a refusal of each. */
@Timeout(600)
class FuzzTest {
  private static final Pattern HOLE = Pattern.compile("@[A-Z]");
  private static final List<String> NOISE =
      List.of(
          "(",
          ")",
          "[",
          "]",
          ":",
          "\n",
          "\n ",
          "\t",
          ",",
          "=",
          "#",
          "-",
          "^",
          "not ",
          " for k in ",
          "1e999",
          "i",
          "x",
          "\0",
          "\ud800",
          "\u03b2",
          "\"",
          "\\",
          "%s",
          "$1",
          "System.exit(0)",
          "*/",
          "each:",
          "else:");

  // The first few of each kind hold no further hole.
  private static List<String> choices(char hole) {
    return List.of(
        (switch (hole) {
              case 'N' ->
                  "2;a;z;r();progress;N;0;t;@N + @N;@N / @N;-@N;@N ^ 2;(@N < @N);(@N and @N);(not @N);f[@M];rank[@M];norm(@V + x[i]);better(@M, @M);(@M == @M);sum(@N for k in all);levy(@N);pick(@N, @N);where(@N, @N, @N);max(@N, @N, @N);r(@N, @N)";
              case 'V' ->
                  "y;R();mean;record;lower;Gauss();mixed();leader;@V * @N;@V - @V;x[@M];v[@M];pbest[@M];some(@N);(R() < @N);(@V >= @V);(@V or @V);(not @V);where(@V, @V, @N);where(R() < @N or some(@N), @N, @V);Pick(@V, @N);pick(@V, @N);R(@V, @N);Levy(@N);record(@N);min(@V for k in top(@N));clip(@V, @N, @V);sin(@V)";
              case 'M' ->
                  "i;best;worst;other();partner();i;i;other(i);permuted();other(@M, @M);ranked(@N);roulette(@N for k in all);argmax(@N for k in top(@N));pick(@M, @M)";
              default ->
                  "pool(y);move(i, y);z = z + 1;y = -y;v[i] = y;pool(z);y = a;challenge(i, y);challenge(@M, @V);probe(@V);move(@M, @V);pool(@V);y = @V;z = @N;v[@M] = @V;if @N: @S;repeat min(3, @N): @S;for m in top(@N): @S;z = challenge(@M, @V)";
            })
            .split(";", -1));
  }

  private static String filled(String pattern, int depth, SplittableRandom random) {
    return HOLE.matcher(pattern)
        .replaceAll(
            hole -> {
              List<String> choices = choices(hole.group().charAt(1));
              return Matcher.quoteReplacement(
                  filled(
                      choices.get(random.nextInt(depth > 4 ? 8 : choices.size())),
                      depth + 1,
                      random));
            });
  }

  private static String text(SplittableRandom random) {
    String sweep = random.nextBoolean() ? "each" : "together";
    StringBuilder text =
        new StringBuilder(
            filled(
                "param a = 1 in 0..3\ncarry z = 1\nkeep v = R()\n"
                    + sweep
                    + ":\n  y = x[i]\n  @S\n  @S\n  @S\n  challenge(i, @V)",
                0,
                random));
    for (int damage = random.nextInt(4); damage > 0; damage--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(4),
          NOISE.get(random.nextInt(NOISE.size())).repeat(random.nextInt(20) == 0 ? 3_000 : 1));
    }
    return text.toString();
  }

  private static void fuzz(long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    int ran = 0, refused = 0;
    for (int k = 0; k < count; k++) {
      String text = text(random);
      try {
        Equations equations = new Equations(text, TextOrigin.of("mine"));
        assertThat(new Equations(equations.canonical(), TextOrigin.of(""))).isEqualTo(equations);
        assertThat(Texts.trials(text, 40))
            .hasNumberOfRows(40)
            .isDeepEqualTo(Texts.trials(equations.canonical(), 40));
        KnockOuts.of(equations.checkedAsMeant())
            .forEach(
                piece ->
                    assertThat(new Equations(piece.text(), TextOrigin.of("")).canonical())
                        .isEqualTo(piece.text()));
        assertThat(new Typeset(equations.checkedAsMeant(), "eq", words -> "").steps()).isNotEmpty();
        ran++;
      } catch (InputException | RunException refusal) {
        assertThat(refusal)
            .as(text)
            .hasNoCause()
            .message()
            .matches("(?s)(mine, line \\d+|loop=mine|the recipe evaluated).*")
            .hasSizeLessThan(4_000);
        refused++;
      } catch (RuntimeException | StackOverflowError e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(List.of(ran, refused)).allMatch(share -> share > count / 10);
  }

  @Test
  void everyTextEndsWithAResultOrARefusal() {
    fuzz(1, 400);
  }

  @Test
  @Tag("full")
  void soDoManyMore() {
    fuzz(2, 10_000);
  }

  @Test
  void theLargestTextsRun() {
    for (String line :
        List.of(
            "pool(R()" + "+R()".repeat(98) + ")\n",
            "pool(" + "not ".repeat(390) + "1)\n",
            "pool("
                + "sum(".repeat(3)
                + "(".repeat(44)
                + "x[k]"
                + ")".repeat(44)
                + " for k in all)".repeat(3)
                + ")\n",
            "pool(1" + "/t".repeat(197) + ")\n",
            "pool(t" + " or t".repeat(197) + ")\n")) {
      assertThat(Texts.trials(line.repeat(10_000 / line.length()), 30)).hasNumberOfRows(30);
    }
  }
}
