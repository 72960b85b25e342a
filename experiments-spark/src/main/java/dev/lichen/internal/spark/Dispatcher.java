package dev.lichen.internal.spark;

import static java.util.Objects.requireNonNull;

import dev.lichen.error.RunException;
import dev.lichen.internal.experiments.runner.Backend;
import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.spark.Batch.Order;
import dev.lichen.internal.spark.application.Message;
import dev.lichen.internal.spark.application.Message.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the cluster supplied with batches. A Spark job costs milliseconds, so short runs go
 * together; and what a batch has not begun in its time comes back, so a wrong guess at the runs'
 * length holds nothing up.
 */
final class Dispatcher implements Backend {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final double LEAST_BATCH_SECONDS = 2;
  private static final double MOST_JOBS_A_SECOND = 25;
  private static final int MOST_RUNS_IN_A_BATCH = 500;
  // One at work, and one waiting so that the core does not.
  private static final int BATCHES_A_CORE = 2;

  private final ShippedFiles shipped;
  private final Supplier<Connection> connect;
  private final Map<Long, List<Task>> underWay = new HashMap<>();
  private final Deque<Task> handedBack = new ArrayDeque<>();
  private @Nullable Connection connection;
  private long cores;
  private long batchesSent;
  private double secondsARun = Double.POSITIVE_INFINITY;

  Dispatcher(ShippedFiles shipped, Supplier<Connection> connect) {
    this.shipped = shipped;
    this.connect = connect;
  }

  @Override
  public void compute(Iterator<Task> tasks, Consumer<Attempt> sink) {
    try {
      while (hasMore(tasks) || !underWay.isEmpty()) {
        if (hasMore(tasks) && underWay.size() < BATCHES_A_CORE * cores) {
          send(nextBatch(tasks));
        } else {
          handle(connection().receive(), sink);
        }
      }
    } catch (InterruptedException e) {
      throw new CancellationException("stopped");
    }
  }

  @Override
  public void close() {
    if (connection != null) {
      connection.close();
    }
  }

  private Connection connection() {
    if (connection == null) {
      connection = connect.get();
    }
    return connection;
  }

  private boolean hasMore(Iterator<Task> tasks) {
    return !handedBack.isEmpty() || tasks.hasNext();
  }

  private double batchSeconds() {
    return Math.max(LEAST_BATCH_SECONDS, cores / MOST_JOBS_A_SECOND);
  }

  private List<Task> nextBatch(Iterator<Task> tasks) {
    double size = Math.min(batchSeconds() / secondsARun, MOST_RUNS_IN_A_BATCH);
    List<Task> batch = new ArrayList<>();
    do {
      batch.add(handedBack.isEmpty() ? tasks.next() : handedBack.remove());
    } while (batch.size() + 1 <= size && hasMore(tasks));
    return batch;
  }

  private void send(List<Task> tasks) {
    Map<String, SeriesSpec> specs = new HashMap<>();
    List<Order> orders = new ArrayList<>();
    for (Task task : tasks) {
      SeriesSpec series =
          specs.computeIfAbsent(task.series().key(), key -> SeriesSpec.of(task.series(), shipped));
      orders.add(new Order(series, task.run()));
    }
    underWay.put(++batchesSent, tasks);
    Batch batch = new Batch(shipped.plugins(), orders, batchSeconds());
    connection().send(new Message(Kind.BATCH, batchesSent, Serialization.encode(batch)));
  }

  private void handle(Message message, Consumer<Attempt> sink) {
    switch (message.kind()) {
      case CORES -> {
        if (message.number() > Math.max(1, cores)) {
          LOG.info("Spark has {} cores", message.number());
        }
        cores = message.number();
      }
      case WARNING -> LOG.warn("{}", message.text());
      case REPLY ->
          accept(
              requireNonNull(underWay.remove(message.number())),
              Serialization.decode(message.body(), Reply.class),
              sink);
      default -> throw new RunException("Spark failed: " + message.text());
    }
  }

  private void accept(List<Task> batch, Reply reply, Consumer<Attempt> sink) {
    int begun = reply.outcomes().size();
    for (int i = 0; i < begun; i++) {
      sink.accept(reply.outcomes().get(i).asAttemptAt(batch.get(i)));
    }
    if (reply.refusal() != null) {
      throw new RunException(reply.refusal());
    }
    handedBack.addAll(batch.subList(begun, batch.size()));
    secondsARun = reply.seconds() / begun;
  }
}
