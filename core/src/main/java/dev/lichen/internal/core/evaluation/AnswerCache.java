package dev.lichen.internal.core.evaluation;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.lichen.internal.core.text.Numbers;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.LoggerFactory;

/**
 * A run's answers by their points. A point is known by a digest of 128 bits, so an entry's size
 * does not depend on the dimension. A failure is not kept, since it may pass.
 */
final class AnswerCache implements AutoCloseable {
  // The heap is the process's, so all its runs share one allowance.
  private static final AtomicLong FREE_BYTES = new AtomicLong(Runtime.getRuntime().maxMemory() / 3);
  private static final int ENTRY_BYTES = 120;
  private static final int VECTOR_BYTES = 80;
  private static final int CONSTRAINT_BYTES = 9;

  /** The digest of a point. */
  record Key(long high, long low) {
    static Key of(double[] x) {
      Hasher hasher = Hashing.murmur3_128().newHasher();
      Arrays.stream(x).forEach(hasher::putDouble);
      ByteBuffer digest = ByteBuffer.wrap(hasher.hash().asBytes());
      return new Key(digest.getLong(), digest.getLong());
    }
  }

  private final AtomicLong freeBytes;
  private final Map<Key, Answer> answers = new HashMap<>();
  private final Multiset<Key> awaited = HashMultiset.create();
  private long bytes;
  private boolean isFull;

  AnswerCache() {
    this(FREE_BYTES);
  }

  AnswerCache(AtomicLong freeBytes) {
    this.freeBytes = freeBytes;
  }

  /**
   * Notes that a point will be {@linkplain #put answered}, and returns whether it was met before.
   */
  boolean expect(Key point) {
    return awaited.add(point, 1) > 0 || answers.containsKey(point);
  }

  Optional<Answer> find(Key point) {
    return Optional.ofNullable(answers.get(point));
  }

  void put(Key point, Answer answer) {
    awaited.remove(point);
    if (isFull || answer.failed() || answers.containsKey(point)) {
      return;
    }
    int count = answer.constraints().count();
    long size = ENTRY_BYTES + (count == 0 ? 0 : VECTOR_BYTES + (long) CONSTRAINT_BYTES * count);
    bytes += size;
    isFull = freeBytes.addAndGet(-size) < 0;
    if (isFull) {
      LoggerFactory.getLogger(AnswerCache.class)
          .warn(
              "a run's cache takes no more than its {} points, since the caches fill a third of Java's heap. To keep more, give Java a larger -Xmx",
              Numbers.grouped(answers.size()));
    } else {
      ConstraintVector compact = count == 0 ? ConstraintVector.NONE : answer.constraints().copy();
      answers.put(point, new Answer(answer.value(), answer.violation(), compact, null));
    }
  }

  @Override
  public void close() {
    answers.clear();
    freeBytes.addAndGet(bytes);
    bytes = 0;
  }
}
