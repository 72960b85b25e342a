package dev.lichen.internal.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.identity.Revisions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the bits of small runs. Never change a row of bits.tsv: users have published such numbers.
 * Add rows for what is new. A correction raises the revision, and adds the rows that it changes
 * under the new one.
 */
class ReplayTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final Map<Replay, NavigableMap<Integer, String>> BITS = new LinkedHashMap<>();

  @BeforeAll
  static void readTheFixture() throws IOException {
    List<String> lines =
        Resources.readLines(ReplayTest.class.getResource("bits.tsv"), StandardCharsets.UTF_8);
    for (String line : lines.subList(1, lines.size())) {
      List<String> row = Splitter.on('\t').splitToList(line);
      BITS.computeIfAbsent(
              new Replay(row.get(0), row.get(1), Long.parseLong(row.get(2))), r -> new TreeMap<>())
          .put(Integer.valueOf(row.get(3)), row.get(4));
    }
  }

  private static ResolvedRecipe recipeOf(Replay replay) {
    return new Resolver(CATALOGUE).resolve(replay.recipe());
  }

  private static void assertSameBits(boolean withSharedData) {
    List<String> changed = new ArrayList<>();
    BITS.forEach(
        (replay, bitsByRevision) -> {
          if (replay.needsSharedData() == withSharedData) {
            int revision = Revisions.of(recipeOf(replay));
            String bits = replay.bits();
            if (!bits.equals(bitsByRevision.floorEntry(revision).getValue())) {
              changed.add(
                  Joiner.on('\t')
                      .join(
                          replay.algorithm(), replay.task(), replay.evaluations(), revision, bits));
            }
          }
        });
    assertThat(changed).as("rows that the fixture does not have").isEmpty();
  }

  @Test
  void everyRunGivesItsReleasedBits() {
    assertSameBits(false);
  }

  @Test
  void soDoThoseOnTheOfficialCecData() {
    assumeTrue(Files.isDirectory(Replay.sharedData()), "the folder lichen.shared is missing");
    assertSameBits(true);
  }

  @Test
  void everyRecipePartAndProblemIsHeld() {
    assertThat(BITS.keySet().stream().map(Replay::algorithm))
        .containsAll(CATALOGUE.recipes().keySet());
    assertThat(
            BITS.keySet().stream().flatMap(replay -> recipeOf(replay).parts().stream()).distinct())
        .containsAll(CATALOGUE.allParts());
    assertThat(BITS.keySet().stream().map(replay -> replay.request().name()))
        .containsAll(CATALOGUE.problems().keySet());
  }

  @Test
  void theManualListsEveryRevision() throws IOException {
    String page =
        Files.readString(
            Path.of(System.getProperty("lichen.root"), "docs", "reference/upgrading.md"));
    assertThat(
            Pattern.compile("(?m)^\\| (\\d+) \\|")
                .matcher(page)
                .results()
                .map(row -> Integer.valueOf(row.group(1))))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(Revisions.FIRST, Revisions.latest()).boxed().toList());
  }
}
