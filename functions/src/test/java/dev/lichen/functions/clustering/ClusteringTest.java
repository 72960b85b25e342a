package dev.lichen.functions.clustering;

import static dev.lichen.functions.Fixtures.assertRefused;
import static dev.lichen.functions.Fixtures.numbers;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusteringTest {
  private static final String CLEAN = "a,b\n0,0\n3,4\n10.5,0\n";

  @TempDir Path folder;

  @Test
  void sumsTheDistancesToTheNearestCentreAndExplainsThem() {
    Problem problem = clustering(CLEAN);
    double[] centres = {10.5, 2, 0, 0};
    assertThat(value(problem, centres)).isEqualTo(0 + 5 + 2);
    assertThat(problem.bounds()).hasToString("[0, 10.5] x [0, 4] x [0, 10.5] x [0, 4]");
    assertThat(problem.explain(centres))
        .hasToString(
            "{columns=[[column, least, greatest], [a, 0, 10.5], [b, 0, 4]],"
                + " centres=[[cluster, rows, a, b], [1, 1, 10.5, 2], [2, 2, 0, 0]],"
                + " clusters=[[row, cluster], [1, 2], [2, 2], [3, 1]]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0;0\n3;4\n10,5;0\n",
        "Sizes\n\nkind\ta\tb\nx\t0\t0\ny\t3\t4\nx\t10.5\t0\n",
        ",a,b,class\n0,0,0,1\n1,3,4,1\n2,10.5,0,2\n",
        "id,a,b\n1.0,0,0\n2.0,3,4\n3.0,10.5,0\n",
        "SampleID;a;b;class_no\n7,0;0;0;1,0\n9,0;3;4;1,0\n8,0;10,5;0;2,0\n",
        "1.00e+00 0.00e+00 0.00e+00\n2.00e+00 3.00e+00 4.00e+00\n3.00e+00 1.05e+01 0.00e+00\n",
        ",Unnamed: 0,a,b,target\n0,0,0,0,0.0\n1,1,3,4,0.0\n2,2,10.5,0,1.0\n",
        "S.No.,a,b\n1,0,0\n2,3,4\n3,10.5,0\n",
        "Id,a,empty,b\n7,0,,0\n8,3,,4\n9,10.5,,0\n"
      })
  void onlyTheMeasurementsCount(String text) {
    assertThat(clustering(text).fingerprint())
        .isEqualTo(clustering(CLEAN).fingerprint())
        .isNotEqualTo(clustering(CLEAN.replace('4', '5')).fingerprint());
  }

  @ParameterizedTest
  @ValueSource(strings = {"A, b", "2,3", "2-3"})
  void columnsCanBeChosen(String columns) {
    assertThat(clustering("z,a,b\n1,0,0\n,3,4\n1,10.5,0\n", "columns", columns).fingerprint())
        .isEqualTo(clustering(CLEAN).fingerprint());
  }

  @Test
  void saysWhatIsWrong() {
    assertRefused(() -> clustering("a,b\n1,2\n3,\n"), "line 3, b", "empty");
    assertRefused(() -> clustering("a,b\nx,y\nz,w\n"), "no column holds measurements");
    assertRefused(() -> clustering(CLEAN, "columns", "aa"), "Did you mean 'a'?");
    assertRefused(() -> clustering(CLEAN, "columns", "a,1"), "chosen twice");
    assertRefused(() -> clustering(CLEAN, "columns", "3"), "from 1 to 2");
    assertRefused(() -> clustering("a\n1\n"), "clusters must be from 1 to 1");
    assertRefused(() -> problem("clustering"), "--data");
  }

  @Test
  void irisHasItsKnownBestClusters() {
    Problem iris = problem("iris");
    double[] centres =
        numbers(
            "5.0121 3.4031 1.4716 0.2354 5.9343 2.7978 4.4179 1.4173 6.7333 3.0679 5.6301 2.1068");
    assertThat(value(iris, centres) - iris.optimum().orElseThrow()).isBetween(0.0, 1e-5);
    assertThat(iris.explain(centres).get("centres"))
        .extracting(row -> row.get(1))
        .containsExactly("rows", "50", "61", "39");
  }

  private Problem clustering(String text, Object... options) {
    try {
      Path file = Files.writeString(folder.resolve("data.csv"), text);
      return problem(
          "clustering",
          Stream.concat(Stream.of("data", file, "clusters", 2), Stream.of(options)).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
