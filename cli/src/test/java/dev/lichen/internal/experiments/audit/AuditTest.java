package dev.lichen.internal.experiments.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.internal.cli.Cli;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private static void assertAudit(String arguments, boolean biased) {
    Node audit =
        Yaml.readOwn(
            Cli.ok((Object[]) ("audit --format json --algorithm " + arguments).split(" ", -1)),
            "output");
    assertThat(audit.get("centreBiased").text()).isEqualTo(Boolean.toString(biased));
    assertThat(audit.real("ratio").orElseThrow() > 10).isEqualTo(biased);
    assertThat(audit.get("biasedSlots").texts())
        .isEqualTo(biased ? List.of("mutualism") : List.of());
  }

  @Test
  void theRatioIsAGeometricMean() {
    assertThat(
            new Audit(List.of(new Audit.Row("a", 1e-8, 1e-4), new Audit.Row("b", 4, 1)), List.of())
                .ratio())
        .isCloseTo(50, within(1e-9));
  }

  @Test
  @Tag("full")
  void aFewRunsTellTheBenefitFactorsApart() {
    assertAudit("sos --runs 2 --evaluations 20000", true);
    assertAudit("sos --runs 2 --evaluations 20000 --set mutualism.benefit=1", false);
  }

  @ParameterizedTest
  @Tag("full")
  @CsvSource({
    "sos, true",
    "msasos, true",
    "sps-sos, true",
    "soma, false",
    "de, false",
    "lichen-1, false",
    "lichen-2, false",
    "lichen-3 --runs 2 --evaluations 10000, false",
    "sos --set mutualism.benefit=1, false"
  })
  void flagsTheSosFamilyAndClearsTheOthers(String algorithm, boolean biased) {
    assertAudit(algorithm, biased);
  }
}
