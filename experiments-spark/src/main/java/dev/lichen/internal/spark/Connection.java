package dev.lichen.internal.spark;

import dev.lichen.internal.spark.application.Message;

/** A connection to the Spark application. */
interface Connection extends AutoCloseable {
  void send(Message message);

  /** Waits for the next message. A broken connection ends with a failure. */
  Message receive() throws InterruptedException;

  @Override
  void close();
}
