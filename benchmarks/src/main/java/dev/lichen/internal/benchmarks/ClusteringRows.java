package dev.lichen.internal.benchmarks;

import dev.lichen.Lichen;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.math.Rng;
import dev.lichen.problem.Objective;
import dev.lichen.problem.ProblemRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation of clustering four columns round three centres. */
@State(Scope.Benchmark)
public class ClusteringRows {
  @Param({"10000", "100000"})
  public int rows = 1;

  private final Rng random = new Rng(1);
  private final double[] centres = DoubleStream.generate(random::uniform).limit(3 * 4).toArray();
  private Objective objective = x -> 0;

  @Setup
  public void open() throws IOException {
    Path file = Files.createTempFile("lichen-benchmark", ".csv");
    Files.write(
        file,
        Stream.generate(
                () -> Numbers.exact(DoubleStream.generate(random::uniform).limit(4).toArray()))
            .limit(rows)
            .toList());
    objective =
        Lichen.problem(ProblemRequest.of("clustering").with("data", file).with("clusters", 3))
            .open(1);
    Files.delete(file);
  }

  @Benchmark
  public double value() {
    return objective.value(centres);
  }
}
