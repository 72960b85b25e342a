package dev.lichen.internal.spark;

import dev.lichen.internal.spark.application.Message;

/** A connection to the relay. */
interface Link extends AutoCloseable {
  void send(Message message);

  /** Waits for the next message. A broken link ends with a failure. */
  Message receive() throws InterruptedException;

  @Override
  void close();
}
