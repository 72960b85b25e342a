package dev.lichen.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.experiments.runner.Cluster;
import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.SeriesFactory;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.ResultCodec;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Yaml;
import dev.lichen.internal.spark.Batch.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DispatcherTest {
  private static final String POINTS = "a,b\n1,1.5\n2,1.5\n8,9.5\n9,8.5\n";
  private static final String CLUSTERING =
      "{problem: clustering, data: ../points.csv, clusters: 2}";
  private static final String BOX = "dimension: 2, lower: -1, upper: 1";
  private static final Catalogue CATALOGUE = Catalogue.installed();

  @TempDir Path driver;
  @TempDir Path executor;
  private final List<Path> extras = new ArrayList<>();
  private List<Task> tasks;
  private ShippedFiles shipped;
  private InProcessLink connection;

  @BeforeEach
  void writeData() throws IOException {
    Files.createDirectory(driver.resolve("study"));
    Files.writeString(driver.resolve("points.csv"), POINTS);
  }

  @Test
  void everyRecipeGivesTheBitsOfThreads() throws IOException {
    String all = String.join(", ", CATALOGUE.recipes().keySet());
    prepare(
        "algorithms: [" + all + "]\nproblems: [rastrigin]\ndimensions: [4]\ntarget: 20\nruns: 1");
    assertThat(throughTheLink()).isEqualTo(onThreads());
  }

  @Test
  void executorsNeedNoneOfTheDriversFiles() throws IOException {
    Path script = driver.resolve("study/my objective.sh");
    Files.writeString(script, "#!/bin/sh\nread v < lib/value; while read x; do echo $v; done\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    extras.add(Files.createDirectory(driver.resolve("study/lib")));
    Files.writeString(driver.resolve("study/lib/value"), "42\n");
    Files.writeString(driver.resolve("study/private.txt"), "not for the cluster");
    prepareSos(CLUSTERING + ", {command: \"'./my objective.sh'\", " + BOX + "}", 2);
    List<String> expected = onThreads();

    MoreFiles.deleteDirectoryContents(driver, RecursiveDeleteOption.ALLOW_INSECURE);
    assertThat(throughTheLink()).isEqualTo(expected).noneMatch(run -> run.contains("failed"));
    assertThat(ShippedFiles.filesBelow(connection.root).keySet())
        .hasSize(3)
        .noneMatch(n -> n.contains("private"));
  }

  @Test
  void shortRunsGoTogether() throws IOException {
    prepareSos("sphere", 300);
    assertThat(throughTheLink()).hasSize(300).isEqualTo(onThreads());
    assertThat(connection.batches).hasSizeLessThan(100);
  }

  @Test
  void runsThatABatchHadNoTimeForAreSentAgain() throws IOException {
    prepareSos("sphere", 20);
    connect(batch -> new Batch(batch.plugins(), batch.orders(), 0));
    assertThat(throughTheLink()).isEqualTo(onThreads());
    assertThat(connection.batches).hasSize(20);
  }

  @Test
  void aFailedRunIsReportedAndTheOthersGoOn() throws IOException {
    prepareSos("{command: \"sh -c 'while read x; do echo oops; done'\", " + BOX + "}, sphere", 2);
    List<String> runs = throughTheLink();
    assertThat(runs).isEqualTo(onThreads()).hasSize(4);
    assertThat(runs).filteredOn(run -> run.contains("failed") && run.contains("oops")).hasSize(2);
  }

  @Test
  void otherDataStopTheStudy() throws IOException {
    prepareSos(CLUSTERING, 1);
    Files.writeString(
        ShippedFiles.filesBelow(connection.root).values().iterator().next(), POINTS + "5,5\n");
    assertThatThrownBy(this::throughTheLink)
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("sos on clustering", "its data are not the driver's");
  }

  @Test
  void otherCodeStopsTheStudy() throws IOException {
    prepareSos("sphere", 1);
    SeriesSpec b = SeriesSpec.of(tasks.get(0).series(), shipped);
    SeriesSpec other =
        new SeriesSpec(
            b.label(), b.settings(), b.problem(), b.folder(), b.places(), b.limits(), "0", b.key());
    connect(batch -> new Batch(batch.plugins(), List.of(new Order(other, 1)), batch.seconds()));
    assertThatThrownBy(this::throughTheLink).hasMessageContaining("its code is not the driver's");
  }

  @Test
  void anInterruptStopsTheStudy() throws IOException {
    prepareSos("sphere", 50);
    Dispatcher dispatcher = new Dispatcher(shipped, () -> connection);
    assertThatThrownBy(
            () -> dispatcher.compute(tasks.iterator(), run -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(connection.batches).hasSize(1);
  }

  @Test
  void aFinishedStudyDoesNotStartSpark() throws IOException {
    prepareSos("sphere", 1);
    AtomicBoolean started = new AtomicBoolean();
    Supplier<Connection> start =
        () -> {
          started.set(true);
          return connection;
        };
    try (Dispatcher dispatcher = new Dispatcher(shipped, start)) {
      dispatcher.compute(Collections.emptyIterator(), run -> {});
    }
    assertThat(started).isFalse();
  }

  @Test
  void aMissingExtraIsRefused() {
    extras.add(driver.resolve("absent.py"));
    assertThatThrownBy(() -> prepareSos("sphere", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent.py");
  }

  private void prepareSos(String problems, int runs) throws IOException {
    prepare("algorithms: [sos]\npopulation: 10\nproblems: [" + problems + "]\nruns: " + runs);
  }

  private void prepare(String text) throws IOException {
    StudyDefinition study =
        StudyDefinition.read(
            Yaml.readOwn(text + "\nevaluations: 300\nseed: 5", "study"),
            driver.resolve("study"),
            "study",
            CATALOGUE);
    SeriesFactory factory = new SeriesFactory(CATALOGUE, study.budgetSpec(), study.seed());
    tasks =
        study.algorithms().stream()
            .flatMap(recipe -> factory.of(recipe, study.problems()).stream())
            .flatMap(s -> IntStream.rangeClosed(1, study.runs()).mapToObj(run -> new Task(s, run)))
            .toList();
    shipped =
        new ShippedFiles(
            new Cluster.Request("local", List.of(), study, CATALOGUE, List.of(), extras));
    connect(UnaryOperator.identity());
  }

  private void connect(UnaryOperator<Batch> onTheWay) throws IOException {
    connection = new InProcessLink(shipped, Files.createTempDirectory(executor, "link"), onTheWay);
  }

  private List<String> throughTheLink() {
    List<Attempt> attempts = new ArrayList<>();
    new Dispatcher(shipped, () -> connection).compute(tasks.iterator(), attempts::add);
    return described(attempts.stream());
  }

  private List<String> onThreads() {
    return described(tasks.stream().map(Task::attempt));
  }

  private static List<String> described(Stream<Attempt> attempts) {
    return attempts
        .map(
            attempt ->
                attempt instanceof Attempt.Finished finished
                    ? attempt.task()
                        + ": "
                        + HexFormat.of().formatHex(ResultCodec.encode(finished.run().result()))
                    : attempt.toString())
        .sorted()
        .toList();
  }
}
