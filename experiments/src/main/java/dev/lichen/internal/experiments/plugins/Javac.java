package dev.lichen.internal.experiments.plugins;

import com.google.common.base.Splitter;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.tables.TextFile;
import dev.lichen.plugin.Plugin;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compiles source files into a folder that lasts as long as the process. */
final class Javac {
  private static final Logger LOG = LoggerFactory.getLogger(Javac.class);
  private static final long MOST_BYTES = 16 << 20;
  // Not --release, which needs a file that some runtimes with a compiler leave out.
  private static final List<String> OPTIONS =
      List.of("-parameters", "-proc:none", "-source", "17", "-target", "17", "-Xlint:-options");

  /**
   * The compiled classes. Their bytes do not depend on where the sources are.
   *
   * @param sourceOfClass each class's file, by the class's binary name
   */
  record Output(Path folder, SortedMap<String, Path> sourceOfClass) {}

  private Javac() {}

  /** Compiles against all that a class loader sees. */
  static Output compile(List<Path> files, ClassLoader libraries) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "%s needs a Java compiler, and the Java in %s has none. Set JAVA_HOME to a JDK, or give the plugin as a jar."
              .formatted(files.get(0), System.getProperty("java.home")));
    }
    List<Source> sources = files.stream().map(Source::new).toList();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager standard = compiler.getStandardFileManager(null, null, null)) {
      Output output = new Output(Files.createTempDirectory("lichen-plugin-"), new TreeMap<>());
      standard.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output.folder()));
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPathOf(libraries));
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      JavaFileManager manager = recording(standard, output.sourceOfClass());
      boolean compiled = compiler.getTask(messages, manager, null, OPTIONS, null, sources).call();
      try (Stream<Path> written = Files.walk(output.folder())) {
        written.forEach(path -> path.toFile().deleteOnExit());
      }
      String said = messages.toString().stripTrailing();
      if (!compiled) {
        throw new InputException("the plugin does not compile:\n" + said);
      }
      if (!said.isEmpty()) {
        LOG.info("{}", said);
      }
      return output;
    } catch (IOException e) {
      throw new RunException(
          "cannot compile " + files.get(0) + " into a temporary folder: " + e, e);
    }
  }

  // On a cluster, Lichen's jars belong to a class loader and are not on java.class.path.
  private static Set<Path> classPathOf(ClassLoader libraries) {
    Deque<Path> path = new ArrayDeque<>();
    for (ClassLoader loader = libraries; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader listed) {
        Arrays.stream(listed.getURLs())
            .filter(url -> url.getProtocol().equals("file"))
            .forEach(url -> path.push(Path.of(URI.create(url.toString().replace(" ", "%20")))));
      }
    }
    Set<Path> all = new LinkedHashSet<>();
    FoundPlugin.locationOf(Plugin.class).ifPresent(all::add);
    Splitter.on(File.pathSeparatorChar)
        .omitEmptyStrings()
        .split(System.getProperty("java.class.path", ""))
        .forEach(entry -> all.add(Path.of(entry)));
    all.addAll(path);
    return all;
  }

  private static JavaFileManager recording(JavaFileManager files, Map<String, Path> sourceOfClass) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String className, JavaFileObject.Kind kind, FileObject sibling)
          throws IOException {
        if (sibling instanceof Source source) {
          sourceOfClass.put(className, source.file);
        }
        return super.getJavaFileForOutput(location, className, kind, null);
      }

      @Override
      public boolean contains(Location location, FileObject file) throws IOException {
        return file instanceof Source || super.contains(location, file);
      }
    };
  }

  /** A source file in any encoding, which may have any name. */
  private static final class Source extends SimpleJavaFileObject {
    private final Path file;
    private final String text;

    Source(Path file) {
      super(file.toUri(), Kind.SOURCE);
      this.file = file;
      this.text = TextFile.read(file, MOST_BYTES);
    }

    @Override
    public String getName() {
      return file.toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
    }
  }
}
