package dev.lichen.internal.experiments.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our runs agree in distribution with those of separately written programs. */
class ReferenceFinalsTest {
  private static final int RUNS = 10;
  private static final Path SAMPLE =
      Path.of(
          System.getProperty("lichen.root"),
          "experiments/src/test/resources/dev/lichen/internal/experiments/acceptance/finals-sample.csv");

  private static Agreement compare(List<Reference> references) {
    Agreement agreement = new Agreement();
    references.forEach(reference -> agreement.compare(reference, reference.recipe(), RUNS));
    return agreement;
  }

  @Test
  @Tag("full")
  void theSampleAgrees() {
    Agreement agreement = compare(Reference.read(SAMPLE));
    assertThat(agreement.verdicts()).hasSize(25);
    assertThat(agreement.rejections()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sos, sos.leader, generation",
    "gso, boundary, clamp",
    "soma-all-to-all, leaders.adaptive, true",
    "drgso, ranking, none"
  })
  @Tag("full")
  void aWrongReadingIsRejected(String algorithm, String key, String wrong) {
    Agreement agreement = new Agreement();
    Reference.read(SAMPLE).stream()
        .filter(reference -> reference.setting().algorithm().equals(algorithm))
        .forEach(
            reference -> agreement.compare(reference, reference.recipe().with(key, wrong), RUNS));
    // Small enough to be rejected among a hundred tests.
    assertThat(agreement.rejections())
        .singleElement()
        .satisfies(verdict -> assertThat(verdict.p()).isLessThan(1e-4));
  }

  /** Takes every third setting; {@code -Dlichen.finals.stride=1} takes them all. */
  @Tag("full")
  @Test
  void aBroadSelectionAgrees() {
    Path finals = Path.of(System.getProperty("lichen.shared"), "oracle", "finals.csv");
    assumeTrue(Files.exists(finals), "the folder lichen.shared is missing");
    List<Reference> all = Reference.read(finals);
    int stride = Integer.getInteger("lichen.finals.stride", 3);
    List<Reference> chosen =
        IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList();
    assertThat(algorithms(chosen)).isEqualTo(algorithms(all));
    Agreement agreement = compare(chosen);
    System.out.println(chosen.size() + " settings: " + agreement);
    assertThat(agreement.rejections()).isEmpty();
  }

  private static List<String> algorithms(List<Reference> references) {
    return references.stream()
        .map(reference -> reference.setting().algorithm())
        .distinct()
        .sorted()
        .toList();
  }
}
