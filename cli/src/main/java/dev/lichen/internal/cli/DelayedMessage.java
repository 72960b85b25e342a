package dev.lichen.internal.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Says what Lichen is doing, if that takes long enough to be wondered about. */
final class DelayedMessage {
  static final String CHECKING = "building the problems and checking the algorithms";
  private static final long PATIENCE_MILLIS = 700;

  private DelayedMessage() {}

  static <T> T during(String doing, Supplier<T> work) {
    CompletableFuture<Void> notice =
        CompletableFuture.runAsync(
            () -> LoggerFactory.getLogger(DelayedMessage.class).info("{}...", doing),
            CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
    try {
      return work.get();
    } finally {
      notice.cancel(false);
    }
  }
}
