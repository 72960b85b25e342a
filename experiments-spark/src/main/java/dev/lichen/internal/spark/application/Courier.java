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

/** Takes a batch to the executor's workshop, which is set up from the cargo on first use. */
record Courier(String cargo) implements Function<byte[], byte[]> {
  private static final String WORKSHOP = "dev.lichen.internal.spark.Workshop";
  private static final Map<String, UnaryOperator<byte[]>> WORKSHOP_OF_CARGO = new HashMap<>();

  @Override
  public byte[] call(byte[] batch) throws IOException, ReflectiveOperationException {
    UnaryOperator<byte[]> workshop = workshop(cargo);
    Thread thread = Thread.currentThread();
    ClassLoader sparks = thread.getContextClassLoader();
    thread.setContextClassLoader(workshop.getClass().getClassLoader());
    try {
      return workshop.apply(batch);
    } finally {
      thread.setContextClassLoader(sparks);
    }
  }

  @SuppressWarnings("unchecked") // Only the JDK's types are common to both class loaders.
  private static synchronized UnaryOperator<byte[]> workshop(String cargo)
      throws IOException, ReflectiveOperationException {
    UnaryOperator<byte[]> workshop = WORKSHOP_OF_CARGO.get(cargo);
    if (workshop == null) {
      Path root = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "lichen-");
      Archive.unpack(Path.of(SparkFiles.get(cargo)), root);
      Class<?> type = apartFromSpark(root.resolve(Archive.CLASS_PATH)).loadClass(WORKSHOP);
      workshop =
          (UnaryOperator<byte[]>)
              type.getConstructor(Path.class).newInstance(root.toAbsolutePath());
      WORKSHOP_OF_CARGO.put(cargo, workshop);
    }
    return workshop;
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
