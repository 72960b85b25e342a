package dev.lichen.internal.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnswerCacheTest {
  private static AnswerCache.Key key(int i) {
    return AnswerCache.Key.of(new double[] {i});
  }

  @Test
  void aFullCacheKeepsWhatItHasAndGivesItsRoomBack() {
    AtomicLong room = new AtomicLong(1000);
    try (AnswerCache cache = new AnswerCache(room)) {
      IntStream.range(0, 100).forEach(i -> cache.put(key(i), new Answer(i, 0)));
      assertThat(cache.find(key(1))).map(Answer::value).hasValue(1.0);
      assertThat(cache.find(key(99))).isEmpty();
    }
    assertThat(room).hasValue(1000);
  }

  @Test
  void aFailureIsAskedAgain() {
    try (AnswerCache cache = new AnswerCache()) {
      assertThat(cache.expect(key(1))).isFalse();
      cache.put(key(1), Answer.failure("no licence"));
      assertThat(cache.expect(key(1))).isFalse();
      assertThat(cache.expect(key(1))).isTrue();
    }
  }
}
