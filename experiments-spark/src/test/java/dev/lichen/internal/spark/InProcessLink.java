package dev.lichen.internal.spark;

import dev.lichen.internal.spark.application.Archive;
import dev.lichen.internal.spark.application.Message;
import dev.lichen.internal.spark.application.Message.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/** A cluster of one core with no Spark in it. The shipped files and the messages are real. */
final class InProcessLink implements Connection {
  final Path root;
  final List<Batch> batches = new ArrayList<>();
  private final Deque<Message> waiting = new ArrayDeque<>();
  private final ExecutorRuntime runtime;
  private final UnaryOperator<Batch> onTheWay;

  InProcessLink(ShippedFiles shipped, Path folder, UnaryOperator<Batch> onTheWay)
      throws IOException {
    this.root = folder.resolve("unpacked");
    this.runtime = new ExecutorRuntime(root);
    this.onTheWay = onTheWay;
    shipped.pack(folder.resolve("cargo.zip"));
    Archive.unpack(folder.resolve("cargo.zip"), root);
  }

  @Override
  public void send(Message message) {
    waiting.add(Message.parse(message.line().stripTrailing()).orElseThrow());
  }

  @Override
  public Message receive() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Message next = waiting.poll();
    if (next == null) {
      return new Message(Kind.CORES, 1, new byte[0]);
    }
    Batch batch = onTheWay.apply(Serialization.decode(next.body(), Batch.class));
    batches.add(batch);
    return new Message(Kind.REPLY, next.number(), runtime.apply(Serialization.encode(batch)));
  }

  @Override
  public void close() {}
}
