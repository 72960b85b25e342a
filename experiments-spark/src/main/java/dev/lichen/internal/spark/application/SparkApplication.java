package dev.lichen.internal.spark.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lichen.internal.spark.application.Message.Kind;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.status.api.v1.ExecutorSummary;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The Spark application. It makes a job of each batch on its standard input, and ends when that
 * does, so that it never outlives Lichen.
 */
public final class SparkApplication {
  private static final int SECONDS_BEFORE_WARNING = 30;

  private final PrintStream lichen;
  private final JavaSparkContext spark;
  private final SparkTask task;
  private int secondsWithoutExecutors;

  private SparkApplication(PrintStream lichen, JavaSparkContext spark, SparkTask task) {
    this.lichen = lichen;
    this.spark = spark;
    this.task = task;
  }

  /** Takes the path of the shipped files. */
  public static void main(String[] args) {
    PrintStream lichen = System.out;
    System.setOut(System.err);
    File shipped = new File(args[0]);
    shipped.deleteOnExit();
    try (JavaSparkContext spark = new JavaSparkContext()) {
      // Each job would add a dozen lines.
      spark.setLogLevel("WARN");
      spark.addFile(shipped.toURI().toString());
      new SparkApplication(lichen, spark, new SparkTask(shipped.getName())).serve();
    } catch (Exception e) { // Scala throws checked exceptions undeclared.
      fail(lichen, e);
    }
    System.exit(0);
  }

  private void serve() {
    spark
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onExecutorRemoved(SparkListenerExecutorRemoved lost) {
                warn(
                    "executor %s is gone, and its unfinished runs go to the others (%s)"
                        .formatted(lost.executorId(), firstLine(lost.reason())));
              }
            });
    var unused =
        Executors.newSingleThreadScheduledExecutor()
            .scheduleWithFixedDelay(this::watch, 0, 1, TimeUnit.SECONDS);
    ExecutorService jobs = Executors.newCachedThreadPool();
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .flatMap(line -> Message.parse(line).stream())
        .forEach(batch -> jobs.execute(() -> compute(batch)));
  }

  private void compute(Message batch) {
    try {
      byte[] reply = spark.parallelize(List.of(batch.body()), 1).map(task).collect().get(0);
      send(lichen, new Message(Kind.REPLY, batch.number(), reply));
    } catch (Exception | OutOfMemoryError e) {
      fail(lichen, e);
    }
  }

  private void watch() {
    if (spark.sc().isStopped()) {
      send(
          lichen, Message.of(Kind.FAILURE, "the master is out of reach, or ended the application"));
      return;
    }
    send(lichen, new Message(Kind.CORES, cores(), new byte[0]));
    // The driver counts as one.
    boolean none = !spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length <= 1;
    secondsWithoutExecutors = none ? secondsWithoutExecutors + 1 : 0;
    if (secondsWithoutExecutors == SECONDS_BEFORE_WARNING) {
      warn("still waiting for an executor. Has a worker enough free cores and memory?");
    }
  }

  // Not defaultParallelism, which a site may set to anything.
  private int cores() {
    int cores =
        CollectionConverters.asJava(spark.sc().statusStore().executorList(true)).stream()
            .mapToInt(ExecutorSummary::maxTasks)
            .sum();
    return Math.max(1, cores);
  }

  private void warn(String text) {
    send(lichen, Message.of(Kind.WARNING, text));
  }

  private static void fail(PrintStream lichen, Throwable failure) {
    failure.printStackTrace(System.err);
    send(lichen, Message.of(Kind.FAILURE, firstLine(failure.toString())));
  }

  private static void send(PrintStream lichen, Message message) {
    lichen.print(message.line());
    lichen.flush();
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }
}
