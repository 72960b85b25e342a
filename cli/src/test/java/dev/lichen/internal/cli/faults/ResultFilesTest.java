package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No results read as something else. */
class ResultFilesTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "mean-std-columns.csv --reference SOS > SOS 1, DE 2 > 8",
        "mean-std-rows.csv --reference B > A 1, B 2, C 3 > 8",
        "mean-std-cells.csv --reference B > A 1, B 2 > 8",
        "dimension-column.csv --reference DE > DE 1.3333333333333333, PSO 1.6666666666666667 > 6",
        "jmetal.csv --reference DE > DE 1, GA 2 > 2",
        "OriginalDE_best_fit.csv OriginalPSO_best_fit.csv --reference OriginalDE > OriginalDE 1, OriginalPSO 2 > 3",
        "accuracy.csv --reference B --maximize > A 1, B 2 > 2"
      })
  void eachLayoutIsRead(String arguments, String ranks, int problems) throws IOException {
    assertThat(bench.ok("compare " + arguments)).contains(" algorithms, " + problems + " problems");
    assertThat(String.join(", ", bench.ranks())).isEqualTo(ranks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "algorithm,problem,accuracy|A,f,1|B,f,2 > add --maximize > --maximize > B",
        "who,what,outcome|A,f,1|B,f,2 > --column problem=NAME > --column algorithm=who --column problem=2 --column best=outcome > A",
        "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue|A,f,EP,0,1|A,f,IGD,0,9|B,f,EP,0,2|B,f,IGD,0,3 > --where IndicatorName= > --where IndicatorName=IGD > B",
        "algorithm,problem,iteration,best|A,f,1,9|A,f,2,1|B,f,1,3|B,f,2,2 > differ in 'iteration' > --where iteration=2 > A",
        "problem,NP,A,B|f,1,2,3|g,1,4,5 > 'NP' does not look like results > --column ignore=NP > A",
        "algorithm,problem,status,best|A,f,odd,1|B,f,ok,2 > status 'odd' > --column ignore=status > A",
        "algorithm,problem,best,sense|A,f,1,up|B,f,2,up > must be true or false > --column ignore=sense --maximize > B"
      })
  void aDoubtfulColumnIsRefusedUntilItIsExplained(
      String text, String advice, String options, String first) throws IOException {
    bench.write("doubt.csv", text.replace('|', '\n'));
    assertThat(bench.refusal("compare doubt.csv --reference A")).contains(advice);
    bench.ok("compare doubt.csv --reference A " + options);
    assertThat(bench.ranks()).hasSize(2).first().isEqualTo(first + " 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "problem,A,B,C,D|f,2,3,4,1 > D 1, A 2, B 3, C 4",
        "problem,A,DE/best,DE/rand|f,1,2,3 > A 1, DE/best 2, DE/rand 3",
        "algorithm,problem,status,best|A,f,crashed,0|B,f,ok,2 > B 1, A 2",
        "algorithm,problem,direction,best|A,f,max,1|B,f,max,2 > B 1, A 2",
        "algorithm,problem,best,mean,std|A,f,1,9,5|B,f,2,3,1 > B 1, A 2"
      })
  void namesAreTakenForWhatTheyAre(String text, String ranks) throws IOException {
    bench.write("names.csv", text.replace('|', '\n'));
    bench.ok("compare names.csv --reference A");
    assertThat(String.join(", ", bench.ranks())).isEqualTo(ranks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "function,metric,A,B|f,Meen,1,2|f,Std,1,1|g,Mean,3,4|g,Std,1,1 > line 2, metric: this group has no row 'Mean'",
        "function,A mean,A std,B meen,B std|f,1,2,3,4 > 'B' has a spread, but no mean"
      })
  void aSummaryWithoutItsMeanIsRefused(String text, String message) throws IOException {
    bench.write("broken.csv", text.replace('|', '\n'));
    assertThat(bench.refusal("compare broken.csv --reference A")).contains(message);
  }

  @Test
  void aRowOfUnitsDoesNotTurnTheDimensionIntoAnAlgorithm() throws IOException {
    bench.write("units.csv", "Function,D,A,B\nname,-,-,-\nf,10,1.5,2.5\n");
    Cli result = bench.into("out", "compare units.csv --reference D");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void twoProblemsOfOneNameAreNotMerged() {
    bench.into("wide", "run wide-box.yaml");
    bench.into("narrow", "run narrow-box.yaml");
    for (String sources :
        List.of("wide narrow", "wide/runs.csv narrow", "wide/runs.csv narrow/runs.csv")) {
      assertThat(bench.refusal("compare " + sources + " --reference de"))
          .contains("differs in its box", "[-100, 100]", "[-1, 1]");
    }
  }

  @Test
  void aStudysRunsFileKeepsItsFloorAndTarget() throws IOException {
    bench.into("study", "run raised-floor.yaml");
    bench.ok("compare study/runs.csv --reference de");
    for (String file : List.of("ranks.csv", "pairwise.csv", "summary.csv")) {
      assertThat(bench.out().resolve(file))
          .hasSameTextualContentAs(bench.folder().resolve("study").resolve(file));
    }
  }

  @Test
  void cocoGetsOnlyItsOwnDimensions() throws IOException {
    bench.write(
        "bbob.yaml",
        "algorithms: de\nproblems: bbob-f1\ndimensions: [5, 30]\nevaluations: 200\nruns: 1");
    bench.into("study", "run bbob.yaml");
    assertThat(bench.ok("export study --format coco"))
        .contains("Exported 1 run", "Left out bbob-f1 (30-D)");
    assertThat(bench.out().resolve("de/bbobexp_f1.info"))
        .content()
        .contains("DIM = 5")
        .doesNotContain("DIM = 30");
  }
}
