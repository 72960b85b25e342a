package dev.lichen.internal.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final Journal.Owner OWNER = owner("1");
  // With the entry that states the run's limits.
  private static final int HEADER = 17 + 2 * 16 + 41;

  @TempDir private Path folder;

  private static Journal.Owner owner(String seed) {
    ImmutableMap<String, String> inputs = ImmutableMap.of("recipe", "climb", "seed", seed);
    return new Journal.Owner(inputs, inputs, new Journal.Limits(3, 60), false);
  }

  private Path file() {
    return folder.resolve("answers");
  }

  private byte[] written() throws IOException {
    try (Journal journal = new Journal(file(), OWNER)) {
      RecordedAnswers run = journal.of(7);
      for (int index : new int[] {2, 0, 1}) {
        run.add(index, new double[] {index}, new Answer(10 + index, 0));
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
  void anAnswerKeepsItsConstraintsOrIsLostWithThem() throws IOException {
    try (Journal journal = new Journal(file(), OWNER)) {
      RecordedAnswers run = journal.of(7);
      for (int index = 0; index < 3; index++) {
        ConstraintVector constraints = new ConstraintVector(0.5);
        constraints.inequality(-index);
        constraints.equality(2);
        constraints.equality(0.25);
        run.add(index, new double[] {index}, new Answer(10 + index, constraints));
      }
    }
    try (Journal journal = new Journal(file(), OWNER)) {
      Answer answer = journal.of(7).find(2, new double[] {2}).orElseThrow();
      assertThat(answer.violation()).isEqualTo(1.5);
      assertThat(answer.constraints()).hasToString("[g1: -2, h2: 2, h3: 0.25]");
    }
    byte[] whole = Files.readAllBytes(file());
    for (int entry = 3; entry < 6; entry++) {
      byte[] damaged = whole.clone();
      damaged[HEADER + 41 * entry + 25] ^= 1;
      Files.write(file(), damaged);
      assertThat(values()).containsExactly(10.0, 12.0);
    }
  }

  @Test
  void formatTwoOpensAndIsLeftOnlyWhenSomethingIsAdded() throws IOException {
    byte[] bytes = Arrays.copyOf(written(), HEADER + 41);
    bytes["Lichen journal ".length()] = '2';
    Files.write(file(), bytes);
    assertThat(values()).containsExactly(12.0);
    assertThat(file()).hasBinaryContent(bytes);
    assertThat(written()).startsWith("Lichen journal 3".getBytes(StandardCharsets.US_ASCII));
  }

  @Test
  @Timeout(30)
  void theLastEntryOfABurstIsSyncedWithNoFurtherOneAndOnClosing() throws InterruptedException {
    JournalFile.Entry entry = new JournalFile.Entry(1, 0, 0, 0, 0, JournalFile.Kind.ANSWER);
    JournalFile file = new JournalFile(file(), OWNER, (any, position) -> {});
    try (file) {
      file.append(entry);
      file.append(entry);
      while (!file.isSynced()) {
        Thread.sleep(20);
      }
      file.append(entry);
      assertThat(file.isSynced()).isFalse();
    }
    assertThat(file.isSynced()).isTrue();
  }

  @Test
  void discardingKeepsOnlyWhatWasConfirmed() {
    try (Journal journal = new Journal(file(), OWNER)) {
      RecordedAnswers run = journal.of(7);
      run.add(0, new double[] {0}, new Answer(10, 0));
      run.confirm();
      run.add(1, new double[] {1}, new Answer(11, 0));
      run.discard();
      run.add(2, new double[] {2}, new Answer(12, 0));
    }
    assertThat(values()).containsExactly(10.0);
  }

  @Test
  void whatIsNotThisRunsIsRefusedAndLeftAlone() throws IOException {
    byte[] bytes = written();
    assertThatThrownBy(() -> new Journal(file(), owner("2"))).hasMessageContaining("another seed");
    try (Journal journal = new Journal(file(), OWNER)) {
      assertThatThrownBy(() -> journal.of(7).find(1, new double[] {5}))
          .hasMessageContaining("another point at evaluation 2");
      assertThat(journal.of(8).find(1, new double[] {1})).isEmpty();
      assertThatThrownBy(() -> new Journal(file(), OWNER)).hasMessageContaining("is using it");
    }
    assertThat(file()).hasBinaryContent(bytes);
    Files.writeString(file(), "Lichen journal 4\n");
    assertThatThrownBy(() -> new Journal(file(), OWNER)).hasMessageContaining("a newer Lichen");
    Files.writeString(file(), "my notes");
    assertThatThrownBy(() -> new Journal(file(), OWNER)).hasMessageContaining("some other file");
    assertThat(file()).hasContent("my notes");
  }
}
