package dev.lichen.internal.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.lichen.internal.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A study from its file to its report, into an empty folder. */
@State(Scope.Benchmark)
@OperationsPerInvocation(3 * 3 * 2 * 10 * 100_000)
public class WholeStudy {
  private static final String STUDY =
      "{algorithms: [sos, soma, gso], problems: [rosenbrock, rastrigin, ackley], shifts: [0.1, 0.3], runs: 10, evaluations: 100000}";

  @Param({"1", "2"})
  public String threads = "1";

  @Benchmark
  public void run() throws IOException {
    Path folder = Files.createTempDirectory("lichen-benchmark");
    try {
      String[] command = {
        "run",
        Files.writeString(folder.resolve("study.yaml"), STUDY).toString(),
        "--out",
        folder.resolve("out").toString(),
        "--threads",
        threads
      };
      StringWriter messages = new StringWriter();
      if (Main.run(
              command,
              InputStream.nullInputStream(),
              new PrintWriter(Writer.nullWriter()),
              new PrintWriter(messages))
          != 0) {
        throw new IllegalStateException(messages.toString());
      }
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
