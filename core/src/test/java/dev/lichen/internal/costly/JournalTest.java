package dev.lichen.internal.costly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final ImmutableMap<String, String> OWNER =
      ImmutableMap.of("recipe", "climb", "seed", "1");
  private static final int HEADER = 17 + 2 * 16;

  @TempDir private Path folder;

  private Path file() {
    return folder.resolve("answers");
  }

  private byte[] written() throws IOException {
    try (Journal journal = new Journal(file(), OWNER)) {
      for (int index : new int[] {2, 0, 1}) {
        journal.of(7).add(index, new double[] {index}, new Answer(10 + index, 0, false));
      }
    }
    return Files.readAllBytes(file());
  }

  private List<Double> values() {
    try (Journal journal = new Journal(file(), OWNER)) {
      return IntStream.range(0, 3)
          .mapToObj(index -> journal.of(7).find(index, new double[] {index}))
          .flatMap(Optional::stream)
          .map(Answer::value)
          .toList();
    }
  }

  @Test
  void aFileTornAnywhereKeepsItsWholeRecordsAndGoesOn() throws IOException {
    byte[] whole = written();
    for (int length = 0; length <= whole.length; length++) {
      Files.write(file(), Arrays.copyOf(whole, length));
      assertThat(values())
          .containsExactlyInAnyOrderElementsOf(
              List.of(12.0, 10.0, 11.0).subList(0, Math.max(0, length - HEADER) / 41));
      written();
      assertThat(values()).containsExactly(10.0, 11.0, 12.0);
    }
  }

  @Test
  void aFlippedBitCostsOnlyItsRecord() throws IOException {
    byte[] bytes = written();
    bytes[HEADER + 41 + 25] ^= 1;
    Files.write(file(), bytes);
    assertThat(values()).containsExactly(11.0, 12.0);
  }

  @Test
  void whatIsNotThisRunsIsRefusedAndLeftAlone() throws IOException {
    byte[] bytes = written();
    assertThatThrownBy(() -> new Journal(file(), ImmutableMap.of("recipe", "climb", "seed", "2")))
        .hasMessageContaining("another seed");
    try (Journal journal = new Journal(file(), OWNER)) {
      assertThatThrownBy(() -> journal.of(7).find(1, new double[] {5}))
          .hasMessageContaining("another point at evaluation 2");
      assertThat(journal.of(8).find(1, new double[] {1})).isEmpty();
      assertThatThrownBy(() -> new Journal(file(), OWNER)).hasMessageContaining("is using it");
    }
    assertThat(file()).hasBinaryContent(bytes);
    Files.writeString(file(), "my notes");
    assertThatThrownBy(() -> new Journal(file(), OWNER)).hasMessageContaining("some other file");
    assertThat(file()).hasContent("my notes");
  }
}
