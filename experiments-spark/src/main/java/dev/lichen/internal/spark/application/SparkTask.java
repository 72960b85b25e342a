package dev.lichen.internal.spark.application;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/** Runs one batch on an executor. On first use it loads Lichen there, from the shipped files. */
record SparkTask(String shipped) implements Function<byte[], byte[]> {
  private static final String RUNTIME = "dev.lichen.internal.spark.ExecutorRuntime";
  private static final Map<String, UnaryOperator<byte[]>> WORKSHOP_OF_CARGO = new HashMap<>();

  @Override
  public byte[] call(byte[] batch) throws IOException, ReflectiveOperationException {
    UnaryOperator<byte[]> runtime = runtime(shipped);
    Thread thread = Thread.currentThread();
    ClassLoader sparks = thread.getContextClassLoader();
    thread.setContextClassLoader(runtime.getClass().getClassLoader());
    try {
      return runtime.apply(batch);
    } finally {
      thread.setContextClassLoader(sparks);
    }
  }

  @SuppressWarnings("unchecked") // Only the JDK's types are common to both class loaders.
  private static synchronized UnaryOperator<byte[]> runtime(String shipped)
      throws IOException, ReflectiveOperationException {
    UnaryOperator<byte[]> runtime = WORKSHOP_OF_CARGO.get(shipped);
    if (runtime == null) {
      Path root = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "lichen-");
      Archive.unpack(Path.of(SparkFiles.get(shipped)), root);
      Class<?> type = apartFromSpark(root.resolve(Archive.CLASS_PATH)).loadClass(RUNTIME);
      runtime =
          (UnaryOperator<byte[]>)
              type.getConstructor(Path.class).newInstance(root.toAbsolutePath());
      WORKSHOP_OF_CARGO.put(shipped, runtime);
    }
    return runtime;
  }

  private static ClassLoader apartFromSpark(Path folder) throws IOException {
    List<URL> urls = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        urls.add(entry.toUri().toURL());
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
