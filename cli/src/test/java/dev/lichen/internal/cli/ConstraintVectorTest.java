package dev.lichen.internal.cli;

import static dev.lichen.internal.cli.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lichen.Lichen;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.run.Member;
import dev.lichen.run.Result;
import dev.lichen.run.Run;
import dev.lichen.slot.Loop;
import dev.lichen.slot.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signed values and equalities, from formulas and programs to results and journals. */
class ConstraintVectorTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"1e-4, 2 3.4999 -1 0.5 3", "0.25, 2 3.25 -1 0.5 3", "1, 2 3 -1 0.5 3"})
  void anEqualityIsMetWithinItsTolerance(String tolerance, String expected) {
    Object[] eval =
        words(
            "eval --formula x1 --lower 0 --upper 9 --constraint x1<=3 --constraint x1==1.5 --constraint x1>=5 --violation --each-constraint --equality-tolerance",
            tolerance);
    assertThat(Numbers.reals("", Cli.withInput("2", eval).out()))
        .containsExactly(Numbers.reals("", expected), within(1e-15));
  }

  @Test
  void theBestPointOnACircleIsFoundAndItsEqualityIsActive() {
    NamedCsvRecord row =
        Cli.rows(
                Cli.ok(
                    words(
                        "solve --algorithm cmaes --formula x1+x2 --lower=-2 --upper 2 --constraint x1<=1 --constraint x1^2+x2^2==1 --equality-tolerance 0.01 --format csv")))
            .get(0);
    assertThat(Double.parseDouble(row.getField("best"))).isCloseTo(-Math.sqrt(2.02), within(1e-6));
    assertThat(row.getField("active_constraints")).isEqualTo("2");
  }

  @Test
  void aJournalGivesBackEachConstraintOfAProgram() throws IOException {
    Path log = folder.resolve("log");
    String program =
        "sh "
            + Files.writeString(
                folder.resolve("f.sh"),
                "while read x; do echo >> '%s'; echo $x -2 7 0.00005; done".formatted(log));
    Object[] solve =
        words(
            "solve --algorithm de --population 8 --evaluations 30 --dimension 1 --lower 0 --upper 9 --equalities 1 --constraint x1<=9 --workers 2 --journal",
            folder.resolve("j"),
            "--command",
            program);
    String first = Cli.ok(solve);
    assertThat(first)
        .containsPattern("g1 +inequality +-2 +inactive")
        .containsPattern("g2 +inequality +7 +missed")
        .containsPattern("h3 +equality +5e-0?5 +active")
        .contains("x1<=9");
    assertThat(Cli.ok(solve)).isEqualTo(first);
    assertThat(Files.readAllLines(log)).hasSize(30);
  }

  @Test
  void aProgramWithTooFewNumbersForItsEqualitiesFails() {
    assertThat(
            Cli.logOf(
                () ->
                    Cli.run(
                        words(
                            "solve --algorithm de --command cat --dimension 2 --lower 0 --upper 9 --equalities 2"))))
        .contains("its 2 equalities, but gave only 2 numbers");
  }

  @Test
  void aPartReadsTheConstraintsOfAnyMember() {
    Problem problem =
        Problem.of(x -> x[0], Bounds.cube(1, 0, 9))
            .subjectTo(x -> 2 - x[0])
            .subjectToEquality("half", x -> x[0] / 2);
    Result result =
        Lichen.minimize(problem)
            .plugin(registry -> registry.parts(Reader.class))
            .using(Lichen.recipe("de").with("loop", "de+reader"))
            .evaluations(500)
            .run();
    assertThat(result.constraints().name(1)).isEqualTo("half");
    assertThat(result.violation())
        .isEqualTo(result.constraints().excess(0) + result.constraints().excess(1));
  }

  @Part(name = "reader")
  record Reader(Run run) implements Loop {
    @Override
    public void generation() {
      for (int i = 0; i < run.population().size(); i++) {
        Member member = run.population().get(i);
        assertThat(member.constraints().value(0)).isEqualTo(2 - member.position()[0]);
        assertThat(member.constraints().value(1)).isEqualTo(member.position()[0] / 2);
      }
    }
  }
}
