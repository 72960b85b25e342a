package dev.lichen.functions.competition;

import static dev.lichen.functions.Fixtures.assertRefused;
import static dev.lichen.functions.Fixtures.problem;
import static dev.lichen.functions.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("full")
class CecOfficialDataTest {

  @ParameterizedTest
  @CsvSource({"cec2017, 879", "cec2022, 238"})
  void matchesTheOrganisersCode(String year, int values) {
    List<List<String>> rows = Oracle.rows(Oracle.shared("oracle/" + year + ".csv"));
    assertThat(rows).hasSize(values);
    Map<List<String>, Problem> built = new HashMap<>();
    Oracle.checkValues(
        rows,
        row ->
            built.computeIfAbsent(
                row.subList(0, 2),
                key ->
                    problem(
                        year + "-f" + key.get(0),
                        "dimension",
                        key.get(1),
                        "cec-data",
                        Oracle.shared("data"))));
    for (Problem problem : built.values()) {
      problem
          .optimalPoint()
          .ifPresent(
              x ->
                  assertThat(value(problem, x))
                      .isCloseTo(problem.optimum().orElseThrow(), within(1e-9)));
    }
  }

  @Test
  void takesItsOwnYearsFolderAndNoOther() {
    for (int f = 1; f <= 12; f++) {
      String older = "cec2017-f" + f;
      String newer = "cec2022-f" + f;
      assertThat(problem(newer, "cec-data", Oracle.shared("data").resolve("cec2022")).fingerprint())
          .isNotEmpty();
      assertRefused(
          () -> problem(older, "cec-data", Oracle.shared("data").resolve("cec2022")),
          "another year's");
      assertRefused(
          () -> problem(newer, "cec-data", Oracle.shared("data").resolve("cec2017")),
          "another year's");
    }
  }
}
