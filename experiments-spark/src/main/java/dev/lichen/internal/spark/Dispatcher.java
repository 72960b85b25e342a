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

  private final Cargo cargo;
  private final Supplier<Link> connect;
  private final Map<Long, List<Task>> underWay = new HashMap<>();
  private final Deque<Task> handedBack = new ArrayDeque<>();
  private @Nullable Link link;
  private long cores;
  private long batchesSent;
  private double secondsARun = Double.POSITIVE_INFINITY;

  Dispatcher(Cargo cargo, Supplier<Link> connect) {
    this.cargo = cargo;
    this.connect = connect;
  }

  @Override
  public void compute(Iterator<Task> tasks, Consumer<Attempt> sink) {
    try {
      while (hasMore(tasks) || !underWay.isEmpty()) {
        if (hasMore(tasks) && underWay.size() < BATCHES_A_CORE * cores) {
          send(nextBatch(tasks));
        } else {
          handle(link().receive(), sink);
        }
      }
    } catch (InterruptedException e) {
      throw new CancellationException("stopped");
    }
  }

  @Override
  public void close() {
    if (link != null) {
      link.close();
    }
  }

  private Link link() {
    if (link == null) {
      link = connect.get();
    }
    return link;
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
    Map<String, Blueprint> blueprints = new HashMap<>();
    List<Order> orders = new ArrayList<>();
    for (Task task : tasks) {
      Blueprint series =
          blueprints.computeIfAbsent(
              task.series().key(), key -> Blueprint.of(task.series(), cargo));
      orders.add(new Order(series, task.run()));
    }
    underWay.put(++batchesSent, tasks);
    Batch batch = new Batch(cargo.plugins(), orders, batchSeconds());
    link().send(new Message(Kind.BATCH, batchesSent, Wire.encode(batch)));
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
              Wire.decode(message.body(), Reply.class),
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
