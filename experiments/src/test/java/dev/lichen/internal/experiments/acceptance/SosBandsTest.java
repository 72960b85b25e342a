package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Lichen;
import dev.lichen.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Medians of 30 runs at the SPS-SOS paper's settings lie where the reference program's do. */
@Tag("full")
class SosBandsTest {
  @ParameterizedTest
  @CsvSource({
    "sos, sphere, 0, 1e-104, 1e-96",
    "sos, schwefel-2.22, 0, 1e-54, 1e-48",
    "sos, step-smooth, 0, 1e-16, 1e-12",
    "sos, sphere, 0.3, 1e-13, 1e-8",
    "msasos, sphere, 0, 0, 1e-300",
    "msasos, schwefel-2.22, 0, 1e-180, 1e-166",
    "msasos, step-smooth, 0, 1, 6",
    "msasos, sphere, 0.3, 500, 5000",
    "sps-sos, sphere, 0, 0, 1e-300",
    "sps-sos, schwefel-2.22, 0, 1e-215, 1e-180",
    "sps-sos, step-smooth, 0, 1e-17, 1e-11",
    "sps-sos, sphere, 0.3, 1e-14, 1e-8"
  })
  void theMedianIsInItsBand(String recipe, String problem, double shift, double low, double high) {
    Solver solver = Runs.solver(Lichen.recipe(recipe), problem, 50, shift).evaluations(80_000);
    assertThat(Runs.medianBest(solver, 30)).isBetween(low, high);
  }
}
